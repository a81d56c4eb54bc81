import { UsageError } from '../failures/errors';
import { printKey } from '../failures/print';
import { identityOf } from '../host/identity';
import { callScope } from '../sandbox/current';
import { announceCreation, hasListeners } from '../sandbox/listeners';
import type { Double, MockFunction } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Scoped } from '../sandbox/scoped';
import type { AnyFunction, Bag, Key } from '../platform/values';

const { apply } = Reflect;

/** What the mock functions of one double, or of one patched object, have in common. */
export class DoubleState implements Double {
  readonly kind = 'double';
  /** Set as soon as the object exists. */
  target: object = this;
  /** The sandbox that made the double. */
  readonly maker: Sandbox = callScope().sandbox;
  /** Undefined for a real object. */
  members: { mockFunctions(): MockFunction[] } | undefined;
  forwarded: Scoped<object> | undefined;

  /** @param isReal Whether the target is a real object, and so prints and compares as itself. */
  constructor(
    readonly name: string,
    readonly strict: boolean,
    readonly isReal = false,
  ) {}

  get printed(): string | undefined {
    return this.isReal ? undefined : `[${this.strict ? 'mock' : 'stub'} ${this.name}]`;
  }

  /** The object that `forward` has put behind the double, for the current call. */
  forwardTarget(): object | undefined {
    return this.forwarded?.in(callScope(this.maker));
  }

  /** Tells the `onCreate` listeners of the new double, and returns it. */
  announce<T>(args: unknown[] = []): T {
    const { maker, target, name } = this;
    if (hasListeners(maker)) announceCreation(maker, { target, name, args });
    return target as T;
  }
}

export function doubleOf(value: unknown): DoubleState | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'double' ? (identity as DoubleState) : undefined;
}

/** The code that passes a call on to the method of a `forward` target. */
export function forwardingCode(mock: MockFunction, target: object, key: Key): AnyFunction {
  return (...args: unknown[]): unknown => {
    const method = (target as Bag)[key];
    if (typeof method === 'function') return apply(method, target, args);
    const error = new UsageError(
      `${mock.label} was called, but the target given to forward() has no method ${printKey(key).replace(/^\./, '')}. ` +
        'Add it to the target, or give the call a rule with when().',
    );
    throw callScope().sandbox.remember(mock, error);
  };
}
