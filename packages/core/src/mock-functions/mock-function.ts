import type { ArgumentList } from '../arguments/argument-list';
import type { CallLog } from '../calls/call-log';
import { historyOf } from '../calls/history';
import { SANDBOX_STORE, type MockStore } from '../calls/store';
import type { Continuation } from '../chains/continuation';
import { dispatch } from '../dispatch/dispatch';
import { printKey, quoteKey } from '../failures/print';
import { applyPendingClear } from '../host/call-order';
import { stamp, type Identity } from '../host/identity';
import { NativeAnswers } from '../native/answers';
import { mockPrototype } from '../native/methods';
import { libraryCode, runner } from '../platform/state';
import type { Trace } from '../platform/trace';
import type { AnyFunction, Key } from '../platform/values';
import { runRealCode, type Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { callScope } from '../sandbox/current';
import type { Subject } from '../sandbox/model';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { subjectsAmong, type Double, type MemberList } from './double';

const { defineProperty, setPrototypeOf } = Object;

/** A mock function as the library sees it. Subclasses say what code is behind it. */
export class MockFunction implements Identity {
  readonly kind = 'function';
  /** The function that the user holds. */
  fn: AnyFunction;
  readonly store: MockStore = SANDBOX_STORE;
  /** Whether no class declares the member, so that we only assume that it is a method. */
  isGuess = false;
  /** Whether a native spy has wrapped it, and so may put it back when the spy is restored. */
  isSpiedOn = false;
  /** For such a member, where the order of calls stood when it was last read. */
  lastReadAt = 0;
  /** The sandbox in which `when` was last used on it. */
  lastRuleIn: Sandbox | undefined;
  /** Whether any of its rules ever had a count. Without one, no call to a lenient double fails. */
  hasHadCount = false;
  /** The members below it, on a deep double. */
  members: MemberList | undefined;
  /** If the native `calledWith` or `whenCalledWith` returned it, the mock function that they were called on. */
  parentMock: MockFunction | undefined;
  /** The arguments that they were given. */
  parentArgs: ArgumentList | undefined;
  /** Where they were called, until a setter follows. The two calls make one rule. */
  origin: Trace | undefined;
  /** For the method of an instance of a mocked class, the prototype's method. Its rules hold here too. */
  inherited: MockFunction | undefined;
  /** For a step of a chain, the step before it. */
  previous: MockFunction | undefined;
  /** Set if some chain goes on from this mock function's result. */
  continuation: Continuation | undefined;
  /** The first step of the chains that read a member of this function, as `db.user.find()` does. */
  read: MockFunction | undefined;
  /** Its `mock` record, under a runner that keeps one record through every clear. */
  liveRecord: object | undefined;
  /** What `mockName` set. */
  givenName: string | undefined;

  /** @param givenPath What follows the owner's name in the label, if not the member's key. */
  constructor(
    public owner: Double,
    public member: Key,
    readonly access: 'call' | 'get' | 'set',
    private readonly code: AnyFunction | undefined,
    private readonly givenPath?: string,
  ) {
    this.fn = makeFunction(this, code);
  }

  /** The function that this one replaces. `callsReal()` runs it, and it names the parameters. */
  get original(): AnyFunction | undefined {
    return this.code;
  }

  get hasHadRule(): boolean {
    return this.lastRuleIn !== undefined;
  }

  /** How a test would refer to it, if it named its variable after the double. */
  get expression(): string {
    const { owner, fn, path, store, parentMock, access } = this;
    if (parentMock) return parentMock.expression;
    if (owner.target === fn) return (store.endsWithSandbox ? undefined : owner.variable) ?? 'fn';
    const double = owner.variable ?? 'double';
    return access === 'call' ? double + path : `${access}ter(${double}, ${quoteKey(this.member)})`;
  }

  /** What follows the owner's name in the label: `.fetch`. */
  get path(): string {
    return this.givenPath ?? printKey(this.member);
  }

  /** Its name in messages: `Api.fetch`. */
  get label(): string {
    return this.parentMock?.label ?? this.owner.name + this.path;
  }

  get printed(): string {
    return `[${this.owner.takesCounts ? 'mock' : 'stub'} ${this.label}]`;
  }

  /** The sandbox that made it, if only one did. */
  get creator(): Sandbox | undefined {
    return this.owner.creator;
  }

  /** The prototype of the function that the user holds. */
  get mockPrototype(): object {
    return mockPrototype;
  }

  /** Whether it only stands for reading a member on the way to a chain's first call. */
  get isPlainRead(): boolean {
    return false;
  }

  /** Whether its calls are checked for lateness, and for coming from an ambiguous test. */
  get isChecked(): boolean {
    return true;
  }

  /** What `getMockName()` returns until `mockName` is called. */
  get defaultName(): string {
    return this.label;
  }

  /** What `getMockImplementation()` returns if no native setter was used. */
  get defaultImplementation(): AnyFunction | undefined {
    return undefined;
  }

  /** Whether a rule made by `when` takes the calls that it matches, whatever the native answers are. */
  goesBeforeNativeAnswers(rule: RuleState): boolean {
    return rule.answer === undefined && rule.isCounted;
  }

  /** Whether an assertion that fails in a native setter's implementation fails the test if it is caught. */
  remembersAssertions(_scope: Scope): boolean {
    return true;
  }

  makeNativeAnswers(): NativeAnswers {
    return new NativeAnswers();
  }

  /** The code that runs if a call can see no rule. */
  realCode(): AnyFunction | undefined {
    return this.code;
  }

  parts(): Subject[] {
    return subjectsAmong(this.members);
  }

  /** The scope of the running call, or undefined if it should reach the real code unrecorded. */
  scopeOfCall(_self?: unknown): Scope | undefined {
    return callScope(this.creator);
  }

  /** Whether calls made in this scope come to the mock function at all. */
  isInForce?(scope: Scope): boolean;

  /** The class that `new` was used on, where a runner calls its implementation without `new`. */
  hiddenNewTarget?(self: unknown): AnyFunction | undefined;

  /** Runs before a call is recorded. */
  beforeCall?(call: Invocation): void;

  /** Runs after a call, whether it returned or threw. */
  afterCall?(call: Invocation, log: CallLog, index: number): void;

  /** Ends a patch early. */
  restore?(): void;

  /** The calls that can be seen from the current sandbox. */
  get log(): CallLog {
    applyPendingClear();
    return this.store.log(this, callScope(this.creator).sandbox);
  }

  dropCalls(): void {
    historyOf(callScope(this.creator).sandbox).drop([this.log]);
  }

  /** What `mockReset()` does. */
  reset(): void {
    this.dropCalls();
    this.givenName = undefined;
    this.store.resetAnswers(this, callScope(this.creator).sandbox);
  }

  /** What the end of a `using` block does. */
  dispose(): void {
    if (this.restore) this.restore();
    else this.reset();
  }

  /** The mock function that the native `calledWith` and `whenCalledWith` return. */
  calledWithMock(): MockFunction {
    const mock = this.makeCalledWithMock(this.owner.calledWithOwner);
    mock.parentMock = this;
    return mock;
  }

  protected makeCalledWithMock(owner: Double): MockFunction {
    return new MockFunction(owner, this.member, 'call', undefined);
  }
}

function noticeSpy(mock: MockFunction): PropertyDescriptor {
  return {
    configurable: true,
    get(): object {
      mock.isSpiedOn = true;
      return {};
    },
  };
}

function makeFunction(mock: MockFunction, code: AnyFunction | undefined): AnyFunction {
  const name = typeof mock.member === 'string' ? mock.member : mock.member.toString();
  // The computed key names the function, at less cost than redefining `name`.
  const fn = {
    [name]: function (this: unknown, ...args: unknown[]): unknown {
      libraryCode.depth++;
      try {
        const scope = mock.scopeOfCall(this);
        const newTarget = new.target as AnyFunction | undefined;
        if (scope === undefined) return runRealCode({ mock, self: this, args, newTarget });
        return dispatch({ mock, scope, self: this, args, newTarget });
      } finally {
        libraryCode.depth--;
      }
    },
  }[name] as AnyFunction;
  stamp(fn, mock);
  if (runner.host?.spying) defineProperty(fn, runner.host.spying.stateKey, noticeSpy(mock));
  if (code !== undefined && code.length > 0) defineProperty(fn, 'length', { value: code.length });
  return setPrototypeOf(fn, mock.mockPrototype) as AnyFunction;
}
