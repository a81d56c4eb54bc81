import { keptClock } from '../clock';
import type { AsyncContext, Store } from '../contract';
import { shared } from '../shared';
import { HeldContext } from './held-context';

export const hasAsyncContext: boolean = false;

/** A place for notes from one test file to the next. Files that share no globals share no patches. */
export const thread = shared('thread', (): Record<symbol, unknown> => ({}));

export function asyncContext<T extends Store>(): AsyncContext<T> {
  return new HeldContext<T>();
}

export const realClock = keptClock(setTimeout, clearTimeout);
