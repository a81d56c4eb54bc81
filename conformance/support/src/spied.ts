export function greet(name: string): string {
  return `Hello, ${name}`;
}
export const nameless = (
  () => () =>
    'real nameless'
)();
export class Greeter {
  constructor(readonly greeting = 'Hi') {}
  greet(name: string): string {
    return `${this.greeting}, ${name}`;
  }
}
