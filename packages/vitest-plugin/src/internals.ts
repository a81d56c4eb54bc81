// What the plugin needs of Vitest beyond the API for tests: the parts meant for custom runners, and
// the last step of a test. Each use fails loudly if it is gone.
import * as vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest';
import { UsageError } from '../../core/src/failures/errors';
import { failProcess, thread } from '../../core/src/platform';
import type { AnyFunction } from '../../core/src/platform/values';

/**
 * A suite's hooks. One added here, unlike one added through `beforeEach`, runs before the user's
 * automatic fixtures and before the hooks of earlier setup files, and starts no timer.
 */
export interface Hooks {
  beforeAll: AnyFunction[];
  afterAll: AnyFunction[];
  beforeEach: ((context: TestContext) => unknown)[];
  afterEach: ((context: TestContext) => unknown)[];
  /** From Vitest 4.1 on. */
  aroundEach?: ((run: () => Promise<void>, context: TestContext) => Promise<void>)[];
}

/** The ways into a test's run, which differ between versions. */
export interface Access {
  getHooks(suite: RunnerTestSuite): Hooks;
  /** Tells when each test's body has ended, just before its assertions are counted. */
  afterBodies(tasks: readonly RunnerTask[], notify: (test: RunnerTestCase) => void): void;
  /** Has each part of each test run through the function that `aroundFor` gives for it. */
  aroundTests(tasks: readonly RunnerTask[], aroundFor: (test: RunnerTestCase) => Around): void;
}

export type Around = (call: () => unknown) => unknown;

/** A test, with the handlers that Vitest keeps on it during an attempt. */
export type RunningTest = RunnerTestCase & {
  onFinished?: AnyFunction[] | undefined;
  onFailed?: AnyFunction[] | undefined;
  result: NonNullable<RunnerTestCase['result']> & { pending?: boolean | undefined };
};

// Taken now, since a test's patch of it is still in force at its last step.
const { defineProperty } = Object;

const HEAR = Symbol.for('mockwright.afterBody');

export function unsupported(what: string): UsageError {
  return new UsageError(
    `Mockwright cannot work with this Vitest: ${what}. It supports Vitest 3, 4 and 5.`,
  );
}

interface RunnerClass {
  getSuiteHooks?: Access['getHooks'];
  prototype: { onAfterTryTask?: AnyFunction; [HEAR]?: (test: RunnerTestCase) => void };
}

export function currentAccess(): Access {
  const { getSuiteHooks: getHooks, prototype } = (vitest as { TestRunner?: unknown })
    .TestRunner as Partial<RunnerClass>;
  const check = prototype?.onAfterTryTask;
  if (!getHooks || !check) throw unsupported("its suites' hooks were not found");
  return {
    getHooks,
    // `TestRunner.setTestFn` does not set anything in 4.1 and 5.1, so the body cannot be wrapped.
    afterBodies(_, notify) {
      if (!prototype[HEAR]) {
        prototype.onAfterTryTask = function (test: RunnerTestCase, ...rest: unknown[]): unknown {
          prototype[HEAR]?.(test);
          return check.call(this, test, ...rest);
        };
      }
      prototype[HEAR] = notify;
    },
    aroundTests([root], aroundFor) {
      const { aroundEach } = getHooks(root as RunnerTestSuite);
      aroundEach?.unshift((run, { task }) => aroundFor(task)(run) as Promise<void>);
    },
  };
}

/**
 * Tells of the end of an attempt, after every hook, handler and fixture of it, and in time to fail
 * it. No hook runs that late, but Vitest then looks at whether the test has skipped itself.
 */
export function atLastStep({ result }: RunningTest, ended: () => void): void {
  let { pending } = result;
  defineProperty(result, 'pending', {
    configurable: true,
    enumerable: false,
    set: (value?: boolean) => (pending = value),
    get() {
      defineProperty(result, 'pending', {
        value: pending,
        writable: true,
        enumerable: true,
      });
      ended();
      return result.pending;
    },
  });
}

/** Adds an error to a test's result, in the plain form in which Vitest keeps them. */
export function addError({ result }: RunningTest, error: Error, at = Infinity): void {
  const { name, message, stack } = error;
  (result.errors ??= []).splice(at, 0, { ...(error as object), name, message, stack });
}

/** In a vm pool, the line to the reporter closes with each file, so the latest file's is the one to use. */
export function takeLateCalls(): void {
  thread.reportUnhandled = report;
}

export function reportUnhandled(error: Error): void {
  thread.reportUnhandled?.(error);
}

/** Fails the run as an error outside any test does. Throwing one between files would end the worker. */
function report({ name, message, stack }: Error): void {
  const { __vitest_worker__: worker } = globalThis as {
    __vitest_worker__?: { rpc?: { onUnhandledError(error: object, type: string): unknown } };
  };
  failProcess();
  void Promise.resolve()
    .then(() => worker?.rpc?.onUnhandledError({ name, message, stack }, 'Late Call'))
    .catch(() => {});
}

export function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'test' ? [task] : [task, ...task.tasks.flatMap(tasksIn)];
}
