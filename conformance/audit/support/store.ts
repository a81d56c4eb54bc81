export function load(): string {
  return 'real';
}

export class Client {
  get(): string {
    return 'real';
  }
}
