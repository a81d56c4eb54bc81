// Prints errors and sets the exit code when no test is running. A runner's own `process` and `console`
// cannot.
import { runInThisContext } from 'node:vm';
import { state } from '../state';

/** Jest gives test files a copy of `process`. */
export function realProcess(): NodeJS.Process {
  return (state.realProcess ??= runInThisContext('process') as NodeJS.Process);
}

export function printError(text: string): void {
  realProcess().stderr.write(`${text}\n`);
}

export function failProcess(): void {
  realProcess().exitCode ||= 1;
}
