import { afterAll, beforeAll, expect } from '@jest/globals';
import { UsageError } from '../../core/src/failures/errors';
import { messageOf } from '../../core/src/failures/print';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import {
  abandonFile,
  closeFile,
  closeSkippedTest,
  closeTest,
  needsContext,
  noteOn,
  openTest,
} from '../../core/src/plugin/hooks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { ConcurrentTests } from './concurrent';
import { giveContexts } from './contexts';
import {
  afterRun,
  fullName,
  moveLast,
  testsIn,
  thrownIn,
  unsupported,
  watchTest,
  type CircusState,
  type Test,
} from './internals';
import { takeLateFailure } from './traits';

const TIMED_OUT = /Exceeded timeout of /;
const PASSED_THOUGH_FAILING = /^Failing test passed even though/;

const says = (pattern: RegExp, error: unknown): boolean =>
  pattern.test(messageOf(thrownIn([error])[0]));

function outcomeOf(errors: readonly unknown[]): TestOutcome {
  const shown = thrownIn(errors.filter((error) => !says(PASSED_THOUGH_FAILING, error)));
  return { interrupted: shown.length > 0, shown };
}

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  /** That of the running test that is not concurrent. */
  private sequential: Sandbox | undefined;
  private readonly concurrent = new ConcurrentTests(outcomeOf);
  private isStarted = false;
  private hasContexts = false;

  constructor(
    private readonly state: CircusState,
    private readonly file: Sandbox,
  ) {}

  start(afterFile: () => void): void {
    if (this.isStarted) {
      throw new UsageError(
        "Jest is running the whole file again, but the file's sandbox has closed. " +
          'Drop entireDescribe from the jest.retryTimes() at the top of the file.',
      );
    }
    this.isStarted = true;
    moveLast(this.state.rootDescribeBlock, afterFile);
    const tests = testsIn(this.state.rootDescribeBlock);
    if (needsContext() || tests.some(({ concurrent }) => concurrent)) this.giveContexts();
    for (const test of tests) {
      watchTest(
        test,
        () => this.beforeTest(test),
        () => this.afterTest(test),
      );
    }
  }

  giveContexts(): void {
    if (this.hasContexts) return;
    this.hasContexts = true;
    giveContexts(this.state.rootDescribeBlock, this.file, () => this.sequential, this.concurrent);
  }

  beforeTest(test: Test): void {
    if (test.concurrent) return;
    if (needsContext()) this.giveContexts();
    this.sequential = openTest(fullName(test), false, () => outcomeOf(test.errors));
  }

  afterTest(test: Test): void {
    const sandbox = test.concurrent ? this.concurrent.finish(test) : this.sequential;
    if (!test.concurrent) this.sequential = undefined;
    if (!sandbox) return;
    // Jest tells that a test is skipped only once it has started it, and ignores its errors.
    if (test.status !== 'done') return closeSkippedTest(sandbox);

    if (sandbox.hasCounts) expect.setState({ isExpectingAssertions: false });
    const note = noteOn(sandbox);
    const report = closeTest(sandbox, this.hasTimedOut(test));
    if (!test.failing) test.errors.push(...[report, note].filter(Boolean));
    // Jest inverts only the body of `test.failing`, but a failed verification is a failure too.
    else if (report)
      test.errors = test.errors.filter((error) => !says(PASSED_THOUGH_FAILING, error));
  }

  hasTimedOut(test: Test): boolean {
    if (test.errors.some((error) => says(TIMED_OUT, error))) return true;
    // `test.failing` keeps no error. A timer may ring a millisecond early by the clock.
    return test.failing && (test.duration ?? 0) + 1 >= (test.timeout ?? this.state.testTimeout);
  }

  end(): void {
    const { rootDescribeBlock, unhandledErrors } = this.state;
    const tests = testsIn(rootDescribeBlock);
    const outcome = outcomeOf([...tests.flatMap(({ errors }) => errors), ...unhandledErrors]);
    const isWhole = tests.every(({ status }) => status !== 'skip');
    unhandledErrors.push(
      ...[closeFile(this.file, outcome, isWhole), takeLateFailure()].filter(Boolean),
    );
    if (!tests.every(({ invocations, status }) => invocations > 0 && status))
      throw unsupported('it ran a test without marking its start and end');
  }
}

methodsAsLibraryCode(LifeCycle.prototype);

export function followLifeCycle(state: CircusState, file: Sandbox): void {
  const cycle = new LifeCycle(state, file);
  const afterFile = (): void => cycle.end();
  beforeAll(() => cycle.start(afterFile));
  afterAll(afterFile);
  // If every test is skipped or filtered out, no hook runs.
  afterRun(state, () => abandonFile(file));
}
