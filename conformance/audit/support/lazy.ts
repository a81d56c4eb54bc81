export const next = (): string => 'real';
