import type { FakeClock } from '../host/fake-clock';
import type { MockFunction } from '../mock-functions/mock-function';
import { counters } from '../platform/state';
import type { Trace } from '../platform/trace';
import type { Sandbox } from '../sandbox/sandbox';
import type { Selection } from '../sandbox/selection';
import type { CallLog } from './call-log';

/** The calls in a log from an index on. */
export interface CallRange {
  readonly log: CallLog;
  readonly from: number;
}

/** A call from the async flow of a test that had ended. */
export interface LateCall {
  readonly mock: MockFunction;
  readonly args: readonly unknown[];
  readonly ended: Sandbox;
  readonly origin: Trace;
}

// A loop that clears its mocks starts a new range on each pass.
const MOST_RANGES = 1000;
const MOST_CLEARED_CALLS = 10_000;

/** The calls of one sandbox, and the clears and resets that happened in it. */
export class CallHistory {
  /** The logs that end with this sandbox. */
  readonly logs = new Map<MockFunction, CallLog>();
  /** Every call made in the sandbox, cleared ones included, in case a failure needs explaining. */
  ranges: CallRange[] = [];
  lateCalls: LateCall[] | undefined;
  /** The members of this sandbox's doubles that were taken for methods, in case one was meant as data. */
  guessed: MockFunction[] | undefined;
  /** The fake clock that ran when a rule was made. A hook may have removed it by the time of a failure. */
  fakeClock: FakeClock | undefined;
  /** What `maxCalls` limits. */
  count = 0;
  /** Native answers with a lower serial number are hidden in this sandbox, because it reset all mocks. */
  allResetAt = 0;
  /** The same, for mock functions that were reset one by one. */
  resetAt: Map<MockFunction, number> | undefined;
  private clearedCalls = 0;

  constructor(private readonly sandbox: Sandbox) {}

  /** The logs of the selected mock functions, as seen from this sandbox. */
  logsOf(selection: Selection): CallLog[] {
    const logs = new Set([...this.logs.values()].filter(({ mock }) => selection.has(mock)));
    for (const subject of selection.subjects)
      if (subject.kind === 'function') logs.add(subject.store.log(subject, this.sandbox));
    return [...logs];
  }

  /** Call this before a log takes its first call from this sandbox. */
  beginRange(log: CallLog): void {
    log.moveTo(this.sandbox);
    if (this.ranges.push({ log, from: log.args.length }) > MOST_RANGES)
      this.ranges.splice(0, MOST_RANGES / 2);
  }

  /** Under `scope: 'block'`, a test starts with the calls of the `beforeAll` hooks around it. */
  inheritSetupCalls(): void {
    for (const { group, calls } of this.sandbox.chain.toReversed()) {
      if (!group?.setups.length) continue;
      for (const log of calls?.logs.values() ?? []) {
        const own = log.mock.store.log(log.mock, this.sandbox);
        log.orders.forEach((order, index) => group.isSetupCall(order) && own.copy(log, index));
        own.inherited = own.args.length;
      }
    }
  }

  drop(logs: readonly CallLog[]): void {
    for (const log of logs) {
      const { mock, args } = log;
      this.count = Math.max(0, this.count - args.length);
      this.clearedCalls += args.length;
      log.isCleared = true;
      mock.store.dropLog(mock, this.sandbox);
      // As on a native mock, the calls of a `beforeAll` stay cleared for the tests that follow.
      if (log.inherited > 0 || this.sandbox.group)
        for (const outer of this.sandbox.chain) if (outer.group) mock.store.dropLog(mock, outer);
    }
    if (this.clearedCalls <= MOST_CLEARED_CALLS) return;
    this.clearedCalls = 0;
    this.ranges = this.ranges.filter(({ log }) => !log.isCleared);
  }
}

/** Notes a member that nothing declares, when it is first read. */
export function noteGuess(mock: MockFunction): void {
  const { creator } = mock.owner;
  mock.lastReadAt = counters.callOrder;
  if (creator.open && creator.kind !== 'root') (historyOf(creator).guessed ??= []).push(mock);
}

export function historyOf(sandbox: Sandbox): CallHistory {
  return (sandbox.calls ??= new CallHistory(sandbox));
}
