// Ways to the user that need no running test, and that a runner's own `process` and `console` lack.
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
