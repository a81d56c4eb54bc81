import { AsyncLocalStorage } from 'node:async_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { keptClock } from '../clock';
import type { AsyncContext, Store } from '../contract';
import { threadStateOn } from '../state';

export const hasAsyncContext: boolean = true;

// Node's own classes are the same in every test file of a thread.
export const thread = threadStateOn(AsyncLocalStorage);

export function asyncContext<T extends Store>(): AsyncContext<T> {
  return (thread.asyncContext ??= new AsyncLocalStorage()) as AsyncContext<T>;
}

/** Fake timers replace even those of `node:timers`. */
export const realClock = keptClock(setTimeout, clearTimeout);
