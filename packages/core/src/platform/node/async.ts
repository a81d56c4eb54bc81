import { AsyncLocalStorage } from 'node:async_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { keptClock } from '../clock';
import type { AsyncContext, Store } from '../contract';

export const hasAsyncContext: boolean = true;

/** A place for notes from one test file to the next, which may have other globals but the same Node. */
export const thread = AsyncLocalStorage as unknown as Record<symbol, unknown>;

const CONTEXT = Symbol.for('mockwright.context.2');

/** One for the thread: before Node 24, each that is in use slows every promise. */
export function asyncContext<T extends Store>(): AsyncContext<T> {
  return (thread[CONTEXT] ??= new AsyncLocalStorage()) as AsyncContext<T>;
}

/** Fake timers replace even those of `node:timers`. */
export const realClock = keptClock(setTimeout, clearTimeout);
