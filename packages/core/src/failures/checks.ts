import { isPlainObject, type AnyFunction, type Bag } from '../platform/values';
import { UsageError } from './errors';
import { print } from './print';

// Checks of what users pass in. `usage` is the call as they would write it, such as `times(n)`.

export function wrongArgument(
  usage: string,
  needs: string,
  given: unknown,
  remedy = '',
): UsageError {
  return new UsageError(
    `${usage} needs ${needs}, but got ${print(given)}.${remedy && ` ${remedy}`}`,
  );
}

export function checkCount(usage: string, count: unknown, least = 0): asserts count is number {
  if (!Number.isSafeInteger(count) || (count as number) < least) {
    throw wrongArgument(usage, `a whole number, ${least} or more`, count);
  }
}

// Timers treat anything longer as 1 ms.
const LONGEST_TIMER = 2 ** 31 - 1;

export function checkDuration(usage: string, ms: unknown): asserts ms is number {
  if (typeof ms !== 'number' || !(ms >= 0 && ms <= LONGEST_TIMER)) {
    throw wrongArgument(usage, `milliseconds, from 0 to ${LONGEST_TIMER}`, ms);
  }
}

export function checkFunction(
  usage: string,
  fn: unknown,
  remedy?: string,
): asserts fn is AnyFunction {
  if (typeof fn !== 'function') throw wrongArgument(usage, 'a function', fn, remedy);
}

export function checkOptions(usage: string, options: unknown, known: readonly string[]): void {
  const list = known.join(', ');
  if (!isPlainObject(options))
    throw wrongArgument(usage, `an object of options (${list})`, options);
  const unknown = Object.keys(options satisfies Bag).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new UsageError(`${usage} has no option ${print(unknown)}. Its options are: ${list}.`);
  }
}
