import { AsyncLocalStorage } from 'node:async_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import type { AsyncContext, Store } from '../contract';
import { shared } from '../shared';

export const hasAsyncContext: boolean = true;

/** A place for notes from one test file to the next, which may have other globals but the same Node. */
export const thread = AsyncLocalStorage as unknown as Record<symbol, unknown>;

const CONTEXT = Symbol.for('mockwright.context.2');

/** One for the thread: before Node 24, each that is in use slows every promise. */
export function asyncContext<T extends Store>(): AsyncContext<T> {
  return (thread[CONTEXT] ??= new AsyncLocalStorage()) as AsyncContext<T>;
}

interface Clock {
  /** Returns a function that calls it off. */
  after(ms: number, ring: () => void): () => void;
}

/** Node's timers as they were when the plugin loaded. Fake timers replace even this module's. */
export const realClock = shared('real clock', (): Clock => {
  const [set, clear] = [setTimeout, clearTimeout];
  return {
    after(ms, ring) {
      const timer = set(ring, ms);
      return () => clear(timer);
    },
  };
});
