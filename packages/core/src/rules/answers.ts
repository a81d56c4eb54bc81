import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print, printArguments } from '../failures/print';
import { escaped, isAssertionError, violation } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { kinds } from '../platform';
import { callUserCode } from '../platform/library-code';
import { isAsyncFunction, isThenable, type AnyFunction } from '../platform/values';
import { runAnswerCode, runCode, type Invocation } from './invocation';
import { observe, settlesSoon } from './settlement';

export interface Answer {
  /** The part of the rule that gave it, and what was passed to that part. */
  readonly part: string;
  readonly given: readonly unknown[];
  /** For a native setter's, the implementation that it stands for. */
  readonly implementation?: AnyFunction | undefined;
  /** For the native `calledWith` and `whenCalledWith`, the mock function that answers. */
  readonly calledWithMock?: MockFunction | undefined;
  /** @param turn How many calls the rule has answered before, in this test. */
  give(call: Invocation, turn: number): unknown;
}

export function printAnswer({ part, given }: Answer): string {
  return `${part}(${printArguments(given)})`;
}

/** Whether an answer is known, before any call, to be no promise. */
export function isNoPromise({ part, given }: Answer): boolean {
  if (['returns', 'returnsInOrder', 'returnsInCycle'].includes(part))
    return !given.every(isThenable);
  return ['throws', 'yields', 'yieldsAsync'].includes(part);
}

function toError(error: unknown): unknown {
  if (typeof error === 'string') return new Error(error);
  return typeof error === 'function'
    ? callUserCode(error as AnyFunction, undefined, [], error as AnyFunction)
    : error;
}

function checkThrowable(part: string, error: unknown): void {
  const isUsable =
    typeof error === 'function' ? error.prototype !== undefined : error !== undefined;
  if (isUsable) return;
  throw new UsageError(
    `${part}() needs an error, an error class or a message, but got ${print(error)}. ` +
      `Write ${part}(new Error('…')), or answers(fn) to make the error at the call.`,
  );
}

function checkSeries(part: string, values: readonly unknown[]): void {
  if (values.length > 0) return;
  throw new UsageError(
    `${part}() needs at least one value. Write ${part}(a, b), or never() if no call should come.`,
  );
}

function giveAsGiven(this: Answer): unknown {
  return this.given[0];
}

export function returns(value: unknown): Answer {
  return { part: 'returns', given: [value], give: giveAsGiven };
}

export function resolves(value: unknown): Answer {
  const give = (): Promise<unknown> =>
    isThenable(value)
      ? Promise.resolve(value)
      : settlesSoon(Promise.resolve(value), { type: 'fulfilled', value });
  return { part: 'resolves', given: [value], give };
}

export function throws(error: unknown): Answer {
  checkThrowable('throws', error);
  const give = (): never => {
    throw toError(error);
  };
  return { part: 'throws', given: [error], give };
}

export function rejects(error: unknown): Answer {
  checkThrowable('rejects', error);
  const give = (): Promise<never> => {
    const value = toError(error) as Error;
    return settlesSoon(Promise.reject(value), { type: 'rejected', value });
  };
  return { part: 'rejects', given: [error], give };
}

/** Runs the user's code for a call. A failed assertion in it is remembered, in case it is swallowed. */
export function runChecked(fn: AnyFunction, call: Invocation): unknown {
  const note = (error: unknown): void => {
    if (isAssertionError(error)) escaped(call.scope.sandbox, call.mock, { from: 'answer' }, error);
  };
  const rethrow = (error: unknown): never => {
    note(error);
    throw error;
  };
  let result: unknown;
  try {
    result = runAnswerCode(fn, call);
  } catch (error) {
    rethrow(error);
  }
  if (typeof result !== 'object' || !kinds.isPromise(result)) return result;
  // Nothing else holds an async function's promise, so we can return another in its place. If the code
  // under test ignores its rejection, that is still reported.
  if (isAsyncFunction(fn)) return result.then(undefined, rethrow);
  observe(result, undefined, note);
  return result;
}

export function answers(fn: unknown): Answer {
  checkFunction('answers(fn)', fn, 'For a fixed value, write returns(value).');
  return { part: 'answers', given: [fn], give: (call) => runChecked(fn, call) };
}

export function noRealCode(mock: MockFunction): string {
  return (
    `callsReal() found no real code behind ${mock.label}. Make the double with mock(Class) or partial(Class), ` +
    'back it with forward(double, target) first, or write answers(fn).'
  );
}

export function callsReal(mock: MockFunction): Answer {
  const code = (): MockFunction['original'] => mock.realCode() ?? mock.original;
  if (!code()) throw new UsageError(noRealCode(mock));
  const give = (call: Invocation): unknown => {
    const real = code();
    if (!real) throw violation(call.scope.sandbox, { kind: 'no real code', mock });
    return runCode(real, call);
  };
  return { part: 'callsReal', given: [], give };
}

export function returnsSelf(): Answer {
  return { part: 'returnsSelf', given: [], give: (call) => call.self ?? call.mock.owner.target };
}

export function series(
  part: 'returnsInOrder' | 'returnsInCycle',
  values: readonly unknown[],
): Answer {
  checkSeries(part, values);
  return { part, given: values, give: (_, turn) => values[turn % values.length] };
}

export function yields(values: readonly unknown[]): Answer {
  function* give(): Generator<unknown> {
    yield* values;
  }
  return { part: 'yields', given: values, give };
}

export function yieldsAsync(values: readonly unknown[]): Answer {
  async function* give(): AsyncGenerator<unknown> {
    for (const value of values) yield await value;
  }
  return { part: 'yieldsAsync', given: values, give };
}
