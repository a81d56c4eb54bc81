import { MockwrightError } from '../../core/src/failures/errors';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { placeIn, runInPlace } from '../../core/src/plugin/blocks';
import { closeTest, noteOn, openTest } from '../../core/src/plugin/tests';
import { runThen } from '../../core/src/sandbox/life-cycle';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import {
  addErrors,
  errorsOf,
  fullName,
  isExpectedFailure,
  mayOverlap,
  whereDeclared,
  type Task,
} from './internals';

const isLibraryError = (error: unknown): error is Error => error instanceof MockwrightError;

/** One test, from its first `beforeEach` to its last `t.after`. */
export class Attempt {
  readonly sandbox: Sandbox;
  private readonly place: ReturnType<typeof placeIn>;
  /** The errors of ours that left the test or its hooks. Node keeps only a test's first error. */
  private readonly thrown = new Set<Error>();
  private isClosed = false;

  constructor(
    private readonly test: Task,
    outer: Sandbox,
  ) {
    const isConcurrent = mayOverlap(test);
    this.place = whereDeclared(test, () => placeIn(outer));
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
    // A test that expects one failure has not passed if it had another.
    const ours = [
      ...own.filter((error) => isLibraryError(error) && 'cause' in error),
      ...dropped,
      report,
    ];
    const isOtherFailure =
      test.expectFailure && ours.some((error) => error && !isExpectedFailure(test, error as Error));
    if (isOtherFailure) test.expectFailure = false;
    else if (added.length === 0 || (test.expectFailure && own.length > 0)) return;
    addErrors(test, added);
  }

  outcome(): TestOutcome {
    const { skipped } = this.test;
    const errors = [...new Set([...errorsOf(this.test), ...this.thrown])];
    return {
      interrupted: skipped || this.test.passedAttempt !== undefined || errors.length > 0,
      shown: skipped ? errors.filter(isLibraryError) : errors,
    };
  }
}

methodsAsLibraryCode(Attempt.prototype);
