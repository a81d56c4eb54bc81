import type { MockFunction } from '../sandbox/model';
import type { Scope } from '../sandbox/sandbox';
import type { AnyFunction } from '../platform/values';

const { apply, construct } = Reflect;

/** A call on its way to an answer. */
export interface Invocation {
  readonly mock: MockFunction;
  readonly scope: Scope;
  readonly self: unknown;
  readonly args: unknown[];
  /** Set for a call with `new`. */
  readonly newTarget: AnyFunction | undefined;
}

/** Runs real code the way that its mock function was called: with `this`, or with `new`. */
export function runCode(code: AnyFunction, call: Omit<Invocation, 'scope'>): unknown {
  const { newTarget } = call;
  if (newTarget === undefined) return apply(code, call.self, call.args);
  return construct(code, call.args, newTarget === call.mock.fn ? code : newTarget);
}

/** What a call gives when nothing says otherwise: the real code's result, if there is any. */
export function runRealCode(call: Omit<Invocation, 'scope'>): unknown {
  const code = call.mock.realCode();
  return code === undefined ? undefined : runCode(code, call);
}
