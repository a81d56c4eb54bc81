import { AsyncLocalStorage } from 'node:async_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { keptClock } from '../clock';
import type { AsyncContext, Store } from '../contract';
import { threadStateOn } from '../state';

export const hasAsyncContext: boolean = true;

// Node's own classes are the same in every test file of a thread.
export const thread = threadStateOn(AsyncLocalStorage);

/**
 * Before Node 24, every promise and timer has the store as a field, and Jest's diff prints all that it can
 * reach from there. It does not look inside a function.
 */
class HiddenStorage<T> implements AsyncContext<T> {
  private readonly storage = new AsyncLocalStorage<() => T>();

  getStore(): T | undefined {
    return this.storage.getStore()?.();
  }

  run<R>(store: T, fn: () => R): R {
    return this.storage.run(() => store, fn);
  }

  disable(): void {
    this.storage.disable();
  }
}

export function asyncContext<T extends Store>(): AsyncContext<T> {
  return (thread.asyncContext ??= new HiddenStorage()) as AsyncContext<T>;
}

/** Fake timers replace even those of `node:timers`. */
export const realClock = keptClock(setTimeout, clearTimeout);
