// Workarounds for Vitest 3.
import type { AnyFunction, NativeMock } from '@mockwright/core/plugin';

/** Its `spyOn` asks any mock function for this, and then wraps it in a spy of its own. */
export const recordExtras: PropertyDescriptorMap = {
  _state: { value: (): undefined => undefined },
};

/** Its spies let the code behind them be read. */
export function originalOf(native: NativeMock): { code: AnyFunction | undefined } | undefined {
  const spy = Reflect.get(native, Symbol.for('tinyspy:spy')) as
    { getOriginal(): AnyFunction | undefined } | undefined;
  return spy && { code: spy.getOriginal() };
}
