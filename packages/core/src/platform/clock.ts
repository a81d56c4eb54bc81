import { shared } from './shared';

export interface Clock {
  /** Returns a function that calls it off. */
  after(ms: number, ring: () => void): () => void;
}

/** Keeps the timers that there are when the plugin loads, before any fake ones. */
export function keptClock<T>(
  set: (ring: () => void, ms: number) => T,
  clear: (timer: T) => void,
): Clock {
  return shared('real clock', (): Clock => ({
    after(ms, ring) {
      const timer = set(ring, ms);
      return () => clear(timer);
    },
  }));
}
