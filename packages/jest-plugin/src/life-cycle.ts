import { afterAll, beforeAll } from '@jest/globals';
import { UsageError } from '../../core/src/failures/errors';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { abandonFile, closeFile, isInUse, startFile } from '../../core/src/plugin/files';
import { closeSkippedTest, closeTest, noteOn, openTest } from '../../core/src/plugin/tests';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { Blocks, outcomeOf } from './blocks';
import { ConcurrentTests } from './concurrent';
import { giveContexts } from './contexts';
import {
  afterRun,
  countAsAssertion,
  fullName,
  hasTimedOut,
  isUnexpectedPass,
  moveLast,
  testsIn,
  unsupported,
  watchTest,
  type CircusState,
  type Test,
} from './internals';
import { takeLateFailure } from './traits';

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  /** That of the running test that is not concurrent. */
  private sequential: Sandbox | undefined;
  private readonly blocks: Blocks;
  private readonly concurrent: ConcurrentTests;
  private isStarted = false;
  private hasContexts = false;

  constructor(
    private readonly state: CircusState,
    private readonly file: Sandbox,
  ) {
    this.blocks = new Blocks(state, file);
    this.concurrent = new ConcurrentTests(this.blocks);
  }

  start(afterFile: () => void): void {
    if (this.isStarted) {
      throw new UsageError(
        "Jest is running the whole file again, but the file's sandbox has closed. " +
          'Drop entireDescribe from the jest.retryTimes() at the top of the file.',
      );
    }
    this.isStarted = true;
    startFile(this.file);
    this.blocks.follow();
    moveLast(this.state.rootDescribeBlock, afterFile);
    const tests = testsIn(this.state.rootDescribeBlock);
    if (isInUse() || tests.some(({ concurrent }) => concurrent)) this.giveContexts();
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
    giveContexts(this.state.rootDescribeBlock, this.blocks, () => this.sequential, this.concurrent);
  }

  beforeTest(test: Test): void {
    if (test.concurrent) return;
    if (isInUse()) this.giveContexts();
    this.sequential = openTest(
      fullName(test),
      false,
      () => outcomeOf(test.errors),
      this.blocks.sandboxOf(test.parent),
    );
  }

  afterTest(test: Test): void {
    const sandbox = test.concurrent ? this.concurrent.finish(test) : this.sequential;
    if (!test.concurrent) this.sequential = undefined;
    // Jest marks a test as skipped only once it has started it, and ignores its errors.
    if (test.status !== 'done') {
      if (sandbox) closeSkippedTest(sandbox);
      return this.blocks.afterSkip(test);
    }
    if (!sandbox) return;

    if (sandbox.hasCounts) countAsAssertion();
    const note = noteOn(sandbox);
    const report = closeTest(sandbox, hasTimedOut(this.state, test));
    if (!test.failing) test.errors.push(...[report, note].filter(Boolean));
    // Jest inverts only the body of `test.failing`, but a failed verification is a failure too.
    else if (report) test.errors = test.errors.filter((error) => !isUnexpectedPass(error));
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
