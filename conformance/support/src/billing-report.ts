export const reportDate = () => Date.now();
