import { inspect, types } from 'node:util';
import { messageOf } from '../../core/src/failures/print';

const isError = (value: unknown): value is Error => types.isNativeError(value);

function textOf(error: unknown): string {
  if (isError(error) && typeof error.stack === 'string') return error.stack;
  return typeof error === 'string' ? error : inspect(error);
}

/**
 * A test has one error. This is a copy of the first, with the rest after its message and after its
 * stack, since some reporters print the one and some the other.
 */
export function joinErrors(errors: readonly unknown[]): Error {
  const [first, ...rest] = errors;
  if (isError(first) && rest.length === 0) return first;
  const joined = new Error();
  const fields = isError(first) ? Object.getOwnPropertyDescriptors(first) : {};
  const hidden = (value: string): PropertyDescriptor => ({
    value,
    configurable: true,
    writable: true,
  });
  return Object.defineProperties(joined, {
    ...fields,
    name: hidden(isError(first) ? first.name : joined.name),
    message: hidden(errors.map((error) => messageOf(error)).join('\n\n')),
    stack: hidden(errors.map(textOf).join('\n\n')),
  });
}
