// The one owner of a sandbox's failures. It writes each down before anything else is done about it,
// and it alone decides whether one has been told.
import { framesOf } from '../failures/stack';
import { shared } from '../platform/shared';
import type { Expectation, Fact, MockFunction } from '../sandbox/model';
import type { Selection } from '../sandbox/selection';
import { shownAmong, type Thrown } from './shown';
import { diagnosis, LONGEST_REPORT, type Failure, type Message } from './wording';

/** How the test, or the function given to `sandbox()`, has fared for reasons of its own. */
export interface TestOutcome {
  /** It failed or was skipped, so missing calls would be a second complaint. */
  readonly interrupted: boolean;
  /** The errors that the user will see anyway, or the runner's copies of them. */
  readonly shown: readonly unknown[];
}

/**
 * Why failures are asked for. A `look` leaves them to be told again. `verify` tells them, and can be
 * polled. The `last` time, for `reset` or an end, leaves out all that was ever told.
 */
export type Occasion = 'peek' | 'verify' | 'final';

interface Entry extends Thrown {
  readonly fact: Fact;
  message: Message | undefined;
  /** How often it happened. */
  count: number;
  unlisted: number;
  reportedAt: number | undefined;
}

// A loop that swallows errors can fail without end.
const MOST_FOR_ONE_MOCK = 10;
const UNWORDED: Failure = { text: '', frames: [] };

/** Counts the synchronous runs in which something was told. Fake timers can hold back a microtask. */
const clock = shared('telling', () => ({ now: 0, isWound: false, settled: Promise.resolve() }));

function tell(item: { reportedAt: number | undefined }): void {
  item.reportedAt = clock.now;
  if (clock.isWound) return;
  clock.isWound = true;
  void (async () => {
    await clock.settled;
    clock.now++;
    clock.isWound = false;
  })();
}

function isReported(
  { reportedAt }: { reportedAt: number | undefined },
  occasion: Occasion,
): boolean {
  return reportedAt !== undefined && (occasion === 'final' || reportedAt === clock.now);
}

function messageFor(entry: Entry): Message {
  return (entry.message ??= diagnosis().describe(entry.fact, []));
}

export class Ledger {
  /** A call that the stack had no room to judge or to write down, and what that threw. */
  unjudged: { readonly mock: MockFunction } | undefined;
  overflow: unknown;
  private entries: Entry[] = [];
  private byMock: Map<MockFunction | undefined, Entry[]> | undefined;

  /**
   * Writes a violation down, and then words it.
   *
   * @param thrown What goes to the caller, if not an error of ours. `null` if nothing does.
   * @returns What goes to the caller.
   */
  write(fact: Fact, thrown?: { error: unknown } | null): unknown {
    const entry: Entry = {
      fact,
      message: undefined,
      error: thrown?.error,
      origin: thrown === null ? 'nobody' : thrown ? 'user' : 'library',
      count: 1,
      unlisted: 0,
      reportedAt: undefined,
    };
    this.entries.push(entry);

    // Whatever goes wrong from here on, a stack overflow included, the entry stands.
    entry.message = diagnosis().describe(fact, framesOf());
    if (!thrown) entry.error = diagnosis().errorOf(fact, entry.message);
    this.fold(entry, entry.message);
    return entry.error;
  }

  private flush(): void {
    const { unjudged: call, overflow: error } = this;
    if (call === undefined) return;
    this.unjudged = this.overflow = undefined;
    const fact = { kind: 'uncomparable', mock: call.mock, call, error };
    this.write(fact, { error });
  }

  /** Merges a new entry into one that says the same of the same line, or into the last that is kept. */
  private fold(entry: Entry, { text, frames }: Message): void {
    const byMock = (this.byMock ??= new Map<MockFunction | undefined, Entry[]>());
    const siblings =
      byMock.get(entry.fact.mock)?.filter(({ reportedAt }) => reportedAt === undefined) ?? [];
    const line = (frame = ''): string => frame.replace(/:\d+\)?$/, '');
    const same = siblings.find(
      ({ message }) => message?.text === text && line(message.frames[0]) === line(frames[0]),
    );
    const last = siblings[MOST_FOR_ONE_MOCK - 1];
    if (same) Object.assign(same, { count: same.count + 1, error: entry.error });
    else if (last) last.unlisted++;
    else return void byMock.set(entry.fact.mock, [...siblings, entry]);
    this.entries.splice(this.entries.lastIndexOf(entry), 1);
  }

  /** What to report now: what is owed, then the violations that nobody has seen. */
  failures(
    expectations: readonly Expectation[],
    selection: Selection,
    occasion: Occasion,
    outcome: TestOutcome,
  ): Failure[] {
    this.flush();
    const entries = this.unreported(selection, occasion, outcome);
    const failures = outcome.interrupted
      ? []
      : shortfalls(expectations, selection, occasion, entries);
    for (const entry of entries) {
      if (occasion !== 'peek') tell(entry);
      const { count, unlisted, origin } = entry;
      failures.push({
        ...messageFor(entry),
        thrown: origin === 'nobody' ? undefined : count,
        unlisted,
      });
    }
    return failures;
  }

  private unreported(selection: Selection, occasion: Occasion, outcome: TestOutcome): Entry[] {
    if (this.entries.length === 0) return this.entries;
    const shown = shownAmong(this.entries, outcome.shown);
    return this.entries.filter(
      (entry) =>
        selection.has(entry.fact.mock) && !shown.has(entry) && !isReported(entry, occasion),
    );
  }

  /** Moves another's entries here. */
  takeOver(other: Ledger): void {
    other.flush();
    this.entries.push(...other.entries.splice(0));
  }

  /** Forgets what has been told, so that it no longer stands. */
  dropReported(selection: Selection): void {
    this.entries = this.entries.filter(
      ({ fact, reportedAt }) => reportedAt === undefined || !selection.has(fact.mock),
    );
  }
}

/** What is owed, but for the calls that some violation in the same report was meant to be. */
export function shortfalls(
  expectations: readonly Expectation[],
  selection: Selection,
  occasion: Occasion,
  violations: readonly Entry[] = [],
): Failure[] {
  const failures: Failure[] = [];
  let explained: Map<Expectation | undefined, number> | undefined;
  for (const { message, count } of violations) {
    explained ??= new Map();
    explained.set(message?.explains, (explained.get(message?.explains) ?? 0) + count);
  }
  for (const expectation of expectations) {
    const fact = expectation.shortfall();
    if (!fact || !selection.has(expectation.mock) || isReported(expectation, occasion)) continue;
    if (occasion !== 'peek') tell(expectation);
    if ((explained?.get(expectation) ?? -1) >= expectation.missing) continue;
    failures.push(failures.length < LONGEST_REPORT ? diagnosis().describe(fact, []) : UNWORDED);
  }
  return failures;
}

/** What a layer's cleanups threw. */
export interface CleanupFailed extends Fact {
  readonly kind: 'cleanup failed';
  readonly error: unknown;
}

export function cleanupFailures(errors: readonly unknown[]): Failure[] {
  return errors.map((error) => {
    const fact: CleanupFailed = { kind: 'cleanup failed', mock: undefined, error };
    return diagnosis().describe(fact, []);
  });
}
