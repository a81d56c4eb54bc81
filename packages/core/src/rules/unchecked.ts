// A large table answers most calls with no look at whether its expected objects have changed. This
// makes up for it when the sandbox is verified, so that a wrong answer cannot go unnoticed.
import { ArgumentIndex } from '../arguments/argument-index';
import type { Expectation, MockFunction } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Overlooked } from './facts';
import type { RuleState } from './rule';

/** The time from one look at a table's expected objects to the next. */
export interface Period {
  /** The rules whose objects changed in it. Known once it has ended. */
  changed?: ReadonlySet<RuleState>;
}

export interface UncheckedCall {
  readonly args: readonly unknown[];
  readonly taker: RuleState;
  /** The serial number of the newest rule that there was. */
  readonly newest: number;
}

interface Table {
  /** Ends the period. */
  look(): void;
}

function overlookedAmong(
  changed: ReadonlySet<RuleState>,
  calls: readonly UncheckedCall[],
): Overlooked | undefined {
  const index = new ArgumentIndex((): RuleState[] => []);
  for (const rule of changed) index.bucketFor(rule.list?.values ?? [])[0].push(rule);
  for (const { args, taker, newest } of calls) {
    const rule = index
      .candidates(args, true)
      .flat()
      .find(({ serial, list }) => serial <= newest && list?.matches(args));
    // Where the objects of the call or of its taker have changed too, nothing can be told from them.
    if (rule && !changed.has(taker) && taker.list?.matches(args))
      return { kind: 'overlooked', mock: rule.mock, args, taker, rule };
  }
  return undefined;
}

/** The calls that one table answered unchecked in one sandbox. */
class Unchecked implements Expectation {
  readonly outlastsReset = true;
  readonly calls = new Map<Period, UncheckedCall[]>();
  reportedAt: number | undefined;

  constructor(
    readonly mock: MockFunction,
    private readonly table: Table,
  ) {}

  get missing(): number {
    return this.shortfall() ? 1 : 0;
  }

  shortfall(): Overlooked | undefined {
    this.table.look();
    for (const [{ changed }, calls] of this.calls) {
      const fact = changed && overlookedAmong(changed, calls);
      if (fact) return fact;
    }
    return undefined;
  }
}

export function noteUnchecked(
  sandbox: Sandbox,
  table: Table,
  period: Period,
  call: UncheckedCall,
): void {
  const notes = (sandbox.notes ??= new Map<object, unknown>());
  let unchecked = notes.get(table) as Unchecked | undefined;
  if (unchecked === undefined) {
    notes.set(table, (unchecked = new Unchecked(call.taker.mock, table)));
    sandbox.expectations.push(unchecked);
  }
  const calls = unchecked.calls.get(period);
  if (calls) calls.push(call);
  else unchecked.calls.set(period, [call]);
}
