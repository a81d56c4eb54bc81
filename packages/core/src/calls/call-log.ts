import type { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import type { MockRecord } from '../native/record';
import { isObject } from '../platform/values';
import type { RuleState } from '../rules/rule';
import type { Lists } from '../runner-mocks/native-record';
import type { Call, CallResult, Environment } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';

const INCOMPLETE = {};

class Thrown {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  get error(): unknown {
    return this.#error;
  }

  /** Unlike `instanceof`, this asks a returned proxy nothing. */
  static is(outcome: object): outcome is Thrown {
    return #error in outcome;
  }
}

/** A call that returned `undefined` because it had no answer. */
export interface Miss {
  /** The native answers that were in force at the time, since a hook may reset them. */
  readonly missed: NativeAnswers | undefined;
}

/** What happened to a call. Undefined if it was refused, or ran the real code. */
export type Taker = RuleState | Miss | undefined;

const testIdOf = (sandbox: Sandbox): number => (sandbox.test ?? sandbox).id;

interface Circumstances {
  readonly self: unknown;
  readonly environments: readonly Environment[];
}

/**
 * The calls to one mock function in one sandbox. They are kept as columns, not as an object for each call,
 * which would double the memory. Records are built on demand.
 */
export class CallLog {
  args: unknown[][] = [];
  orders: number[] = [];
  /** The mock function's `mock` property, once it has been read. Each change to the log updates it. */
  view: MockRecord | undefined;
  /** For a function of a module, the native mock's own record of these calls. */
  nativeLists: Lists | undefined;
  /** The sandbox of the latest call. */
  lastSandbox: Sandbox | undefined;
  /** Whether it has been dropped, and is kept only to explain a failure. */
  isCleared = false;
  /** How many calls at its start are copies of those made in `beforeAll` hooks. */
  inherited = 0;
  /** In a log that outlasts its sandboxes, each index at which another test began to make the calls. */
  private tests: [from: number, test: number][] | undefined;
  private outcomes: unknown[] = [];
  /** The `this` and environments of the first call. Most calls share them; the rest are in `unusual`. */
  private usual: Circumstances | undefined;
  private unusual: Map<number, Circumstances> | undefined;
  /** What took every call so far. Once two calls differ, `takers` has an entry for each. */
  private taker: Taker;
  private takers: Taker[] | undefined;

  constructor(readonly mock: MockFunction) {}

  /** Records a call before it runs, and returns its index. */
  begin(
    args: unknown[],
    order: number,
    self: unknown,
    environments: readonly Environment[],
  ): number {
    const index = this.args.length;
    const usual = (this.usual ??= { self, environments });
    if (usual.self !== self || usual.environments !== environments) {
      (this.unusual ??= new Map()).set(index, { self, environments });
    } else this.unusual?.delete(index);
    if (index === 0 && this.view === undefined) {
      // Many logs hold one call, and an empty array that is added to reserves room for 17 items.
      this.args = [args];
      this.orders = [order];
      this.outcomes = [INCOMPLETE];
    } else {
      this.args[index] = args;
      this.orders[index] = order;
      this.outcomes[index] = INCOMPLETE;
      this.view?.add(index);
    }
    return index;
  }

  /** Notes the sandbox that the next calls come from. */
  moveTo(sandbox: Sandbox): void {
    this.lastSandbox = sandbox;
    if (!this.mock.store.endsWithSandbox)
      (this.tests ??= []).push([this.args.length, testIdOf(sandbox)]);
  }

  /** The indexes of the calls that a sandbox's test made itself. */
  ownIndexes(sandbox: Sandbox): number[] {
    const all = [...this.args.keys()];
    const { tests } = this;
    if (tests === undefined) return all.slice(this.inherited);
    return tests.flatMap(([from, test], at) =>
      test === testIdOf(sandbox) ? all.slice(from, tests[at + 1]?.[0]) : [],
    );
  }

  /** Records a call that another log has. */
  copy(from: CallLog, at: number): number {
    const { self, environments } = from.circumstances(at);
    const index = this.begin(from.args[at] ?? [], from.orders[at] ?? 0, self, environments);
    this.takenBy(index, from.takerOf(at));
    this.returned(index, from.outcomes[at]);
    return index;
  }

  takenBy(index: number, taker: Taker): void {
    if (this.takers !== undefined) this.takers[index] = taker;
    else if (index === 0) this.taker = taker;
    else if (taker !== this.taker) this.takers = [...Array<Taker>(index).fill(this.taker), taker];
  }

  takerOf(index: number): Taker {
    return this.takers === undefined ? this.taker : this.takers[index];
  }

  /** Notes the instance that a call with `new` made. */
  made(index: number, instance: unknown): void {
    const before = this.circumstances(index);
    (this.unusual ??= new Map()).set(index, { ...before, self: instance });
    this.view?.replaceSelf(before.self, instance);
  }

  returned(index: number, value: unknown): void {
    this.outcomes[index] = value;
    this.view?.update(index);
  }

  threw(index: number, error: unknown): void {
    this.returned(index, new Thrown(error));
  }

  result(index: number): CallResult<unknown> {
    const outcome = this.outcomes[index];
    if (outcome === INCOMPLETE) return { type: 'incomplete', value: undefined };
    if (isObject(outcome) && Thrown.is(outcome)) return { type: 'throw', value: outcome.error };
    return { type: 'return', value: outcome };
  }

  circumstances(index: number): Circumstances {
    return this.unusual?.get(index) ?? (this.usual as Circumstances);
  }

  call(index: number): Call {
    const { owner, member } = this.mock;
    const { self, environments } = this.circumstances(index);
    // A patch on a prototype is called on the instances.
    const isInstance = isObject(self) && Object.prototype.isPrototypeOf.call(owner.target, self);
    return {
      target: isInstance ? self : owner.target,
      name: owner.name,
      member,
      args: this.args[index] as unknown[],
      result: this.result(index),
      environment: environments[0],
    };
  }
}
