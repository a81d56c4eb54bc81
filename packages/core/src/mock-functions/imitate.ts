import { identityOf } from '../host/identity';
import { NATIVE_MEMBERS } from '../native/methods';
import { callUserCode } from '../platform/library-code';
import {
  findDescriptor,
  hidden,
  inheritedKeys,
  isClass,
  sourceOf,
  usesPrivateMembers,
  type AnyFunction,
  type Bag,
} from '../platform/values';

const bridges = new WeakMap<object, object>();
const sharingBridges = new WeakMap<object, object>();

/** A static that uses `#private` members works only with the real class as its `this`. */
function onRealClass(real: AnyFunction): PropertyDescriptorMap {
  const fields: PropertyDescriptorMap = {};
  if (!isClass(real) && Object.keys(real).length === 0) return fields;
  const redirect = (code: unknown): AnyFunction | undefined =>
    typeof code === 'function' && usesPrivateMembers(sourceOf(code))
      ? function (this: unknown, ...args: unknown[]): unknown {
          return callUserCode(code as AnyFunction, identityOf(this) ? real : this, args);
        }
      : undefined;
  for (const key of inheritedKeys(real)) {
    const field: Partial<Record<'value' | 'get' | 'set', unknown>> =
      findDescriptor(real, key) ?? {};
    for (const part of ['value', 'get', 'set'] as const) {
      const code = redirect(field[part]);
      if (code) fields[key] = { ...(field as PropertyDescriptor), ...fields[key], [part]: code };
    }
  }
  return fields;
}

/** Passes writes on to a class, so that a static method which assigns to `this` changes the real one. */
function writingThrough(real: AnyFunction): object {
  // V8 describes whatever inherits from a proxy as "[object Object]", unless it has a tag.
  const tag = hidden((real as unknown as Bag)[Symbol.toStringTag] ?? 'Function');
  return new Proxy(Object.create(real, { [Symbol.toStringTag]: tag }) as object, {
    set: (_, key, value, receiver) =>
      Reflect.set(real, key, value, identityOf(receiver) ? real : receiver),
  });
}

/**
 * Makes a mock function pass for the real one where statics, metadata or `instanceof` are asked of it.
 *
 * @param sharesStatics Whether a write to the mock function goes to the real one.
 */
export function imitate(fn: AnyFunction, real: AnyFunction, sharesStatics = false): void {
  const known = sharesStatics ? sharingBridges : bridges;
  let bridge = known.get(real);
  if (bridge === undefined) {
    const parent = sharesStatics ? writingThrough(real) : real;
    known.set(
      real,
      (bridge = Object.create(parent, { ...onRealClass(real), ...NATIVE_MEMBERS }) as object),
    );
  }
  if (real.prototype !== undefined) fn.prototype = real.prototype as unknown;
  Object.setPrototypeOf(fn, bridge);
}
