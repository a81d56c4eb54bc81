// The one owner of a sandbox's failures. It writes each down before anything else is done about it,
// and it alone decides whether one has been told.
import { framesOf } from '../failures/stack';
import { shared } from '../platform/shared';
import type { Expectation, Fact, MockFunction } from './model';
import type { Selection } from './selection';
import { shownAmong, type Thrown } from './shown';
import { diagnosis, LONGEST_REPORT, type Failure, type Words } from './wording';

/** How the test, or the function given to `sandbox()`, has fared for reasons of its own. */
export interface Standing {
  /** It failed or was skipped, so missing calls would be a second complaint. */
  readonly interrupted: boolean;
  /** The errors that the user will see anyway, or the runner's copies of them. */
  readonly shown: readonly unknown[];
}

/**
 * Why failures are asked for. A `look` leaves them to be told again. `verify` tells them, and can be
 * polled. The `last` time, for `reset` or an end, leaves out all that was ever told.
 */
export type Occasion = 'look' | 'verify' | 'last';

interface Entry extends Thrown {
  readonly fact: Fact;
  words: Words | undefined;
  /** How often it happened. */
  count: number;
  unlisted: number;
  toldAt: number | undefined;
}

// A loop that swallows errors can fail without end.
const MOST_FOR_ONE_MOCK = 10;
const UNWORDED: Failure = { text: '', frames: [] };

/** Counts the synchronous runs in which something was told. Fake timers can hold back a microtask. */
const clock = shared('telling', () => ({ now: 0, isWound: false, settled: Promise.resolve() }));

function tell(item: { toldAt: number | undefined }): void {
  item.toldAt = clock.now;
  if (clock.isWound) return;
  clock.isWound = true;
  void (async () => {
    await clock.settled;
    clock.now++;
    clock.isWound = false;
  })();
}

function isTold({ toldAt }: { toldAt: number | undefined }, occasion: Occasion): boolean {
  return toldAt !== undefined && (occasion === 'last' || toldAt === clock.now);
}

function wordsOf(entry: Entry): Words {
  return (entry.words ??= diagnosis().word(entry.fact, []));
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
      words: undefined,
      error: thrown?.error,
      origin: thrown === null ? 'nobody' : thrown ? 'user' : 'library',
      count: 1,
      unlisted: 0,
      toldAt: undefined,
    };
    this.entries.push(entry);

    // Whatever goes wrong from here on, a stack overflow included, the entry stands.
    entry.words = diagnosis().word(fact, framesOf());
    if (!thrown) entry.error = diagnosis().errorOf(fact, entry.words);
    this.fold(entry, entry.words);
    return entry.error;
  }

  private catchUp(): void {
    const { unjudged: call, overflow: error } = this;
    if (call === undefined) return;
    this.unjudged = this.overflow = undefined;
    const fact = { kind: 'uncomparable', mock: call.mock, call, error };
    this.write(fact, { error });
  }

  /** Merges a new entry into one that says the same of the same line, or into the last that is kept. */
  private fold(entry: Entry, { text, frames }: Words): void {
    const byMock = (this.byMock ??= new Map<MockFunction | undefined, Entry[]>());
    const siblings =
      byMock.get(entry.fact.mock)?.filter(({ toldAt }) => toldAt === undefined) ?? [];
    const line = (frame = ''): string => frame.replace(/:\d+\)?$/, '');
    const same = siblings.find(
      ({ words }) => words?.text === text && line(words.frames[0]) === line(frames[0]),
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
    standing: Standing,
  ): Failure[] {
    this.catchUp();
    const entries = this.untold(selection, occasion, standing);
    const failures = standing.interrupted
      ? []
      : shortfalls(expectations, selection, occasion, entries);
    for (const entry of entries) {
      if (occasion !== 'look') tell(entry);
      const { count, unlisted, origin } = entry;
      failures.push({
        ...wordsOf(entry),
        thrown: origin === 'nobody' ? undefined : count,
        unlisted,
      });
    }
    return failures;
  }

  private untold(selection: Selection, occasion: Occasion, standing: Standing): Entry[] {
    if (this.entries.length === 0) return this.entries;
    const shown = shownAmong(this.entries, standing.shown);
    return this.entries.filter(
      (entry) => selection.has(entry.fact.mock) && !shown.has(entry) && !isTold(entry, occasion),
    );
  }

  /** Moves another's entries here. */
  takeOver(other: Ledger): void {
    other.catchUp();
    this.entries.push(...other.entries.splice(0));
  }

  /** Forgets what has been told, so that it no longer stands. */
  closeTold(selection: Selection): void {
    this.entries = this.entries.filter(
      ({ fact, toldAt }) => toldAt === undefined || !selection.has(fact.mock),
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
  for (const { words, count } of violations) {
    explained ??= new Map();
    explained.set(words?.explains, (explained.get(words?.explains) ?? 0) + count);
  }
  for (const expectation of expectations) {
    const fact = expectation.shortfall();
    if (!fact || !selection.has(expectation.mock) || isTold(expectation, occasion)) continue;
    if (occasion !== 'look') tell(expectation);
    if ((explained?.get(expectation) ?? -1) >= expectation.missing) continue;
    failures.push(failures.length < LONGEST_REPORT ? diagnosis().word(fact, []) : UNWORDED);
  }
  return failures;
}

/** What a layer's cleanups threw. */
export interface NotUndone extends Fact {
  readonly kind: 'not undone';
  readonly error: unknown;
}

export function notUndone(errors: readonly unknown[]): Failure[] {
  return errors.map((error) => {
    const fact: NotUndone = { kind: 'not undone', mock: undefined, error };
    return diagnosis().word(fact, []);
  });
}
