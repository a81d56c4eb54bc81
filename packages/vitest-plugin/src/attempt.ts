import { expect, type RunnerTask } from 'vitest';
import { messageOf } from '../../core/src/failures/print';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { callUserCode, methodsAsLibraryCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { closeTest, noteOn, openTest, verifyTest } from '../../core/src/plugin/hooks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { addError, atLastStep, type RunningTest } from './internals';

const TIMED_OUT = /^(Test|Hook) timed out in /;

function fullName(task: RunnerTask): string {
  return task.suite && task.suite !== task.file
    ? `${fullName(task.suite)} > ${task.name}`
    : task.name;
}

function isConcurrent(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

/** One attempt at a test: a retry or a repeat is another. */
export class Attempt {
  readonly sandbox: Sandbox;
  /** The `onTestFailed` handlers that had to be run after Vitest's time for them. */
  private handling: Promise<unknown> | undefined;
  /** Errors carry over from one attempt to the next. */
  private readonly earlierErrors: number;
  private unrunHandlers: AnyFunction[] = [];

  /** @param isInAroundHook Whether the user's `aroundEach`, and its fixtures, end after all handlers. */
  constructor(
    private readonly test: RunningTest,
    private readonly isInAroundHook: boolean,
    private readonly closed: (handling: Promise<unknown> | undefined) => void,
  ) {
    this.earlierErrors = test.result.errors?.length ?? 0;
    this.sandbox = openTest(fullName(test), isConcurrent(test), () => this.outcome());
    // These run newest first, after every `afterEach`, and even if one of those throws.
    (test.onFinished ??= []).unshift(() => this.verify());
    atLastStep(test, () => this.close());
  }

  /** To be called when the test's body has ended, just before Vitest counts its assertions. */
  countAsAssertion(): void {
    if (!this.sandbox.hasCounts) return;
    const { context } = this.test;
    const counter = (context as { _local?: boolean })._local ? context.expect : expect;
    const { assertionCalls, expectedAssertionsNumber } = counter.getState();
    if (expectedAssertionsNumber !== null) counter.setState({ isExpectingAssertions: false });
    else if (assertionCalls === 0) counter.setState({ assertionCalls: 1 });
  }

  /** Fails the test in time for its `onTestFailed` handlers, which can still read its calls. */
  verify(): void {
    const { result, onFailed = [] } = this.test;
    const report = this.isInAroundHook ? undefined : verifyTest(this.sandbox);
    if (!report && result.state !== 'fail') this.unrunHandlers = onFailed;
    if (!report) return;
    // Vitest discards the errors of a test that has skipped itself.
    result.pending = false;
    throw report;
  }

  close(): void {
    const { test, sandbox } = this;
    const { result } = test;
    const hasTimedOut = this.outcome().shown.some((error) => TIMED_OUT.test(messageOf(error)));
    const note = result.state === 'fail' && !test.fails ? noteOn(sandbox) : undefined;
    if (this.unrunHandlers.length > 0) this.fail(verifyTest(sandbox));
    this.fail(closeTest(sandbox, hasTimedOut));
    // A note has no frames, but Vitest would look for some in its text. And it asks a retry's
    // `condition` about the last error.
    if (note)
      addError(
        test,
        Object.assign(note, { stacks: [] }),
        typeof test.retry === 'object' ? -1 : undefined,
      );
    this.closed(this.handling);
  }

  fail(report: Error | undefined): void {
    if (!report) return;
    const { test } = this;
    Object.assign(test.result, { state: 'fail', pending: false });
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
