export function withCode(): string {
  return 'real';
}
export function bare(): string {
  return 'real';
}
