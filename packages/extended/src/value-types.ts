/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- tests for a kind, whatever it holds */
type Whole =
  string | number | boolean | bigint | symbol | null | undefined | Function | Date | RegExp;

type Holder = ReadonlyMap<any, any> | ReadonlySet<any> | WeakMap<any, any> | Promise<any>;

// prettier-ignore
type HolderInPart<T> =
  T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<InPart<K>, InPart<V>>
  : T extends ReadonlySet<infer V> ? ReadonlySet<InPart<V>>
  : T extends WeakMap<infer K, infer V> ? WeakMap<InPart<K> & object, InPart<V>>
  : T extends Promise<infer V> ? Promise<InPart<V>>
  : never;

type FieldsInPart<T> = { [K in keyof T]?: InPart<T[K]> };

// With `T` itself among the choices, a whole value or a double fits without a look at its members.
type InPart<T> = T extends Whole
  ? T
  : T extends Holder
    ? T | HolderInPart<T>
    : T extends object
      ? T | FieldsInPart<T>
      : T;

// In a generic helper, nothing fits `InPart<T>`, not even another library's deep partial of `T`.
// There the compiler takes `keyof T` for every key, `symbol` included, and this admits any value.
// For a known type it is `never`.
type WhileGeneric<T> = { open: unknown }[OpenKey<keyof T>];
type OpenKey<K> = K extends symbol ? (symbol extends K ? 'open' : never) : never;

/** The values of a double, in part at any depth. */
export type PartialValues<T> = InPart<T> | WhileGeneric<T>;
