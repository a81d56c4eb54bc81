import { setTimeout } from 'node:timers';
import { sandbox } from 'mockwright';

const realSetTimeout = setTimeout;

/** Waits on the real clock. */
export const sleep = (ms = 1) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** What `fn` throws in a sandbox of its own, or what that sandbox reports. */
export function errorOf(fn: () => unknown): Error {
  try {
    sandbox(fn);
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown.');
}

/** The message of `errorOf`, with each location as HERE. */
export const messageOf = (fn: () => unknown) =>
  errorOf(fn).message.replace(/[\w/.-]+\.ts:\d+/g, 'HERE');

export const repeat = (count: number, fn: () => unknown) =>
  Array.from({ length: count }, () => fn());

export function swallow(fn: () => unknown) {
  try {
    fn();
  } catch {
    // As careless code under test would.
  }
}

/** Resolves for all once `count` parties wait on it, which proves that they overlap. */
export function barrier(count: number) {
  let open: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return () => {
    if (--count === 0) open();
    return opened;
  };
}

export interface Api {
  fetch(path: string, options?: object): Promise<unknown>;
  remove(id: number): void;
  get(key?: unknown, ...more: unknown[]): any;
}

/** How many cases a property test tries. `RUNS_FACTOR` scales them all. */
export const runs = (count: number) =>
  Math.ceil(count * Number(globalThis.process?.env.RUNS_FACTOR ?? 1));

/** The seed of a property test. Each run in harness/suite-runs.js gets others, by setting `SEED`. */
export const seedFrom = (base: number) => base + 10_000 * Number(globalThis.process?.env.SEED ?? 0);

/** Only the default seeds are known to reach the rarest outcomes. */
export const hasDefaultSeeds = seedFrom(0) === 0;

/** Takes back the newest equality tester, which a runner without isolation would keep for later files. */
export const dropTester = () =>
  void (globalThis as any)[Symbol.for('$$jest-matchers-object')].customEqualityTesters.pop();

/** An expected argument that equals `{ seen: true }`, and calls `note` when it is compared. */
export const onComparison = (note: () => unknown) => ({
  get seen() {
    note();
    return true;
  },
});
