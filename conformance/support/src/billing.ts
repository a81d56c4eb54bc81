export const dueDate = () => Date.now();
