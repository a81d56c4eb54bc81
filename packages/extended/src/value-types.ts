/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- these match a kind of type, whatever its type arguments */
type Indivisible =
  string | number | boolean | bigint | symbol | null | undefined | Function | Date | RegExp;

type Container = ReadonlyMap<any, any> | ReadonlySet<any> | WeakMap<any, any> | Promise<any>;

// prettier-ignore
type PartialContainer<T> =
  T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<DeepPartial<K>, DeepPartial<V>>
  : T extends ReadonlySet<infer V> ? ReadonlySet<DeepPartial<V>>
  : T extends WeakMap<infer K, infer V> ? WeakMap<DeepPartial<K> & object, DeepPartial<V>>
  : T extends Promise<infer V> ? Promise<DeepPartial<V>>
  : never;

type PartialFields<T> = { [K in keyof T]?: DeepPartial<T[K]> };

// With `T` itself in the union, a complete value or a double fits without a check of its members.
// But its private members would count as known fields.
type IfAllPublic<T> = { [K in keyof T]: never } extends T ? T : never;

type DeepPartial<T> = T extends Indivisible
  ? T
  : T extends Container
    ? T | PartialContainer<T>
    : T extends object
      ? IfAllPublic<T> | PartialFields<T>
      : T;

// In a generic helper, nothing fits `DeepPartial<T>`, not even another library's deep partial of `T`.
// There the compiler assumes that `keyof T` is every key, `symbol` included, and this accepts any value.
// For a known type it is `never`.
type UnknownIfGeneric<T> = { open: unknown }[OpenKey<keyof T>];
type OpenKey<K> = K extends symbol ? (symbol extends K ? 'open' : never) : never;

// In NestJS's `useMocker(mock)` the argument is a union of tokens, of which the compiler infers only one.
type TokenIfInferred<T> = T extends string | symbol ? string | symbol | Function : never;

/** The values of a double, with every member optional at any depth. */
export type PartialValues<T> = DeepPartial<T> | UnknownIfGeneric<T> | TokenIfInferred<T>;
