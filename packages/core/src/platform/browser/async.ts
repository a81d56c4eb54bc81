import { keptClock } from '../clock';
import type { AsyncContext, Store } from '../contract';
import { state, threadStateOn } from '../state';
import { HeldContext } from './held-context';

export const hasAsyncContext: boolean = false;

/** In a browser, files that share no globals share no patches either. */
export const thread = threadStateOn(state);

export function asyncContext<T extends Store>(): AsyncContext<T> {
  return new HeldContext<T>();
}

export const realClock = keptClock(setTimeout, clearTimeout);
