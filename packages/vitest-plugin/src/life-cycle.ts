import {
  closeFile,
  closeTest,
  hasAbandonedTest,
  isThenable,
  openTest,
  runFileHook,
  runInside,
  wrap,
} from '@mockwright/core/plugin';
import type { AnyFunction, Sandbox, Standing } from '@mockwright/core/plugin';
import * as vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest';
import { taskAccess, type TaskAccess } from './internals';

type Around = (call: () => unknown) => unknown;

const NO_TIMEOUT = 0;
const TIMED_OUT = /^(Test|Hook) timed out in /;

function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'test' ? [task] : [task, ...task.tasks.flatMap(tasksIn)];
}

function fullName(task: RunnerTask): string {
  return task.suite && task.suite !== task.file
    ? `${fullName(task.suite)} > ${task.name}`
    : task.name;
}

function isConcurrent(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

function messagesOf(task: RunnerTask): string[] {
  return task.result?.errors?.map(({ message }) => String(message)) ?? [];
}

/** The function, called through `around`, as is a clean-up that it returns. */
function wrapWithCleanup(fn: AnyFunction, aroundFor: (args: unknown[]) => Around): AnyFunction {
  return wrap(fn, (call, args) => {
    const around = aroundFor(args);
    const withCleanup = (result: unknown): unknown =>
      typeof result === 'function' ? wrapWithCleanup(result as AnyFunction, () => around) : result;
    const result = around(() => call(...args));
    return isThenable(result) ? result.then(withCleanup) : withCleanup(result);
  });
}

/** One attempt at a test: a retry or a repeat is another. */
class Attempt {
  readonly sandbox: Sandbox;
  /** Errors carry over from one attempt to the next. */
  private readonly earlierErrors: number;

  constructor(private readonly test: RunnerTestCase) {
    this.earlierErrors = test.result?.errors?.length ?? 0;
    this.sandbox = openTest(fullName(test), isConcurrent(test), () => this.standing());
  }

  close(): void {
    closeTest(
      this.sandbox,
      this.standing().shown.some((message) => TIMED_OUT.test(message)),
    );
  }

  private standing(): Standing {
    const shown = messagesOf(this.test).slice(this.earlierErrors);
    return { interrupted: shown.length > 0 || this.test.result?.state === 'skip', shown };
  }
}

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  private readonly tasks: RunnerTask[];
  readonly hasConcurrentTests: boolean;
  private readonly hasAroundHooks: boolean;
  private readonly attempts = new Map<RunnerTestCase, Attempt>();
  private isTracking = false;

  constructor(
    private readonly access: TaskAccess,
    private readonly root: RunnerTestSuite,
    private readonly file: Sandbox,
  ) {
    this.tasks = tasksIn(root);
    this.hasConcurrentTests = this.tasks.some(({ concurrent }) => concurrent);
    const hooks = access.getHooks(root);
    // `aroundEach` costs two timers a test, so it is kept for the files that need it.
    this.hasAroundHooks = this.suites().some((suite) => access.getHooks(suite).aroundEach?.length);
    hooks.beforeEach.unshift((context) => this.beforeTest(context));
    if (this.hasConcurrentTests || this.hasAroundHooks) this.track();
  }

  close(): void {
    const shown = this.tasks.flatMap(messagesOf);
    closeFile(this.file, {
      interrupted: this.tasks.some(({ result }) => result?.state === 'fail'),
      shown,
    });
  }

  private suites(): RunnerTestSuite[] {
    return this.tasks.filter((task) => task.type === 'suite');
  }

  private beforeTest({ task, onTestFinished }: TestContext): void {
    // The user's `aroundEach` ends later still, so ours closes the sandbox.
    if (this.hasAroundHooks) return;
    if (!this.attempts.has(task)) this.attempts.set(task, new Attempt(task));
    // These run newest first, after every `afterEach`, and even if one of those throws.
    onTestFinished(() => this.afterTest(task), NO_TIMEOUT);
  }

  private afterTest(test: RunnerTestCase): void {
    const attempt = this.attempts.get(test);
    this.attempts.delete(test);
    try {
      attempt?.close();
    } finally {
      if (hasAbandonedTest()) this.track();
    }
  }

  /** Gives every test an async context. It has a cost, so only files that need it pay. */
  private track(): void {
    if (this.isTracking) return;
    this.isTracking = true;
    const inFile = (hook: AnyFunction): AnyFunction =>
      wrapWithCleanup(hook, () => (call) => runFileHook(this.file, call));
    // The file's own hooks overlap with no test.
    for (const hooks of this.suites()
      .slice(1)
      .map((suite) => this.access.getHooks(suite))) {
      hooks.beforeAll = hooks.beforeAll.map(inFile);
      hooks.afterAll = hooks.afterAll.map(inFile);
    }

    const { aroundEach } = this.access.getHooks(this.root);
    if (!aroundEach) return this.wrapHooksAndTests();
    aroundEach.unshift(async (run, { task }) => {
      const attempt = new Attempt(task);
      this.attempts.set(task, attempt);
      try {
        await runInside(attempt.sandbox, run);
      } finally {
        this.afterTest(task);
      }
    });
  }

  /** Before Vitest 4.1 nothing runs around a test, so each of its parts gets the context by itself. */
  private wrapHooksAndTests(): void {
    const { access } = this;
    const inTest =
      (test: RunnerTestCase): Around =>
      (call) => {
        const sandbox = this.attempts.get(test)?.sandbox;
        return sandbox ? runInside(sandbox, call) : call();
      };
    const inContext = (hook: AnyFunction): AnyFunction =>
      wrapWithCleanup(hook, ([context]) => inTest((context as TestContext).task));

    for (const suite of this.suites()) {
      const hooks = access.getHooks(suite);
      hooks.beforeEach = hooks.beforeEach.map(inContext);
      hooks.afterEach = hooks.afterEach.map(inContext);
    }
    for (const test of this.tasks.filter((task) => task.type === 'test')) {
      const body = access.getFn(test);
      if (body)
        access.setFn(
          test,
          wrapWithCleanup(body, () => inTest(test)),
        );
      const { onTestFinished } = test.context;
      Object.assign(test.context, {
        onTestFinished: (hook: AnyFunction, timeout?: number) =>
          onTestFinished(inContext(hook), timeout),
      });
    }
  }
}

export function followLifeCycle(file: Sandbox): void {
  const { aroundAll, beforeAll } = vitest as Partial<typeof vitest> &
    Pick<typeof vitest, 'beforeAll'>;
  if (!aroundAll) {
    // Before Vitest 4.1. What `beforeAll` returns runs after every `afterAll`.
    beforeAll(async (root: unknown) => {
      const cycle = new LifeCycle(await taskAccess(), root as RunnerTestSuite, file);
      return (): void => cycle.close();
    });
    return;
  }
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
  aroundAll(async (run, {}, root) => {
    const cycle = new LifeCycle(await taskAccess(), root, file);
    try {
      await (cycle.hasConcurrentTests ? runInside(file, run) : run());
    } finally {
      cycle.close();
    }
  });
}
