import type { CallLog } from '../calls/call-log';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { runner } from '../platform/state';
import type { Bag } from '../platform/values';
import { settlementOf } from '../rules/settlement';
import type { CallResult } from '../sandbox/model';

type Result = { type: CallResult<unknown>['type']; value: unknown };

/** The lists of a `mock` record. As on a native mock, a test may edit or replace any of them. */
export class MockRecord {
  readonly record: MockLists;
  /** The result of each call in the log, wherever the test's edits have moved it in `results`. */
  private readonly results: Result[] = [];

  constructor(private readonly log: CallLog) {
    // Its fields are its own, so that equality and snapshots see them.
    const record = {
      get calls(): unknown[][] {
        return log.args;
      },
      set calls(calls: unknown[][]) {
        log.args = calls;
      },
      contexts: [],
      instances: [],
      invocationCallOrder: [],
      get lastCall(): unknown[] | undefined {
        return log.args.at(-1);
      },
      results: [],
    };
    const { host } = runner;
    this.record = Object.defineProperties(record, {
      settledResults: {
        enumerable: host?.readsSettledResults === true,
        get: () => this.record.results.map((result) => settlementOf(result as CallResult<unknown>)),
      },
      ...host?.spying?.record,
    });
    for (const index of log.args.keys()) this.add(index);
  }

  add(index: number): void {
    const { log, record } = this;
    const { self } = log.circumstances(index);
    // Indexes, not `push`, which the test may have patched.
    record.results[record.results.length] = this.results[index] = { ...log.result(index) };
    record.contexts[record.contexts.length] = record.instances[record.instances.length] = self;
    record.invocationCallOrder[record.invocationCallOrder.length] = log.orders[index] ?? 0;
  }

  update(index: number): void {
    const [result, { type, value }] = [this.results[index], this.log.result(index)];
    if (result) [result.type, result.value] = [type, value];
  }

  /** A call with `new` has made its instance. */
  replaceSelf(before: unknown, instance: unknown): void {
    for (const list of [this.record.contexts, this.record.instances]) {
      const at = list.lastIndexOf(before);
      if (at >= 0) list[at] = instance;
    }
  }
}

interface MockLists {
  calls: unknown[][];
  contexts: unknown[];
  instances: unknown[];
  invocationCallOrder: number[];
  results: Result[];
}

export function recordOf(log: CallLog): object {
  return (log.view ??= new MockRecord(log)).record;
}

/** The `mock` property that the runners' spy matchers read. */
export function mockProperty(mock: MockFunction): object {
  if (!runner.host?.keepsRecord) return recordOf(mock.log);
  return (mock.liveRecord ??= liveRecordOf(mock));
}

/** A record that always shows the mock function's current calls. */
function liveRecordOf(mock: MockFunction): object {
  const live = {};
  for (const [key, { enumerable }] of Object.entries(
    Object.getOwnPropertyDescriptors(recordOf(mock.log)),
  )) {
    Object.defineProperty(live, key, {
      enumerable,
      get: asLibraryCode((): unknown => (recordOf(mock.log) as Bag)[key]),
      set: asLibraryCode((value: unknown) => void Reflect.set(recordOf(mock.log), key, value)),
    });
  }
  return live;
}
