import type { Given } from '../arguments/arg';

/** `T` with its fields optional at any depth. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
type Fields<T> = T extends Function | Date | RegExp
  ? T
  : T extends object
    ? { [K in keyof T]?: Fields<T[K]> }
    : T;

/**
 * Returns `fields` itself, typed as the whole value that its position needs. What is left out is
 * `undefined`.
 *
 * @example
 * when(stripe.customers.create).resolves(partialData({ id: 'cus_1' }));
 */
export function partialData<T>(fields: Fields<Given<T>>): T {
  return fields as T;
}
