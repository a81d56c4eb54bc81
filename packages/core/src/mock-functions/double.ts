import { announceCreation, hasListeners } from '../calls/listeners';
import { identityOf } from '../host/identity';
import { violation } from '../ledger/violations';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { shared } from '../platform/shared';
import type { AnyFunction, Key } from '../platform/values';
import type { NoCode } from '../rules/facts';
import { callScope } from '../sandbox/current';
import type { Double, MockFunction, Subject } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Scoped } from '../sandbox/scoped';

export interface MemberList {
  /** For `explain`. */
  mockFunctions(): MockFunction[];
  /** The doubles and mock functions among its values, and the native mocks. */
  held(): unknown[];
}

/** What the mock functions of one double, or of one patched object, have in common. */
export class DoubleState implements Double {
  readonly kind = 'double';
  /** Set as soon as the object exists. */
  target: object = this;
  /** The sandbox that made the double. */
  readonly creator: Sandbox = callScope().sandbox;
  /** Undefined for a real object. */
  members: MemberList | undefined;
  forwarded: Scoped<object> | undefined;
  holder: object | undefined;
  private calledWithDouble: DoubleState | undefined;

  /** @param isReal Whether the target is a real object, and so prints and compares as itself. */
  constructor(
    private readonly given: string,
    readonly strict: boolean,
    readonly isReal = false,
  ) {}

  get name(): string {
    return this.given;
  }

  get variable(): string | undefined {
    return /^[A-Z][a-z]\w*$/.test(this.name)
      ? this.name.replace(/^./, (first) => first.toLowerCase())
      : undefined;
  }

  get takesCounts(): boolean {
    return this.strict;
  }

  get printed(): string | undefined {
    return this.isReal ? undefined : `[${this.takesCounts ? 'mock' : 'stub'} ${this.name}]`;
  }

  /** The lenient owner of the mock functions that `calledWith` gives in this sandbox. */
  get calledWithOwner(): DoubleState {
    if (this.calledWithDouble?.creator !== callScope().sandbox)
      this.calledWithDouble = new DoubleState('', false);
    return this.calledWithDouble;
  }

  parts(): Subject[] {
    return subjectsAmong(this.members);
  }

  /** The object that `forward` has put behind the double, for the current call. */
  forwardTarget(): object | undefined {
    return this.forwarded?.in(callScope(this.creator));
  }

  /** Tells the `onCreate` listeners of the new double, and returns it. */
  announce<T>(args?: unknown[]): T {
    const { creator, target } = this;
    if (hasListeners(creator))
      announceCreation(creator, { target, name: this.name, args: args ?? [] });
    return target as T;
  }
}

export function doubleOf(value: unknown): DoubleState | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'double' ? (identity as DoubleState) : undefined;
}

/** The mock functions that stand behind native mocks while those have rules. */
export const adopted = shared('adopted', () => new WeakMap<object, MockFunction>());

/** What the library knows of a double or mock function. */
export function subjectOf(value: unknown): Subject | undefined {
  const identity = identityOf(value);
  const isSubject = identity?.kind === 'double' || identity?.kind === 'function';
  return isSubject ? (identity as Subject) : adopted.get(value as object);
}

export function subjectsAmong(members: MemberList | undefined): Subject[] {
  return members?.held().flatMap((value) => subjectOf(value) ?? []) ?? [];
}

/**
 * The code that passes a call on to the method of a `forward` target. Where that returns the target,
 * for a chain of calls, the chain stays on the double.
 */
export function forwardingCode(mock: MockFunction, target: object, key: Key): AnyFunction {
  return function (this: unknown, ...args: unknown[]): unknown {
    const method = readUserProperty(target, key);
    if (typeof method !== 'function')
      throw violation<NoCode>(callScope().sandbox, { kind: 'no forward method', mock });
    const result = callUserCode(method as AnyFunction, target, args);
    if (result !== target) return result;
    return identityOf(this) ? this : mock.owner.target;
  };
}
