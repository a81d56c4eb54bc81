// Tells the running test's own asynchronous work from what an earlier test left running.
//
// AsyncLocalStorage cannot be used: before Node 24 it adds enumerable symbols to promises, which
// changes what `toEqual` says about two of them.
import { AsyncResource, executionAsyncId } from 'node:async_hooks';
import { promiseHooks } from 'node:v8';
import { WeakMap } from './built-ins';
import type { Attempt } from './model';

export class WorkTracker {
  private readonly owners = new WeakMap<object, Attempt>();
  private attempt: Attempt | undefined;
  /** Timers and requests are numbered in order, so those above this began during the attempt. */
  private firstAsyncId = Infinity;
  /** The promise callback that is running, if its promise was made since tracking began. */
  private job: { owner: Attempt | undefined } | undefined;

  /** Tracking slows every promise, so it starts only when an answer may leak. */
  readonly stop = promiseHooks.createHook({
    init: (promise) => {
      const owner = this.owner();
      if (owner) this.owners.set(promise, owner);
    },
    before: (promise) => {
      this.job = { owner: this.owners.get(promise) };
    },
    after: () => {
      this.job = undefined;
    },
  }) as () => void;

  begin(attempt: Attempt): void {
    this.attempt = attempt;
    this.firstAsyncId = new AsyncResource('mockwright').emitDestroy().asyncId();
  }

  /** The runner is about to call a hook or the body, so all that follows from here is the attempt's. */
  claim(): void {
    if (this.job) this.job.owner = this.attempt;
  }

  /** The attempt that started the running code, if that is known. */
  owner(): Attempt | undefined {
    if (this.job) return this.job.owner;
    return executionAsyncId() > this.firstAsyncId ? this.attempt : undefined;
  }
}
