import { activity } from '../platform/state';
import type { AnyFunction } from '../platform/values';

/** The same function, during which a call to a mock function is not recorded and uses up no rule. */
export function withoutEffects<F extends AnyFunction>(fn: F): F {
  return ((...args: unknown[]): unknown => {
    const { isDiagnosing } = activity;
    activity.isDiagnosing = true;
    try {
      return fn(...args);
    } finally {
      activity.isDiagnosing = isDiagnosing;
    }
  }) as F;
}
