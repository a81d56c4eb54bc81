import type { Actual, Given } from '../arguments/types';

// A branded string is an object too, so primitives are named.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
type Whole = string | number | boolean | bigint | symbol | Function | Date | RegExp;

/** `T` with its fields optional at any depth. The items of an array are not optional. */
// A mapped type would go through a recursive array, such as a JSON value, without end.
// prettier-ignore
type Fields<T> =
  T extends Whole ? T
  : T extends readonly (infer Item)[]
    ? (Item[] extends T ? readonly Fields<Item>[] : { [K in keyof T]: Fields<T[K]> })
  : T extends object ? { [K in keyof T]?: Fields<T[K]> | undefined }
  : T;

/**
 * Returns `fields` itself, typed as the whole value that its position needs. What is left out is
 * `undefined`.
 *
 * @example
 * when(stripe.customers.create).resolves(partialData({ id: 'cus_1' }));
 */
export function partialData<T>(fields: Fields<Actual<Given<T>>>): Actual<T> {
  return fields as Actual<T>;
}
