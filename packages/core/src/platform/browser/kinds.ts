// Checks of what an object is, which hold across frames. Most ask a built-in that serves only the
// real thing, and so are not fooled by a double of the class.
import type * as OnNode from '../node';
import { isObject, ownValue, type AnyFunction, type Key } from '../values';

type Check = (value: unknown) => boolean;

const { apply, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
const engine: { stackTraceLimit: number; isError?: Check } = Error;

function codeOf(prototype: object, key: Key): AnyFunction {
  const field = getOwnPropertyDescriptor(prototype, key) as Record<string, unknown>;
  return (field.get ?? field.value) as AnyFunction;
}

/** Accepts what a method or getter can be called on. */
function servedBy(prototype: object, key: Key): Check {
  const code = codeOf(prototype, key);
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    // Most of the cost of a refusal is its stack.
    const limit = engine.stackTraceLimit;
    engine.stackTraceLimit = 0;
    try {
      apply(code, value, []);
      return true;
    } catch {
      return false;
    } finally {
      engine.stackTraceLimit = limit;
    }
  };
}

/** Accepts the objects that pass a test which a revoked proxy would make throw. */
function objectsThat(test: (object: object) => boolean): Check {
  return (value) => {
    try {
      return isObject(value) && test(value);
    } catch {
      return false;
    }
  };
}

function inheritsTag(object: object, tag: string): boolean {
  const parent = getPrototypeOf(object);
  return (
    parent !== null && (ownValue(parent, Symbol.toStringTag) === tag || inheritsTag(parent, tag))
  );
}

const typedArrayName = codeOf(getPrototypeOf(Uint8Array.prototype) as object, Symbol.toStringTag);
const isTypedArray: Check = (value) => apply(typedArrayName, value, []) !== undefined;
const isArrayBuffer = servedBy(ArrayBuffer.prototype, 'byteLength');
// Only a page that is isolated from other origins has the class.
const isSharedArrayBuffer: Check =
  typeof SharedArrayBuffer === 'function'
    ? servedBy(SharedArrayBuffer.prototype as object, 'byteLength')
    : (): boolean => false;

const checks: Record<keyof typeof OnNode.kinds, Check> = {
  isAnyArrayBuffer: (value) => isArrayBuffer(value) || isSharedArrayBuffer(value),
  isArrayBuffer,
  isDataView: (value) => ArrayBuffer.isView(value) && !isTypedArray(value),
  isDate: servedBy(Date.prototype, 'getTime'),
  isMap: servedBy(Map.prototype, 'size'),
  isModuleNamespaceObject: objectsThat(
    (object) =>
      getPrototypeOf(object) === null && ownValue(object, Symbol.toStringTag) === 'Module',
  ),
  isNativeError:
    engine.isError ??
    objectsThat((object) => Object.prototype.toString.call(object) === '[object Error]'),
  // The only built-in that asks is `then`, which would mark a rejection as handled.
  isPromise: objectsThat((object) => inheritsTag(object, 'Promise')),
  // A page cannot tell. Our own proxies are known by their identity.
  isProxy: () => false,
  isRegExp: servedBy(RegExp.prototype, 'source'),
  isSet: servedBy(Set.prototype, 'size'),
  isTypedArray,
};

export const kinds = checks as typeof OnNode.kinds;
