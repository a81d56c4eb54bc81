// Another library's proxy around a double, such as Vue's reactive one, stands for that double.
import { state } from '../platform/state';
import { isObject, type Bag } from '../platform/values';
import { identityOf } from './identity';

/** A double answers `true` to this key, and so do its wrappers. A copy does not. */
export const REACHES_DOUBLE = Symbol.for('mockwright.reachesDouble');

// Asking for a prototype is safe on any object, where reading a key is not.
const byPrototype = (state.doublesByPrototype ??= new WeakMap());

export function notePrototype(prototype: object, double: object): void {
  byPrototype.set(prototype, double);
}

/** The double that a value wraps, or else the value. */
export function unwrapped(value: unknown): unknown {
  if (!isObject(value) || identityOf(value)) return value;
  const double = byPrototype.get(Object.getPrototypeOf(value) as object);
  return double && (value as Bag)[REACHES_DOUBLE] === true ? double : value;
}
