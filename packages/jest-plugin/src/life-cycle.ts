import { afterAll, beforeAll } from '@jest/globals';
import {
  closeFile,
  closeTest,
  hasAbandonedTest,
  messageOf,
  openTest,
  runInside,
  runThen,
  UsageError,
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

function messagesOf(test: Test): string[] {
  return test.errors.map((error) => messageOf(Array.isArray(error) ? error[0] : error));
}

function standingOf(errors: readonly string[]): Standing {
  return { interrupted: errors.length > 0, shown: errors };
}

/** The same function, to Jest's checks of its length and kind, with `around` around each call. */
function wrap(
  fn: AnyFunction,
  around: (call: (...args: unknown[]) => unknown, args: unknown[]) => unknown,
): AnyFunction {
  return new Proxy(fn, {
    apply: (target, self, args: unknown[]) =>
      around((...given) => Reflect.apply(target, self, given), args),
  });
}

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  private sequential: { test: Test; sandbox: Sandbox } | undefined;
  private readonly concurrent = new Map<Test, Sandbox>();
  /** Reports on concurrent tests that failed anyway. Jest 29 skips a test that has an error early. */
  private readonly lateReports = new Map<Test, unknown>();
  private isTracking = false;

  constructor(
    private readonly state: CircusState,
    private readonly file: Sandbox,
  ) {}

  start(): void {
    const root = this.state.rootDescribeBlock;
    moveLast(root, this.afterFile);
    for (const test of testsIn(root)) {
      if (test.concurrent) this.track();
      else
        watchTest(
          test,
          () => this.beforeTest(test),
          () => this.afterTest(),
        );
    }
  }

  private beforeTest(test: Test): void {
    this.closeTimedOut();
    if (hasAbandonedTest()) this.track();
    const ownErrors = (): string[] =>
      messagesOf(test).filter((message) => !PASSED_THOUGH_FAILING.test(message));
    this.sequential = {
      test,
      sandbox: openTest(fullName(test), false, () => standingOf(ownErrors())),
    };
  }

  private afterTest(): void {
    if (!this.sequential) return;
    const { test, sandbox } = this.sequential;
    this.sequential = undefined;
    const messages = messagesOf(test);
    try {
      closeTest(
        sandbox,
        messages.some((message) => TIMED_OUT.test(message)),
      );
    } catch (report) {
      // Jest inverts only the body of `test.failing`, but a failed verification is a failure too.
      test.errors = test.failing
        ? test.errors.filter((_, index) => !PASSED_THOUGH_FAILING.test(messages[index] ?? ''))
        : [...test.errors, report];
    }
  }

  readonly afterFile = (): void => {
    for (const [test, report] of this.lateReports) {
      if (test.errors.length > 0) test.errors.push(report);
    }
    const tests = testsIn(this.state.rootDescribeBlock);
    closeFile(this.file, standingOf(tests.flatMap(messagesOf)));
    if (tests.some((test) => !test.concurrent && !(test.invocations > 0 && test.status))) {
      throw unsupported('it ran a test without marking its start and end');
    }
  };

  /** Gives every hook and test an async context. It has a cost, so only files that need it pay. */
  private track(): void {
    if (this.isTracking) return;
    this.isTracking = true;
    const root = this.state.rootDescribeBlock;
    const inContext = (fn: AnyFunction): AnyFunction =>
      wrap(fn, (call, args) => {
        this.closeTimedOut();
        return runInside(this.sequential?.sandbox ?? this.file, () => call(...args));
      });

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
    this.closeTimedOut(test);
    this.lateReports.delete(test);
    const thrown: string[] = [];
    const sandbox = openTest(fullName(test), true, () =>
      standingOf([...messagesOf(test), ...thrown]),
    );
    this.concurrent.set(test, sandbox);

    const passed = (): void => {
      if (this.concurrent.get(test) === sandbox) this.concurrent.delete(test);
      closeTest(sandbox, false);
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
    return runThen(
      () => runInside(sandbox, () => body(finish)),
      () => {},
      failed,
    );
  }

  /** Jest gives up on a concurrent test without a word to it. */
  private closeTimedOut(retried?: Test): void {
    for (const [test, sandbox] of this.concurrent) {
      if (test.errors.length === 0 && test !== retried) continue;
      this.concurrent.delete(test);
      try {
        closeTest(sandbox, true);
      } catch (report) {
        this.lateReports.set(test, report);
      }
    }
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
