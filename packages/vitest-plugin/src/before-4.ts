// Workarounds for Vitest 3.
import * as vitest from 'vitest';
import type { NativeMock } from '../../core/src/host/host';
import type { AnyFunction } from '../../core/src/platform/values';

const STATE = Symbol.for('tinyspy:spy');

/** Its `spyOn` looks for these on any mock function, and then wraps it in a spy of its own. */
export const spying =
  'TestRunner' in vitest
    ? undefined
    : {
        stateKey: STATE,
        record: { _state: { value: (): undefined => undefined } },
      };

/** Its spies let the code behind them be read. */
export function originalOf(native: NativeMock): { code: AnyFunction | undefined } | undefined {
  const spy = Reflect.get(native, STATE) as { getOriginal(): AnyFunction | undefined } | undefined;
  return spy && { code: spy.getOriginal() };
}
