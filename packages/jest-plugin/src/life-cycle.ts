import { afterAll, beforeAll } from '@jest/globals';
import {
  closeFile,
  closeTest,
  hasAbandonedTest,
  messageOf,
  openTest,
  runFileHook,
  runInside,
  runThen,
  UsageError,
  wrap,
} from '@mockwright/core/plugin';
import type { AnyFunction, Sandbox, Standing } from '@mockwright/core/plugin';
import {
  moveLast,
  unsupported,
  watchTest,
  type Block,
  type CircusState,
  type Test,
} from './internals';

const TIMED_OUT = /Exceeded timeout of /;
const PASSED_THOUGH_FAILING = /^Failing test passed even though/;

function blocksIn(block: Block): Block[] {
  return [
    block,
    ...block.children.flatMap((child) => (child.type === 'test' ? [] : blocksIn(child))),
  ];
}

function testsIn(root: Block): Test[] {
  return blocksIn(root).flatMap(({ children }) =>
    children.filter((child) => child.type === 'test'),
  );
}

function fullName({ name, parent }: Test | Block): string {
  return parent?.parent ? `${fullName(parent)} > ${name}` : name;
}

function textOf(error: unknown): string {
  return messageOf(Array.isArray(error) ? error[0] : error);
}

function messagesOf(test: Test): string[] {
  return test.errors.map(textOf);
}

function standingOf(errors: readonly string[]): Standing {
  return { interrupted: errors.length > 0, shown: errors };
}

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  private readonly sandboxes = new Map<Test, Sandbox>();
  /** That of the running test that is not concurrent. */
  private sequential: Sandbox | undefined;
  /** Reports on concurrent tests that failed anyway. Jest 29 skips a test that has an error early. */
  private readonly lateReports = new Map<Test, unknown>();
  private isStarted = false;
  private isTracking = false;

  constructor(
    private readonly state: CircusState,
    private readonly file: Sandbox,
  ) {}

  start(): void {
    if (this.isStarted) {
      throw new UsageError(
        "Jest is running the whole file again, but the file's sandbox has closed. " +
          'Drop entireDescribe from the jest.retryTimes() at the top of the file.',
      );
    }
    this.isStarted = true;
    const root = this.state.rootDescribeBlock;
    moveLast(root, this.afterFile);
    for (const test of testsIn(root)) {
      if (test.concurrent) this.track();
      watchTest(
        test,
        () => this.beforeTest(test),
        () => this.afterTest(test),
      );
    }
  }

  private beforeTest(test: Test): void {
    if (test.concurrent) return;
    if (hasAbandonedTest()) this.track();
    const ownErrors = (): string[] =>
      messagesOf(test).filter((message) => !PASSED_THOUGH_FAILING.test(message));
    this.sequential = openTest(fullName(test), false, () => standingOf(ownErrors()));
    this.sandboxes.set(test, this.sequential);
  }

  private afterTest(test: Test): void {
    if (!test.concurrent) this.sequential = undefined;
    if (this.lateReports.has(test) && !test.failing) test.errors.push(this.lateReports.get(test));
    this.lateReports.delete(test);
    try {
      this.close(test, this.hasTimedOut(test));
    } catch (report) {
      // Jest tells that a test is skipped only once it has started it, and ignores its errors.
      if (test.status !== 'done') this.file.remember(undefined, report as Error);
      else if (!test.failing) test.errors.push(report);
      // Jest inverts only the body of `test.failing`, but a failed verification is a failure too.
      else test.errors = test.errors.filter((error) => !PASSED_THOUGH_FAILING.test(textOf(error)));
    }
  }

  private close(test: Test, hasTimedOut: boolean): void {
    const sandbox = this.sandboxes.get(test);
    this.sandboxes.delete(test);
    if (sandbox) closeTest(sandbox, hasTimedOut);
  }

  private hasTimedOut(test: Test): boolean {
    if (messagesOf(test).some((message) => TIMED_OUT.test(message))) return true;
    // `test.failing` keeps no error. A timer may ring a millisecond early by the clock.
    return test.failing && (test.duration ?? 0) + 1 >= (test.timeout ?? this.state.testTimeout);
  }

  readonly afterFile = (): void => {
    const tests = testsIn(this.state.rootDescribeBlock);
    closeFile(this.file, standingOf(tests.flatMap(messagesOf)));
    if (!tests.every(({ invocations, status }) => invocations > 0 && status)) {
      throw unsupported('it ran a test without marking its start and end');
    }
  };

  /** Gives every hook and test an async context. It has a cost, so only files that need it pay. */
  private track(): void {
    if (this.isTracking) return;
    this.isTracking = true;
    const root = this.state.rootDescribeBlock;
    const inContext = (fn: AnyFunction): AnyFunction =>
      wrap(fn, (call, args) =>
        this.sequential
          ? runInside(this.sequential, () => call(...args))
          : runFileHook(this.file, () => call(...args)),
      );

    for (const hook of blocksIn(root).flatMap(({ hooks }) => hooks)) hook.fn = inContext(hook.fn);
    for (const test of testsIn(root)) {
      test.fn = test.concurrent
        ? wrap(test.fn, (call, args) => this.runConcurrent(test, call, args))
        : inContext(test.fn);
    }
  }

  /** Jest runs no hooks for a concurrent test, so its body is all that there is. */
  private runConcurrent(
    test: Test,
    body: (...args: unknown[]) => unknown,
    args: unknown[],
  ): unknown {
    const thrown: string[] = [];
    const sandbox = openTest(fullName(test), true, () =>
      standingOf([...messagesOf(test), ...thrown]),
    );
    this.sandboxes.set(test, sandbox);

    const passed = (): void => {
      // After a timeout this attempt is closed, and a retry may be running.
      if (sandbox.open) this.close(test, false);
    };
    const failed = (error: unknown): unknown => {
      thrown.push(messageOf(error));
      try {
        passed();
      } catch (report) {
        this.lateReports.set(test, report);
      }
      return error;
    };

    const [done] = args;
    if (typeof done !== 'function')
      return runThen(() => refuseGenerator(runInside(sandbox, body)), passed, failed);
    const finish = (error?: unknown): unknown => {
      try {
        if (error) throw failed(error);
        passed();
      } catch (failure) {
        return (done as AnyFunction)(failure);
      }
      return (done as AnyFunction)();
    };
    // The lines after a call to `done` are still the test's.
    const finishSoon = (error?: unknown): void => void Promise.resolve(error).then(finish);
    return runThen(
      () => runInside(sandbox, () => body(finishSoon)),
      () => {},
      failed,
    );
  }
}

function refuseGenerator(result: unknown): unknown {
  if (Object.prototype.toString.call(result) !== '[object Generator]') return result;
  throw new UsageError(
    'A concurrent test cannot be a generator function, which has no async context. Make it an async function.',
  );
}

export function followLifeCycle(state: CircusState, file: Sandbox): void {
  const cycle = new LifeCycle(state, file);
  beforeAll(() => cycle.start());
  afterAll(cycle.afterFile);
}
