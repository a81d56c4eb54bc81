// The `mock` record of a native mock that has rules.
import type { CallLog } from '../calls/call-log';
import { historyOf } from '../calls/history';
import { UsageError } from '../failures/errors';
import { recordOf } from '../native/record';
import { asLibraryCode } from '../platform/library-code';
import { counters, state } from '../platform/state';
import { hidden, type AnyFunction } from '../platform/values';
import { settlementOf } from '../rules/settlement';
import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { ownCallsOf, type AdoptedMock } from './adopt';

const LISTS = [
  'calls',
  'contexts',
  'instances',
  'invocationCallOrder',
  'results',
  'settledResults',
] as const;
type Field = (typeof LISTS)[number];
export type Lists = Record<Field, unknown[]>;

// Shared, because Vitest puts the same call in the records of an instance's mock and its prototype's.
const seen = (state.seenNativeCalls ??= new WeakSet());

/** How far each list of calls has been scanned: its last call at the time when its mock was given rules. */
const lastEarlierCalls = new WeakMap<unknown[], unknown>();

/** A shared mock may have the calls of thousands of tests, so each is looked at only once. */
function newCallsIn(calls: unknown[]): unknown[] {
  return calls.slice(calls.lastIndexOf(lastEarlierCalls.get(calls)) + 1);
}

function append(lists: Lists, log: CallLog, index: number): void {
  const args = log.args[index] as unknown[];
  const { self } = log.circumstances(index);
  seen.add(args);
  lists.calls.push(args);
  lists.contexts.push(self);
  lists.instances.push(self);
  lists.invocationCallOrder.push(log.orders[index]);
  lists.results.push(log.result(index));
  lists.settledResults.push(settlementOf(log.result(index)));
}

export class NativeRecord {
  /** Each list of calls that the native mock has had, since clearing it starts a new one. */
  private readonly callLists = new Set<unknown[]>();
  /** While the record is split by sandbox, the record and its original fields. */
  private split: { record: object; fields: PropertyDescriptorMap } | undefined;

  constructor(private readonly mock: AdoptedMock) {}

  /** Remembers the current list of calls, so that any that bypassed the rules can be found. */
  keep(): void {
    this.callLists.add(this.nativeCalls());
  }

  /** Call this when the native mock has passed a call on to us. */
  noteCallSeen(): void {
    seen.add((this.nativeCalls().at(-1) as object | undefined) ?? {});
    this.staySplit();
  }

  /** Under Jest, clearing a mock gives it a new record, which may have been read or called since. */
  staySplit(): void {
    const record = this.mock.native.mock;
    if (!this.split || this.split.record === record) return;
    const { log } = this.mock;
    const lists = { settledResults: [], ...record } as unknown as Lists;
    log.nativeLists = log.args.length === 0 ? lists : undefined;
    this.splitBySandbox();
  }

  countUnseenCalls(): number {
    return [...this.callLists].flatMap(newCallsIn).filter((call) => !seen.has(call as object))
      .length;
  }

  /** Copies the current test's earlier calls into our log. */
  importCalls(): void {
    const { native, log } = this.mock;
    const { calls, results, contexts, invocationCallOrder } = native.mock;
    const { sandbox } = callScope();
    const history = historyOf(sandbox);
    const own = ownCallsOf(native, sandbox);

    history.beginRange(log);
    for (const at of own) {
      const order = invocationCallOrder[at] ?? 0;
      const index = log.begin(calls[at] ?? [], order, contexts[at], sandbox.scope.environments);
      history.count++;
      // Rules made from now on must come after these calls.
      counters.callOrder = Math.max(counters.callOrder, order);
      const { type, value } = results[at] ?? {};
      if (type === 'return') log.returned(index, value);
      if (type === 'throw') log.threw(index, value);
    }
    for (const args of newCallsIn(calls)) seen.add(args as object);
    lastEarlierCalls.set(calls, calls.at(-1));
  }

  /** Adds a call that did not come through the native mock. */
  add(sandbox: Sandbox, from: CallLog, at: number): void {
    this.staySplit();
    const log = this.mock.store.log(this.mock, sandbox);
    const index = log.copy(from, at);
    if (log.nativeLists) append(log.nativeLists, log, index);
  }

  /** Gives each sandbox its own lists in the record, both to read and for the native mock to add to. */
  splitBySandbox(): void {
    const { mock } = this;
    const record = mock.native.mock;
    if (this.split?.record === record) return;
    this.keep();
    const fields: PropertyDescriptorMap = {};
    for (const key of [...LISTS, 'lastCall'] as const) {
      const field = Object.getOwnPropertyDescriptor(record, key) as PropertyDescriptor & {
        get?: AnyFunction;
      };
      if (!field && key !== 'lastCall') continue;
      if (field?.configurable === false) throw new UsageError(UNSUPPORTED);
      const original = (fields[key] = field ?? hidden(undefined));
      const read = (): unknown => {
        if (!mock.isInModule) return original.get ? original.get.call(record) : original.value;
        // Vitest 3 keeps its lists to itself, so there the record shows ours.
        const lists = fields.calls?.get ? (recordOf(mock.log) as Lists) : this.listsOf(mock.log);
        return key === 'lastCall' ? lists.calls.at(-1) : lists[key];
      };
      const write = (value: unknown[]): void => {
        if (key !== 'lastCall' && mock.isInModule) this.listsOf(mock.log)[key] = value;
        else if (!original.get) original.value = value;
      };
      Object.defineProperty(record, key, {
        get: asLibraryCode(read),
        set: asLibraryCode(write),
        configurable: true,
      });
    }
    this.split = { record, fields };
  }

  stopSplitting(): void {
    if (this.split) Object.defineProperties(this.split.record, this.split.fields);
    this.split = undefined;
    this.keep();
  }

  private nativeCalls(): unknown[] {
    const field: { get?: AnyFunction } | undefined = this.split?.fields.calls;
    return field?.get
      ? (field.get.call(this.split?.record) as unknown[])
      : this.mock.native.mock.calls;
  }

  /** The lists that the native mock fills for one sandbox. They start with what our log has. */
  private listsOf(log: CallLog): Lists {
    if (log.nativeLists) return log.nativeLists;
    const lists = Object.fromEntries(LISTS.map((key) => [key, []])) as unknown as Lists;
    for (const index of log.args.keys()) append(lists, log, index);
    this.callLists.add(lists.calls);
    return (log.nativeLists = lists);
  }
}

const UNSUPPORTED =
  "mock.module() cannot work with this runner: its mocks' records cannot be changed. Give single functions rules with when().";
