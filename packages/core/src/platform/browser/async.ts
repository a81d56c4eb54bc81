import type { AsyncContext, Store } from '../contract';
import { shared } from '../shared';
import { HeldContext } from './held-context';

export const hasAsyncContext: boolean = false;

/** A place for notes from one test file to the next. Files that share no globals share no patches. */
export const thread = shared('thread', (): Record<symbol, unknown> => ({}));

export function asyncContext<T extends Store>(): AsyncContext<T> {
  return new HeldContext<T>();
}

interface Clock {
  /** Returns a function that calls it off. */
  after(ms: number, ring: () => void): () => void;
}

/** The page's timers as they were when the plugin loaded, before any fake ones. */
export const realClock = shared('real clock', (): Clock => {
  const [set, clear] = [setTimeout, clearTimeout];
  return {
    after(ms, ring) {
      const timer = set(ring, ms);
      return () => clear(timer);
    },
  };
});
