import type { ArgumentList } from '../arguments/argument-list';
import type { CallLog } from '../calls/call-log';
import { applyPendingClear } from '../calls/clear-all';
import { dispatch } from '../dispatch/dispatch';
import type { Lasting } from '../drop-in/store';
import { printKey } from '../failures/print';
import { runner } from '../host/host';
import { stamp } from '../host/identity';
import { mockPrototype } from '../native/methods';
import { libraryCode } from '../platform/library-code';
import type { Trace } from '../platform/trace';
import type { AnyFunction, Key } from '../platform/values';
import { runRealCode } from '../rules/invocation';
import { callScope } from '../sandbox/current';
import type { MockFunction, Subject } from '../sandbox/model';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { subjectsAmong, type DoubleState, type MemberList } from './double';

const { defineProperty, setPrototypeOf } = Object;

/** A mock function as the library sees it. Subclasses say what code is behind it. */
export class MockState implements MockFunction {
  readonly kind = 'function';
  fn: AnyFunction;
  /** Whether no class shows the member, so that it was only taken for a method. */
  isGuess = false;
  /** Whether a native spy has wrapped it, and so may put it back when it is restored. */
  isSpiedOn = false;
  hasHadCount = false;
  /** The members below it, on a deep double. */
  members: MemberList | undefined;
  lasting: Lasting | undefined;
  parentMock: MockFunction | undefined;
  parentArgs: ArgumentList | undefined;
  /** For a branch with no answer yet, the place of its `calledWith`. The two make one rule. */
  origin: Trace | undefined;
  /** The mock function's `mockName`. */
  givenName: string | undefined;

  /** @param givenPath What follows the owner's name in the label, if not the member's key. */
  constructor(
    readonly owner: DoubleState,
    readonly member: Key,
    readonly access: MockFunction['access'],
    private readonly code: AnyFunction | undefined,
    private readonly givenPath?: string,
  ) {
    this.fn = makeFunction(this, code);
  }

  get original(): AnyFunction | undefined {
    return this.code;
  }

  get path(): string {
    return this.givenPath ?? printKey(this.member);
  }

  get label(): string {
    return this.parentMock?.label ?? this.owner.name + this.path;
  }

  get printed(): string {
    return `[${this.owner.takesCounts ? 'mock' : 'stub'} ${this.label}]`;
  }

  get creator(): Sandbox | undefined {
    return this.owner.creator;
  }

  /** The prototype of the function that the user holds. */
  get mockPrototype(): object {
    return mockPrototype;
  }

  realCode(): AnyFunction | undefined {
    return this.code;
  }

  parts(): Subject[] {
    return subjectsAmong(this.members);
  }

  /** The scope of the running call, or undefined if it should reach the real code unrecorded. */
  scopeOfCall(): Scope | undefined {
    return callScope(this.creator);
  }

  /** Whether calls made in this scope come to the mock function at all. */
  isInForce?(scope: Scope): boolean;

  /** Ends a patch early. */
  restore?(): void;

  /** The calls that can be seen from the current sandbox. */
  get log(): CallLog {
    applyPendingClear();
    return callScope(this.creator).sandbox.logOf(this);
  }

  dropCalls(): void {
    callScope(this.creator).sandbox.dropCalls([this.log]);
  }

  /** The mock function that the native `calledWith` and `whenCalledWith` return. */
  calledWithMock(): MockState {
    const calledWithMock = new MockState(
      this.owner.calledWithOwner,
      this.member,
      'call',
      undefined,
    );
    calledWithMock.parentMock = this;
    return calledWithMock;
  }
}

function noticeSpy(mock: MockState): PropertyDescriptor {
  return {
    configurable: true,
    get(): object {
      mock.isSpiedOn = true;
      return {};
    },
  };
}

function makeFunction(mock: MockState, code: AnyFunction | undefined): AnyFunction {
  const name = typeof mock.member === 'string' ? mock.member : mock.member.toString();
  // The computed key names the function, at less cost than redefining `name`.
  const fn = {
    [name]: function (this: unknown, ...args: unknown[]): unknown {
      libraryCode.depth++;
      try {
        const scope = mock.scopeOfCall();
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
