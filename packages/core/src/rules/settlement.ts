// How the promises that mock functions returned have settled, for Vitest's `toHaveResolved` matchers.
import { kinds } from '../platform';
import { runner, state } from '../platform/state';
import type { CallResult } from '../sandbox/model';

export interface Settlement {
  readonly type: 'fulfilled' | 'rejected' | 'incomplete';
  readonly value: unknown;
}

const PENDING: Settlement = { type: 'incomplete', value: undefined };
const SETTLED = Promise.resolve();
const settlements = (state.settlements ??= new WeakMap());

/**
 * Notes the outcome of a promise that a rule made. Such a promise needs no handler of ours, which
 * would keep the runner from reporting a rejection that the code under test ignores.
 */
export function noteSettlement<P extends object>(promise: P, settlement = PENDING): P {
  if (runner.host?.readsSettledResults) settlements.set(promise, settlement);
  return promise;
}

/** For a promise that has its outcome already. A native mock sees that only after an `await`. */
export function settlesSoon<P extends object>(promise: P, settlement: Settlement): P {
  if (runner.host?.readsSettledResults)
    void SETTLED.then(() => settlements.set(promise, settlement));
  return noteSettlement(promise);
}

/**
 * Observes how a promise settles. In a browser, a proxy of a promise looks like one, but cannot be
 * observed.
 */
export function observe(
  promise: Promise<unknown>,
  fulfilled: ((value: unknown) => unknown) | undefined,
  rejected: (error: unknown) => unknown,
): boolean {
  try {
    void Promise.prototype.then.call(promise, fulfilled, rejected);
    return true;
  } catch {
    return false;
  }
}

export function watchSettlement(result: unknown): void {
  if (typeof result !== 'object' || !runner.host?.readsSettledResults) return;
  if (!kinds.isPromise(result) || settlements.has(result)) return;
  const isObserved = observe(
    result,
    (value) => settlements.set(result, { type: 'fulfilled', value }),
    (value) => settlements.set(result, { type: 'rejected', value }),
  );
  if (isObserved) settlements.set(result, PENDING);
}

export function settlementOf({ type, value }: CallResult<unknown>): Settlement {
  if (type === 'incomplete') return PENDING;
  if (type === 'throw') return { type: 'rejected', value };
  return settlements.get(value as object) ?? { type: 'fulfilled', value };
}
