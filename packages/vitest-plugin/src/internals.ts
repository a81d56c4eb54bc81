// What the plugin needs of Vitest beyond the API for tests: the parts meant for custom runners,
// which have moved between versions, and the code behind a spy. Each use fails loudly if it is gone.
import { UsageError, type AnyFunction, type NativeMock } from '@mockwright/core/plugin';
import * as vitest from 'vitest';
import type { RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest';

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

export interface TaskAccess {
  getHooks(suite: RunnerTestSuite): Hooks;
  getFn(test: RunnerTestCase): AnyFunction | undefined;
  setFn(test: RunnerTestCase, fn: AnyFunction): void;
}

function unsupported(what: string): UsageError {
  return new UsageError(
    `Mockwright cannot work with this Vitest: ${what}. It supports Vitest 3, 4 and 5.`,
  );
}

export async function taskAccess(): Promise<TaskAccess> {
  const { TestRunner } = vitest as {
    TestRunner?: Record<'getSuiteHooks' | 'getTestFn' | 'setTestFn', unknown>;
  };
  // Vitest 5 has no such entry point, so no bundler may see the name.
  const before4point1 = 'vitest/suite';
  const access = (
    TestRunner
      ? {
          getHooks: TestRunner.getSuiteHooks,
          getFn: TestRunner.getTestFn,
          setFn: TestRunner.setTestFn,
        }
      : await import(/* @vite-ignore */ before4point1).catch(() => ({}))
  ) as Partial<TaskAccess>;
  if (!access.getHooks || !access.getFn || !access.setFn)
    throw unsupported("its suites' hooks were not found");
  return access as TaskAccess;
}

/** Vitest shows no implementation for a spy or a reset `vi.fn(code)`, though it has code to run. */
export function codeBehind(
  native: NativeMock,
  setImplementation: NativeMock['mockImplementation'],
  ours: AnyFunction,
): AnyFunction | undefined {
  const inVitest3 = Reflect.get(native, Symbol.for('tinyspy:spy')) as
    { getOriginal(): AnyFunction | undefined } | undefined;
  if (inVitest3) return inVitest3.getOriginal();

  // Later versions keep the code to themselves. It is run through the mock, whose record of this
  // second call is then taken out.
  return function (this: unknown, ...args: unknown[]): unknown {
    const record = native.mock as unknown as Record<string, unknown[] | undefined>;
    const index = native.mock.calls.length;
    setImplementation(undefined);
    try {
      return new.target ? Reflect.construct(native, args) : Reflect.apply(native, this, args);
    } finally {
      setImplementation(ours);
      for (const key of [
        'calls',
        'results',
        'settledResults',
        'contexts',
        'instances',
        'invocationCallOrder',
      ]) {
        record[key]?.splice(index, 1);
      }
    }
  };
}
