/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` admits every signature */
export type AnyFunction = (...args: any[]) => any;
export type AnyConstructor = abstract new (...args: any[]) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

export type Key = string | symbol;
export type Bag = Record<Key, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as Bag).then === 'function';
}

/** True for object literals of any realm: a runner's test context has its own `Object`. */
export function isPlainObject(value: unknown): value is Bag {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An object and what it inherits from, without the `Object.prototype` at the end. */
function prototypeChain(object: object): object[] {
  const chain = [object];
  let next = Object.getPrototypeOf(object) as object | null;
  while (next !== null && !(Object.getPrototypeOf(next) === null && 'isPrototypeOf' in next)) {
    chain.push(next);
    next = Object.getPrototypeOf(next) as object | null;
  }
  return chain;
}

/** The keys that a prototype gives its instances. */
export function inheritedKeys(prototype: object): Key[] {
  const keys = new Set(prototypeChain(prototype).flatMap((owner) => Reflect.ownKeys(owner)));
  return [...keys].filter((key) => key !== 'constructor');
}

export function findDescriptor(object: object, key: Key): PropertyDescriptor | undefined {
  for (const owner of prototypeChain(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export function enumerableKeys(object: object): Key[] {
  const symbols = Object.getOwnPropertySymbols(object).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(object, symbol),
  );
  return [...Object.keys(object), ...symbols];
}

/** The value of an own data property. No getter runs. */
export function ownValue(object: object, key: Key): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** A property as class syntax would define a method: writable, and left out of spreads. */
export function hidden(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true, enumerable: false };
}

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

export function isClass(fn: object): boolean {
  return (
    Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false &&
    /^class\b/.test(sourceOf(fn))
  );
}

/** Whether a function is `async`, as written or as a compiler rewrites it. */
export function isAsyncFunction(fn: object): boolean {
  return (
    (fn as Bag)[Symbol.toStringTag] === 'AsyncFunction' ||
    /^[^{]*(\{\s*return |=> )(\w+\.)?_+(awaiter|async\w*)\(/.test(sourceOf(fn).slice(0, 300))
  );
}

/** The source text of an instance's class and of each class that it extends. */
export function classSources(instance: object): string[] {
  return prototypeChain(instance)
    .map((owner): unknown => Object.getOwnPropertyDescriptor(owner, 'constructor')?.value)
    .filter((type) => typeof type === 'function')
    .map(sourceOf);
}

/** Whether source text uses `#private` members, as written or as a compiler rewrites them. */
export function usesPrivateMembers(source: string): boolean {
  return /\.#[\p{ID_Start}$_]|[pP]rivateField|_class_private_field|__private|assertClassBrand/u.test(
    source,
  );
}

export function className(instance: object): string {
  const type: unknown = findDescriptor(instance, 'constructor')?.value;
  return typeof type === 'function' ? type.name : '';
}

/** In Jest's context, even a read of `globalThis` is slow. */
export const GLOBAL: typeof globalThis = globalThis;

/** Node 20 has no `Symbol.dispose` in some test contexts; compilers then use the registered one. */
export const DISPOSE: symbol =
  (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose');
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
