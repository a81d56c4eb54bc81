import type { AnyFunction } from '../platform/values';

/** The same function, to a runner's checks of its length and kind, with `around` around each call. */
export function wrap(
  fn: AnyFunction,
  around: (call: (...args: unknown[]) => unknown, args: unknown[]) => unknown,
): AnyFunction {
  return new Proxy(fn, {
    apply: (target, self, args: unknown[]) =>
      around((...given) => Reflect.apply(target, self, given), args),
  });
}
