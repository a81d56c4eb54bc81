import { state } from './state';

export interface Clock {
  /** Returns a function that cancels the timer. */
  after(ms: number, callback: () => void): () => void;
}

/** Keeps the timers that there are when the plugin loads, before any fake ones. */
export function keptClock<T>(
  set: (callback: () => void, ms: number) => T,
  clear: (timer: T) => void,
): Clock {
  return (state.realClock ??= {
    after(ms, callback) {
      const timer = set(callback, ms);
      return () => clear(timer);
    },
  });
}
