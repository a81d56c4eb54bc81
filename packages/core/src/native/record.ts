import type { CallLog } from '../calls/call-log';
import { runner } from '../platform/state';
import { settlementOf } from '../rules/settlement';

/** Keeps a mock function's `mock` property in step with its calls. */
export class MockRecord {
  readonly record: object;
  private readonly results: unknown[] = [];
  private readonly contexts: unknown[] = [];

  constructor(private readonly log: CallLog) {
    // Its fields are its own, so that equality and snapshots see them.
    this.record = {
      get calls(): unknown[][] {
        return log.args;
      },
      set calls(calls: unknown[][]) {
        log.args = calls;
      },
      contexts: this.contexts,
      instances: this.contexts,
      invocationCallOrder: log.orders,
      get lastCall(): unknown[] | undefined {
        return log.args.at(-1);
      },
      results: this.results,
    };
    const { host } = runner;
    Object.defineProperties(this.record, {
      settledResults: {
        enumerable: host?.readsSettledResults === true,
        get: () => log.args.map((_, index) => settlementOf(log.result(index))),
      },
      ...host?.spying?.record,
    });
    for (const index of log.args.keys()) this.update(index);
  }

  update(index: number): void {
    this.results[index] = this.log.result(index);
    this.contexts[index] = this.log.circumstances(index).self;
  }
}

/** The `mock` property that the runners' spy matchers read. */
export function recordOf(log: CallLog): object {
  return (log.view ??= new MockRecord(log)).record;
}
