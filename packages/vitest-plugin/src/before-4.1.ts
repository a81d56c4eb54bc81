// The workaround for Vitest 3 and 4.0, which have no `aroundAll`, `aroundEach` or `TestRunner`.
import { beforeAll } from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest';
import { hasAsyncContext } from '../../core/src/platform';
import type { AnyFunction } from '../../core/src/platform/values';
import { wrap } from '../../core/src/plugin/wrap';
import { wrapHook } from './contexts';
import {
  addError,
  afterSuite,
  loadCollector,
  unsupported,
  type Access,
  type Around,
  type GetCollector,
} from './internals';

interface SuiteModule {
  getCurrentSuite: GetCollector;
  getHooks: Access['getHooks'];
  getFn: (test: RunnerTestCase) => AnyFunction | undefined;
  setFn: (test: RunnerTestCase, fn: AnyFunction) => void;
}

function accessThrough({ getHooks, getFn, setFn }: Partial<SuiteModule>): Access {
  if (!getHooks || !getFn || !setFn) throw unsupported("its suites' hooks were not found");
  const wrapBodies = (
    tasks: readonly RunnerTask[],
    aroundFor: (test: RunnerTestCase) => Around,
  ): void => {
    for (const test of tasks.filter((task) => task.type === 'test')) {
      const body = getFn(test);
      if (body)
        setFn(
          test,
          wrap(body, (call) => aroundFor(test)(call)),
        );
    }
  };
  return {
    getHooks,
    afterBodies: (tasks, notify) =>
      wrapBodies(tasks, (test) => async (call) => {
        await call();
        notify(test);
      }),
    aroundTests(tasks, aroundFor) {
      const inContext = (hook: AnyFunction): AnyFunction =>
        wrapHook(hook, ([context]) => aroundFor((context as TestContext).task));
      wrapBodies(tasks, aroundFor);
      for (const task of tasks) {
        if (task.type === 'suite') {
          const hooks = getHooks(task);
          hooks.beforeEach = hooks.beforeEach.map(inContext);
          hooks.afterEach = hooks.afterEach.map(inContext);
        } else {
          const { onTestFinished } = task.context;
          Object.assign(task.context, {
            onTestFinished: (hook: AnyFunction, timeout?: number) =>
              onTestFinished(inContext(hook), timeout),
          });
        }
      }
    },
  };
}

/** The end of a file. */
export interface FileEnd {
  /** Waits for the handlers that are still running. */
  settle(): Promise<unknown>;
  close(): void;
}

export function aroundFile(start: (access: Access, root: RunnerTestSuite) => FileEnd): void {
  // Vitest 5 has no such entry point, so no bundler may see the name. A browser needs Vite's URL for it.
  const entry = hasAsyncContext ? 'vitest/suite' : '/@id/vitest/suite';
  let module: Partial<SuiteModule> = {};
  loadCollector(async () => {
    module = (await import(/* @vite-ignore */ entry).catch(() => ({}))) as Partial<SuiteModule>;
    return module.getCurrentSuite;
  });
  // What `beforeAll` returns runs after every `afterAll`.
  beforeAll((root: unknown) => {
    const file = root as RunnerTestSuite;
    const end = start(accessThrough(module), file);
    // Fixtures of file scope are torn down after every hook.
    afterSuite(file, () => {
      try {
        end.close();
      } catch (error) {
        addError(file, error as Error);
      }
    });
    return () => end.settle();
  });
}
