export const invoiceDate = () => Date.now();
export const viaCallback = (callback: () => number) => callback();
