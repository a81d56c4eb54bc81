import { shared } from '../shared';

// Taken when the plugin loads: by then the runner forwards it to the terminal, and no test spies on it.
const print = shared('print error', () => console.error.bind(console));

export function printError(text: string): void {
  print(text);
}

/** A page has no exit code. The plugin tells the runner. */
export function failProcess(): void {}
