import { MockwrightError } from '../../core/src/failures/errors';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { closeTest, noteOn, openTest, placeOfTest, runInPlace } from '../../core/src/plugin/hooks';
import { runThen } from '../../core/src/sandbox/life-cycle';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { around, errorsOf, failureOf, fullName, whereDeclared, type Task } from './internals';
import { joinErrors } from './join-errors';

const isLibraryError = (error: unknown): error is Error => error instanceof MockwrightError;

/** One test, from its first `beforeEach` to its last `t.after`. */
export class Attempt {
  readonly sandbox: Sandbox;
  private readonly place: ReturnType<typeof placeOfTest>;
  /** The errors of ours that left the test or its hooks. Node keeps only a test's first error. */
  private readonly thrown = new Set<Error>();
  private isClosed = false;

  constructor(
    private readonly test: Task,
    outer: Attempt | undefined,
  ) {
    const isConcurrent = around(test).some(({ concurrency }) => concurrency > 1);
    this.place = whereDeclared(test, () => placeOfTest(outer?.sandbox));
    this.sandbox = openTest(fullName(test), isConcurrent, () => this.outcome(), this.place.sandbox);
  }

  run(part: () => unknown): unknown {
    return runThen(
      () => runInPlace(this.sandbox, this.place, part),
      () => {},
      (error) => {
        if (isLibraryError(error)) this.thrown.add(error);
        return error;
      },
    );
  }

  close(): void {
    const { test, sandbox } = this;
    if (this.isClosed) return;
    this.isClosed = true;
    const own = errorsOf(test);
    const dropped = [...this.thrown].filter((error) => !own.includes(error));
    const note = noteOn(sandbox);
    // Node gives up on a test at a timeout, and at an uncaught error.
    const isCutShort = test.cancelled || /^un(caught|handled)/.test(test.error?.failureType ?? '');
    const report = closeTest(sandbox, isCutShort);
    // A skipped test fails no run, whatever its error.
    if (report || [...own, ...dropped].some(isLibraryError)) test.skipped = false;

    const added = [...dropped, report, note].filter((error) => error !== undefined);
    if (added.length === 0 || (test.expectFailure && own.length > 0)) return;
    // Reporters print nothing of an error that only says that subtests failed.
    const type = test.error?.failureType?.replace(/^(subtestsFailed|expectedFailure)$/, '');
    test.error = null;
    test.fail(failureOf(joinErrors([...own, ...added]), type || undefined));
  }

  outcome(): TestOutcome {
    const { skipped } = this.test;
    const errors = [...new Set([...errorsOf(this.test), ...this.thrown])];
    return {
      interrupted: skipped || errors.length > 0,
      shown: skipped ? errors.filter(isLibraryError) : errors,
    };
  }
}

methodsAsLibraryCode(Attempt.prototype);
