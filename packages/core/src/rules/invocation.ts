import type { MockFunction } from '../mock-functions/mock-function';
import { callUserCode } from '../platform/library-code';
import { inheritedKeys, isClass, isObject, type AnyFunction, type Bag } from '../platform/values';
import type { Scope } from '../sandbox/sandbox';

/** A call on its way to an answer. */
export interface Invocation {
  readonly mock: MockFunction;
  readonly scope: Scope;
  readonly self: unknown;
  readonly args: unknown[];
  /** Set for a call with `new`. */
  readonly newTarget: AnyFunction | undefined;
  /** Set once real code has made an instance for it. */
  instance?: unknown;
  /** Under `copyArguments`, each object among the arguments with its recorded copy. */
  copies?: Map<unknown, unknown>;
}

/** Runs real code the way that its mock function was called: with `this`, or with `new`. */
export function runCode(code: AnyFunction, call: Omit<Invocation, 'scope'>): unknown {
  const newTarget =
    call.newTarget ?? (isClass(code) ? call.mock.hiddenNewTarget?.(call.self) : undefined);
  if (newTarget === undefined) return callUserCode(code, call.self, call.args);
  const type = newTarget === call.mock.fn ? code : newTarget;
  return (call.instance = callUserCode(code, undefined, call.args, type));
}

/**
 * Runs an answer or a native implementation. A class is constructed as itself, so that the instance has
 * its methods.
 */
export function runAnswerCode(code: AnyFunction, call: Invocation): unknown {
  const isNew = call.newTarget ?? call.mock.hiddenNewTarget?.(call.self);
  if (!isNew || !hasClassShape(code)) return callUserCode(code, call.self, call.args);
  return (call.instance = callUserCode(code, undefined, call.args, code));
}

/** Whether it is a class, as written or as a compiler rewrites it. */
export function hasClassShape(code: AnyFunction): boolean {
  const prototype: unknown = code.prototype;
  return (
    isClass(code) ||
    (isObject(prototype) && inheritedKeys(prototype).length > 0 && !isGeneratorFunction(code))
  );
}

const isGeneratorFunction = (code: object): boolean =>
  String((code as Bag)[Symbol.toStringTag]).endsWith('GeneratorFunction');

/** What a call gives when nothing says otherwise: the real code's result, if there is any. */
export function runRealCode(call: Omit<Invocation, 'scope'>): unknown {
  const code = call.mock.realCode();
  return code === undefined ? undefined : runCode(code, call);
}
