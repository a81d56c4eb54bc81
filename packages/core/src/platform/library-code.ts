// Whether the library or the user's code is running. A patched built-in serves the library
// unrecorded, so each way into the library sets the flag, and each way out to user code clears it.
import { libraryCode } from './state';
import type { AnyFunction } from './values';

const { apply, construct } = Reflect;

/** The same function, as a way into the library. */
export function asLibraryCode<F extends AnyFunction>(fn: F): F {
  return function (this: unknown, ...args: unknown[]): unknown {
    libraryCode.depth++;
    try {
      return apply(fn, this, args);
    } finally {
      libraryCode.depth--;
    }
  } as F;
}

/** Makes each method of an object or prototype a way into the library. */
export function methodsAsLibraryCode<T extends object>(object: T): T {
  for (const key of Object.getOwnPropertyNames(object)) {
    const field = Object.getOwnPropertyDescriptor(object, key) ?? {};
    if (key !== 'constructor' && typeof field.value === 'function')
      Object.defineProperty(object, key, { value: asLibraryCode(field.value as AnyFunction) });
  }
  return object;
}

/** Calls code of the user's, or any function on the user's behalf. With `newTarget`, as `new` does. */
export function callUserCode(
  fn: AnyFunction,
  self?: unknown,
  args: readonly unknown[] = [],
  newTarget?: AnyFunction,
): unknown {
  const { depth } = libraryCode;
  libraryCode.depth = 0;
  try {
    return newTarget === undefined ? apply(fn, self, args) : construct(fn, args, newTarget);
  } finally {
    libraryCode.depth = depth;
  }
}

/** Reads a property of the user's, which may have a getter. */
export function readUserProperty(
  object: object,
  key: PropertyKey,
  receiver: unknown = object,
): unknown {
  return callUserCode((): unknown => Reflect.get(object, key, receiver));
}
