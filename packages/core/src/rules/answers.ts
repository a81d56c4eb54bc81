import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print, printArguments } from '../failures/print';
import type { MockFunction } from '../sandbox/model';
import { isThenable } from '../platform/values';
import { runCode, runRealCode, type Invocation } from './invocation';
import { noteSettlement } from './settlement';

const { apply } = Reflect;

export interface Answer {
  /** The part of the rule that gave it, and what was passed to that part. */
  readonly part: string;
  readonly given: readonly unknown[];
  /** @param turn How many calls the rule has answered before, in this test. */
  give(call: Invocation, turn: number): unknown;
}

/** A rule's answer to a call, before any timing. */
export function answerOf(
  { answer }: { answer: Answer | undefined },
  call: Invocation,
  turn: number,
): unknown {
  return answer === undefined ? runRealCode(call) : answer.give(call, turn);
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
  return typeof error === 'function' ? new (error as new () => unknown)() : error;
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

export function returns(value: unknown): Answer {
  return { part: 'returns', given: [value], give: () => value };
}

export function resolves(value: unknown): Answer {
  const give = (): Promise<unknown> =>
    isThenable(value)
      ? Promise.resolve(value)
      : noteSettlement(Promise.resolve(value), { type: 'fulfilled', value });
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
    return noteSettlement(Promise.reject(value), { type: 'rejected', value });
  };
  return { part: 'rejects', given: [error], give };
}

export function answers(fn: unknown): Answer {
  checkFunction('answers(fn)', fn, 'For a fixed value, write returns(value).');
  return { part: 'answers', given: [fn], give: (call): unknown => apply(fn, call.self, call.args) };
}

export function callsReal(mock: MockFunction): Answer {
  const code = (): MockFunction['original'] => mock.realCode() ?? mock.original;
  const missing = (): UsageError =>
    new UsageError(
      `callsReal() found no real code behind ${mock.label}. Make the double with mock(Class) or partial(Class), ` +
        'back it with forward(double, target) first, or write answers(fn).',
    );
  if (!code()) throw missing();
  const give = (call: Invocation): unknown => {
    const real = code();
    if (!real) throw call.scope.sandbox.remember(mock, missing());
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
