// Stands in for async context by holding each store until its run's promise settles. That is right
// for runs that nest or follow one another, and any sign that they do neither is an error.
import type { AsyncContext, Store } from '../contract';
import { asLibraryCode } from '../library-code';
import { isThenable } from '../values';

class Run<T> {
  hasReturned = false;
  /** Whether no microtask queued since its start has run, so that its function cannot have resumed. */
  isInFirstTurn = true;
  isOverlapped = false;

  /** @param callers The runs whose functions were on the stack at its start: it is certainly in them. */
  constructor(
    readonly store: T,
    readonly callers: readonly Run<T>[],
  ) {}

  /** Whether the running code is certainly outside it. */
  get isLeft(): boolean {
    return this.hasReturned && this.isInFirstTurn;
  }

  /** To be called before its function, to be ahead of all that it queues. Fake timers leave `await` alone. */
  async watchTurn(): Promise<void> {
    // eslint-disable-next-line @typescript-eslint/await-thenable -- only to take a turn
    await undefined;
    this.isInFirstTurn = false;
  }
}

export class HeldContext<T extends Store> implements AsyncContext<T> {
  /** Oldest first. */
  private runs: readonly Run<T>[] = [];

  getStore(): T | undefined {
    // Each call to a patched built-in comes here, so this uses none.
    for (let index = this.runs.length - 1; index >= 0; index--) {
      const run = this.runs[index] as Run<T>;
      if (!run.isLeft && !(run.hasReturned && run.store.isOver)) return run.store;
    }
    return undefined;
  }

  run<R>(store: T, fn: () => R): R {
    const open = this.openRuns();
    if (open.some(({ isLeft }) => isLeft)) throw store.refusal('started together');
    const run = new Run(
      store,
      open.filter(({ hasReturned }) => !hasReturned),
    );
    this.runs = [...open, run];
    void run.watchTurn();

    let isHeld = false;
    try {
      const result = fn();
      if (!isThenable(result)) return result;
      const held = this.hold(run, result);
      isHeld = true;
      return held as R;
    } finally {
      run.hasReturned = true;
      if (!isHeld) this.drop(run);
    }
  }

  disable(): void {
    this.runs = [];
  }

  private openRuns(): Run<T>[] {
    return this.runs.filter(({ hasReturned, store }) => !(hasReturned && store.isOver));
  }

  private drop(run: Run<T>): void {
    this.runs = this.runs.filter((other) => other !== run);
  }

  private hold(run: Run<T>, result: PromiseLike<unknown>): Promise<unknown> {
    return Promise.resolve(result).then(
      asLibraryCode((value: unknown) => {
        this.end(run);
        return value;
      }),
      asLibraryCode((error: unknown) => {
        this.end(run, { cause: error });
        throw error;
      }),
    );
  }

  /** Throws if the run has overlapped with another, whatever its function made of the wrong rules. */
  private end(run: Run<T>, failure?: { cause: unknown }): void {
    const open = this.openRuns();
    const later = open.includes(run) ? open.slice(open.indexOf(run) + 1) : [];
    for (const other of later)
      if (!other.callers.includes(run)) run.isOverlapped = other.isOverlapped = true;
    this.drop(run);
    if (run.isOverlapped) throw Object.assign(run.store.refusal('ended out of order'), failure);
  }
}
