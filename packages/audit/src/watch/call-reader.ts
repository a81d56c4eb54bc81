// Reads new calls from each mock's own record, at the start and end of every test and before the record
// is cleared. So a call itself costs nothing, and no wrapper is on the stack during it.
import { isArray, Map, Set, WeakMap } from './built-ins';
import type { InferredAnswers } from './inferred-answers';
import { entryOf, type Answer, type Attempt, type Check, type Mock, type MockState } from './model';

/**
 * For how many rounds with no call a mock is still read. Reading all for ever would slow long files down.
 * A mock whose calls are announced needs none, and one that the whole file shares is never dropped.
 */
export const PATIENCE = { announced: 0, usual: 12, shared: Infinity };

interface Reading {
  readonly state: MockState;
  /** How many calls have been read, and the last of them, to notice a record that was replaced. */
  count: number;
  lastCall: unknown;
  idleRounds: number;
  patience: number;
  /** For each implementation that has run since the last read, the index of its latest call. */
  running: Map<Answer, number> | undefined;
}

export class CallReader {
  /** The test that new calls belong to. */
  private attempt: Attempt | undefined;
  private readonly readings = new WeakMap<MockState, Reading>();
  private readonly followed = new Set<Reading>();

  constructor(
    private readonly checks: readonly Check[],
    private readonly inferred: InferredAnswers,
  ) {}

  /** Reads the mock from now on. Calls that it has had while nobody read it belong to no test. */
  follow(state: MockState, patience?: number): Reading {
    const reading = entryOf(this.readings, state, () => ({
      state,
      count: 0,
      lastCall: undefined,
      idleRounds: 0,
      patience: PATIENCE.usual,
      running: undefined,
    }));
    reading.patience = patience ?? reading.patience;
    reading.idleRounds = 0;
    if (!this.followed.has(reading)) {
      this.followed.add(reading);
      this.read(reading, undefined);
    }
    return reading;
  }

  catchUp(state: MockState): void {
    this.read(this.follow(state), this.attempt);
  }

  /** An implementation is being called, so the mock's latest call will have its result. */
  noteRunning(answer: Answer): void {
    const reading = this.follow(answer.state);
    (reading.running ??= new Map()).set(answer, answer.state.mock.mock.calls.length - 1);
  }

  beforeClear(state: MockState): void {
    const reading = this.readings.get(state);
    if (!reading) return;
    this.read(reading, this.followed.has(reading) ? this.attempt : undefined);
    forgetCalls(reading);
  }

  beforeClearAll(): void {
    for (const { state } of this.followed) this.beforeClear(state);
  }

  afterClearAll(): void {
    for (const { state } of this.followed) this.inferred.keepThroughClear(state);
  }

  readAll(): void {
    for (const reading of this.followed) this.read(reading, this.attempt);
  }

  /** Reads every mock that may have had calls, and gives the calls that follow to this attempt. */
  switchTo(attempt: Attempt | undefined): void {
    for (const reading of this.followed) {
      this.read(reading, this.attempt);
      if (++reading.idleRounds > reading.patience) this.followed.delete(reading);
    }
    this.attempt = attempt;
  }

  private read(reading: Reading, attempt: Attempt | undefined): void {
    const { state } = reading;
    const { calls } = state.mock.mock;
    // A test may put anything in a mock's record.
    if (!isArray(calls)) return;
    if (reading.count > 0 && calls[reading.count - 1] !== reading.lastCall) forgetCalls(reading);

    const start = reading.count;
    if (calls.length > start) {
      reading.count = calls.length;
      reading.lastCall = calls[calls.length - 1];
      reading.idleRounds = 0;
      const range = state.ranges.at(-1);
      if (range && range.attempt === attempt) range.end = calls.length;
      else state.ranges.push({ attempt, end: calls.length });
      for (const check of this.checks) check.callsSeen?.(state, calls, start);
    }
    this.inferred.account(state, start, attempt);
    if (reading.running && attempt) this.readResults(reading.running, state.mock);
    reading.running = undefined;
  }

  private readResults(running: Map<Answer, number>, mock: Mock): void {
    const { results } = mock.mock;
    for (const [answer, index] of running) {
      const result = results[index];
      if (result) for (const check of this.checks) check.resultSeen?.(answer, result);
    }
  }
}

function forgetCalls(reading: Reading): void {
  if (reading.count === 0) return;
  reading.count = 0;
  reading.lastCall = undefined;
  reading.state.ranges = [];
}
