import { identityOf } from '../host/identity';
import { NATIVE_MEMBERS } from '../native/methods';
import { callUserCode } from '../platform/library-code';
import {
  findDescriptor,
  inheritedKeys,
  isClass,
  sourceOf,
  usesPrivateMembers,
  type AnyFunction,
} from '../platform/values';

const bridges = new WeakMap<object, object>();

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

/** Makes a mock function pass for the real one where statics, metadata or `instanceof` are asked of it. */
export function imitate(fn: AnyFunction, real: AnyFunction): void {
  let bridge = bridges.get(real);
  if (bridge === undefined) {
    bridge = Object.create(real, { ...onRealClass(real), ...NATIVE_MEMBERS }) as object;
    bridges.set(real, bridge);
  }
  if (real.prototype !== undefined) fn.prototype = real.prototype as unknown;
  Object.setPrototypeOf(fn, bridge);
}
