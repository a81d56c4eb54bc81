// A sandbox's failures. The ledger records each one before anything else is done about it, and only
// the ledger decides whether one has been reported. It decides from facts, never from their messages.
import type { Thrown } from '../diagnosis/shown';
import { framesOf } from '../failures/stack';
import type { MockFunction } from '../mock-functions/mock-function';
import { isDeepStrictEqual } from '../platform';
import { state } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { Expectation } from '../sandbox/model';
import type { Selection } from '../sandbox/selection';
import type { Fact } from './facts';
import { diagnosis, LONGEST_REPORT, type Failure, type Message } from './wording';

/** How the test, or the function given to `sandbox()`, ended, apart from our own checks. */
export interface TestOutcome {
  /** It failed or was skipped, so missing calls would be a second complaint. */
  readonly interrupted: boolean;
  /** The errors that the user will see anyway, or the runner's copies of them. */
  readonly shown: readonly unknown[];
}

/**
 * Why failures are asked for. `peek` leaves them to be reported again. `verify` reports them, and can be
 * polled. `final`, for `reset` or a sandbox's end, leaves out everything that was ever reported.
 */
export type Occasion = 'peek' | 'verify' | 'final';

interface Reportable {
  reportedAt: number | undefined;
}

interface Entry extends Thrown, Reportable {
  readonly fact: Fact;
  /** What two entries must have in common to count as one. */
  signature: unknown;
  message: Message | undefined;
  /** How often it happened. */
  count: number;
  /** How many later failures of the same mock function were dropped, for being too many. */
  unlisted: number;
}

// A loop that swallows errors can fail without end.
const MOST_FOR_ONE_MOCK = 10;
const NO_MESSAGE: Failure = { text: '', frames: [] };
/** Counts synchronous runs. `verify` repeats a failure after an `await`, but not twice in one run. */
const tick = state.reportTick;

function markReported(item: Reportable): void {
  item.reportedAt = tick.now;
  if (tick.isScheduled) return;
  tick.isScheduled = true;
  // Fake timers can hold back `queueMicrotask`, but not `await`.
  void (async () => {
    // eslint-disable-next-line @typescript-eslint/await-thenable -- only to take a turn
    await undefined;
    tick.now++;
    tick.isScheduled = false;
  })();
}

function isReported({ reportedAt }: Reportable, occasion: Occasion): boolean {
  return reportedAt !== undefined && (occasion === 'final' || reportedAt === tick.now);
}

export class Ledger {
  /** A call for which the stack overflowed before it was accepted or refused, and the error. */
  undecided: Invocation | undefined;
  overflow: unknown;
  private entries: Entry[] = [];
  private byMock: Map<MockFunction | undefined, Entry[]> | undefined;

  /**
   * Records a violation, and then builds its message.
   *
   * @param thrown What goes to the caller, if not an error of ours. `null` if nothing does.
   * @returns What goes to the caller.
   */
  write(fact: Fact, thrown?: { error: unknown } | null): unknown {
    const entry: Entry = {
      fact,
      signature: undefined,
      message: undefined,
      error: thrown?.error,
      origin: thrown === null ? 'nobody' : thrown ? 'user' : 'library',
      count: 1,
      unlisted: 0,
      reportedAt: undefined,
    };
    this.entries.push(entry);

    // Whatever goes wrong from here on, even a stack overflow, the entry stays.
    const frames = framesOf();
    if (fact.kind === 'unexpected') fact.intended = diagnosis().intendedRule(fact.call);
    entry.message = diagnosis().describe(fact, frames);
    if (!thrown) entry.error = diagnosis().errorOf(fact, entry.message);
    entry.signature = diagnosis().signatureOf(fact, frames);
    this.merge(entry);
    return entry.error;
  }

  private writeUndecided(): void {
    const { undecided: call, overflow: error } = this;
    if (call === undefined) return;
    this.undecided = this.overflow = undefined;
    this.write({ kind: 'uncomparable', mock: call.mock, call, error }, { error });
  }

  /** Merges a new entry into an earlier one for the same mistake, or into the last one that is kept. */
  private merge(entry: Entry): void {
    const byMock = (this.byMock ??= new Map<MockFunction | undefined, Entry[]>());
    const earlier =
      byMock.get(entry.fact.mock)?.filter(({ reportedAt }) => reportedAt === undefined) ?? [];
    const same = earlier.find(({ signature }) => isDeepStrictEqual(signature, entry.signature));
    const last = earlier[MOST_FOR_ONE_MOCK - 1];
    if (same) Object.assign(same, { count: same.count + 1, error: entry.error });
    else if (last) last.unlisted++;
    else return void byMock.set(entry.fact.mock, [...earlier, entry]);
    this.entries.splice(this.entries.lastIndexOf(entry), 1);
  }

  /** What to report now: the missing calls, then the violations that nobody has seen. */
  failures(
    expectations: readonly Expectation[],
    selection: Selection,
    occasion: Occasion,
    outcome: TestOutcome,
  ): Failure[] {
    this.writeUndecided();
    const entries = this.unreported(selection, occasion, outcome);
    const failures = outcome.interrupted
      ? []
      : shortfalls(expectations, selection, occasion, entries);
    for (const entry of entries) {
      if (occasion !== 'peek') markReported(entry);
      const { count, unlisted, origin } = entry;
      failures.push({
        ...(entry.message ??= diagnosis().describe(entry.fact, [])),
        thrown: origin === 'nobody' ? undefined : count,
        unlisted,
      });
    }
    return failures;
  }

  private unreported(selection: Selection, occasion: Occasion, outcome: TestOutcome): Entry[] {
    if (this.entries.length === 0) return this.entries;
    const shown = diagnosis().shownAmong(this.entries, outcome.shown);
    return this.entries.filter(
      (entry) =>
        selection.has(entry.fact.mock) && !shown.has(entry) && !isReported(entry, occasion),
    );
  }

  /** The errors of ours that have been thrown. */
  get thrownErrors(): unknown[] {
    return this.entries.flatMap(({ origin, error }) =>
      origin === 'library' && error ? [error] : [],
    );
  }

  /** Moves another ledger's entries here. */
  takeOver(other: Ledger): void {
    other.writeUndecided();
    this.entries.push(...other.entries.splice(0));
  }

  /** Forgets the entries that have been reported. */
  dropReported(selection: Selection): void {
    this.entries = this.entries.filter(
      ({ fact, reportedAt }) => reportedAt === undefined || !selection.has(fact.mock),
    );
  }
}

/** The missing calls. One is left out if the report has a wrong call that was probably meant to be it. */
export function shortfalls(
  expectations: readonly Expectation[],
  selection: Selection,
  occasion: Occasion,
  violations: readonly Entry[] = [],
): Failure[] {
  const failures: Failure[] = [];
  for (const expectation of expectations) {
    const fact = expectation.shortfall(occasion);
    if (!fact || !selection.has(expectation.mock) || isReported(expectation, occasion)) continue;
    if (occasion !== 'peek') markReported(expectation);
    let wrongCalls = 0;
    for (const { fact: other, count } of violations)
      if (other.kind === 'unexpected' && other.intended?.rule === expectation) wrongCalls += count;
    if (wrongCalls > 0 && wrongCalls >= expectation.missing) continue;
    failures.push(failures.length < LONGEST_REPORT ? diagnosis().describe(fact, []) : NO_MESSAGE);
  }
  return failures;
}

/** @param errors What a layer's cleanups threw. */
export function cleanupFailures(errors: readonly unknown[]): Failure[] {
  return errors.map((error) => diagnosis().describe({ kind: 'cleanup failed', error }, []));
}
