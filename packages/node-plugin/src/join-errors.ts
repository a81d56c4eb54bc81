import { inspect, types } from 'node:util';
import { messageOf } from '@mockwright/core/plugin';
import { NOTE_NAME } from '../../core/src/plugin/tests';

const isError = (value: unknown): value is Error => types.isNativeError(value);

const isNote = (value: unknown): boolean => isError(value) && value.name === NOTE_NAME;

/** Each error's own stack, since one error object may fail several tests. */
const stacks = new WeakMap<object, string>();

function textOf(error: unknown): string {
  if (isError(error) && typeof error.stack === 'string') return stacks.get(error) ?? error.stack;
  return typeof error === 'string' ? error : inspect(error);
}

/** Whether reporters print this value's `stack`, and it can be given another. */
function canCarryStack(value: unknown): value is Error {
  return isError(value) && Object.isExtensible(value) && !(value instanceof DOMException);
}

/**
 * A test has one error. This is the first, with the others after its stack, which is what most reporters
 * print. It stays the same object if it can, so that its class and its way to print itself are kept.
 */
export function joinErrors([first, ...rest]: readonly unknown[]): unknown {
  if (rest.length === 0) return first;
  const stack = [first, ...rest].map(textOf).join('\n\n');
  if (canCarryStack(first)) {
    stacks.set(first, textOf(first));
    Reflect.defineProperty(first, 'stack', { value: stack, writable: true, configurable: true });
    return first;
  }
  // A note is not worth the loss of what was thrown. It is among the test's diagnostics too.
  const isWorthKeeping = typeof first === 'object' && first !== null && rest.every(isNote);
  return isWorthKeeping ? first : Object.assign(new Error(messageOf(first)), { stack });
}
