import type { TestOutcome } from '../../core/src/ledger/ledger';
import { hasAsyncContext } from '../../core/src/platform';
import { callUserCode, methodsAsLibraryCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { placeIn, runInPlace } from '../../core/src/plugin/blocks';
import { closeTest, noteOn, openTest, verifyTest } from '../../core/src/plugin/tests';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { fullName, isConcurrent } from './blocks';
import {
  addError,
  addNote,
  afterHandlers,
  atLastStep,
  expectOf,
  failureHandlers,
  isTimeout,
  undoSkip,
  type RunningTest,
} from './internals';

/** One attempt at a test: a retry or a repeat is another. */
export class Attempt {
  readonly sandbox: Sandbox;
  private readonly place: ReturnType<typeof placeIn>;
  /** The `onTestFailed` handlers that had to be run after Vitest's time for them. */
  private handling: Promise<unknown> | undefined;
  /** Errors carry over from one attempt to the next. */
  private readonly earlierErrors: number;
  private unrunHandlers: AnyFunction[] = [];

  /** @param isInAroundHook Whether the user's `aroundEach`, and its fixtures, end after all handlers. */
  constructor(
    private readonly test: RunningTest,
    outer: Sandbox,
    private readonly isInAroundHook: boolean,
    private readonly closed: (handling: Promise<unknown> | undefined) => void,
  ) {
    this.earlierErrors = test.result.errors?.length ?? 0;
    this.place = placeIn(outer);
    this.sandbox = openTest(
      fullName(test),
      isConcurrent(test),
      () => this.outcome(),
      this.place.sandbox,
    );
    afterHandlers(test, () => this.verify());
    atLastStep(test, () => this.close());
  }

  run(part: () => unknown): unknown {
    return hasAsyncContext ? runInPlace(this.sandbox, this.place, part) : part();
  }

  /** To be called when the test's body has ended, just before Vitest counts its assertions. */
  countAsAssertion(): void {
    if (!this.sandbox.hasCounts) return;
    const counter = expectOf(this.test);
    const { assertionCalls, expectedAssertionsNumber } = counter.getState();
    if (expectedAssertionsNumber !== null) counter.setState({ isExpectingAssertions: false });
    else if (assertionCalls === 0) counter.setState({ assertionCalls: 1 });
  }

  /** Fails the test in time for its `onTestFailed` handlers, which can still read its calls. */
  verify(): void {
    const { result } = this.test;
    const report = this.isInAroundHook ? undefined : verifyTest(this.sandbox);
    if (!report && result.state !== 'fail') this.unrunHandlers = failureHandlers(this.test);
    if (!report) return;
    undoSkip(this.test);
    throw report;
  }

  close(): void {
    const { test, sandbox } = this;
    const { result } = test;
    const hasTimedOut = this.outcome().shown.some(isTimeout);
    const note = result.state === 'fail' && !test.fails ? noteOn(sandbox) : undefined;
    if (this.unrunHandlers.length > 0) this.fail(verifyTest(sandbox));
    this.fail(closeTest(sandbox, hasTimedOut));
    if (note) addNote(test, note);
    this.closed(this.handling);
  }

  fail(report: Error | undefined): void {
    if (!report) return;
    const { test } = this;
    undoSkip(test);
    addError(test, report);
    const run = async (handler: AnyFunction): Promise<unknown> =>
      await callUserCode(handler, undefined, [test.context]);
    this.handling ??= Promise.allSettled(this.unrunHandlers.splice(0).reverse().map(run));
  }

  outcome(): TestOutcome {
    const { errors = [], state } = this.test.result;
    const shown = errors.slice(this.earlierErrors);
    return { interrupted: shown.length > 0 || state === 'skip', shown };
  }
}

methodsAsLibraryCode(Attempt.prototype);
