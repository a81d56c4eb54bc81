import { announceCreation, hasListeners } from '../calls/listeners';
import { identityOf, type Identity } from '../host/identity';
import { violation } from '../ledger/violations';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { state } from '../platform/state';
import type { AnyFunction, Key } from '../platform/values';
import { callScope } from '../sandbox/current';
import type { Subject } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Scoped } from '../sandbox/scoped';
import type { MockFunction } from './mock-function';

export interface MemberList {
  /** For `explain`. */
  mockFunctions(): MockFunction[];
  /** The doubles and mock functions among its values, and the native mocks. */
  held(): unknown[];
}

/** What the mock functions of one double, or of one patched object, have in common. */
export class Double implements Identity {
  readonly kind = 'double';
  /** The object that the user holds. It is set as soon as it exists. */
  target: object = this;
  /** The sandbox that made the double. */
  readonly creator: Sandbox = callScope().sandbox;
  /** Undefined for a real object. */
  members: MemberList | undefined;
  forwarded: Scoped<object> | undefined;
  holder: object | undefined;
  private calledWithDouble: Double | undefined;

  /** @param isReal Whether the target is a real object, and so prints and compares as itself. */
  constructor(
    private readonly given: string,
    private readonly isStrict: boolean,
    readonly isReal = false,
  ) {}

  /** Whether a call that no rule takes fails. */
  get strict(): boolean {
    return this.isStrict;
  }

  /** The function that made it, for `explain`. */
  get maker(): string {
    return this.isReal ? 'partial' : this.takesCounts ? 'mock' : 'stub';
  }

  get name(): string {
    return this.given;
  }

  /** The name that a test would give its variable, if we can guess it. */
  get variable(): string | undefined {
    return /^[A-Za-z][a-z]\w*$/.test(this.name)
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
  get calledWithOwner(): Double {
    if (this.calledWithDouble?.creator !== callScope().sandbox)
      this.calledWithDouble = new Double('', false);
    return this.calledWithDouble;
  }

  /** The doubles and mock functions that it holds, whoever made them. */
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

/** What the library knows of a double or mock function. */
export function subjectOf(value: unknown): Subject | undefined {
  const identity = identityOf(value);
  const isSubject = identity?.kind === 'double' || identity?.kind === 'function';
  if (isSubject) return identity as Subject;
  return state.modules?.get(value as object) ?? state.adoptedMocks?.get(value as object);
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
      throw violation(callScope().sandbox, { kind: 'no forward method', mock });
    const result = callUserCode(method as AnyFunction, target, args);
    if (result !== target) return result;
    return identityOf(this) ? this : mock.owner.target;
  };
}
