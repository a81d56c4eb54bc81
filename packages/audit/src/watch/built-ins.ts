// Under Vitest the audit shares its globals with the tests, which may spy on them or fake them.
// These are taken before any test runs.
import { types } from 'node:util';

export const {
  create,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  is,
  keys,
} = Object;
export const { apply, deleteProperty } = Reflect;
export const { isArray } = Array;
export const { isNativeError, isPromise, isProxy } = types;
export const { Error, Map, Promise, Proxy, RangeError, Set, WeakMap, WeakRef } = globalThis;

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

// eslint-disable-next-line @typescript-eslint/unbound-method -- always applied to a function
const { toString } = Function.prototype;

export function sourceOf(fn: AnyFunction): string {
  return apply(toString, fn, []);
}

/** The value of a data property, own or inherited. It runs no getter and no trap of a Proxy. */
export function dataProperty(value: unknown, key: PropertyKey): unknown {
  for (let holder = value; isObject(holder) && !isProxy(holder); holder = getPrototypeOf(holder)) {
    const field = getOwnPropertyDescriptor(holder, key);
    if (field) return field.value;
  }
  return undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}
