// `mockReturnValue` and its kin. Each makes a rule.
import { ArgumentList } from '../arguments/argument-list';
import { applyPendingClear } from '../calls/clear-all';
import { dispatch } from '../dispatch/dispatch';
import { Queue } from '../dispatch/queue';
import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { runner } from '../host/host';
import type { MockState } from '../mock-functions/mock-function';
import { callUserCode } from '../platform/library-code';
import { trace } from '../platform/trace';
import { isThenable, sourceOf, type AnyFunction } from '../platform/values';
import { answerOf, resolves, returns, runChecked, type Answer } from '../rules/answers';
import { runCode, runRealCode, type Invocation } from '../rules/invocation';
import { RuleState } from '../rules/rule';
import { noteSettlement } from '../rules/settlement';
import { callScope, currentLayer, currentScope } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';
import { NativeAnswers, nativesIn, nativesOf, swapNatives } from './answers';

type AnswerCode = Pick<Answer, 'give' | 'implementation'>;

function implementing(fn: unknown, setter: string): AnswerCode {
  // `mockImplementation()` is how suites silence a function.
  if (fn === undefined || fn === null) return { give: () => undefined };
  checkFunction(`${setter}(fn)`, fn, 'For a fixed value, write mockReturnValue(value).');
  const give = (call: Invocation): unknown => {
    if (call.newTarget && /^class\b/.test(sourceOf(fn))) return runCode(fn, call);
    // A suite that has only changed its import may rely on an assertion's being swallowed.
    return call.mock.lasting ? callUserCode(fn, call.self, call.args) : runChecked(fn, call);
  };
  return { give, implementation: fn };
}

/** A turn in the queue that is left to the other answers. */
const PASSING: AnswerCode = {
  give(call) {
    const next = nativesIn(call.scope, call.mock)?.chooseUnqueued(call);
    return next ? answerOf(next, call, next.take(call.scope.sandbox)) : runRealCode(call);
  },
};

function rejecting(value: unknown): AnswerCode {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- used as given
  return { give: () => noteSettlement(Promise.reject(value), { type: 'rejected', value }) };
}

function throwing(value: unknown): AnswerCode {
  return {
    give(): never {
      throw value;
    },
  };
}

/** Each also has a `Once` form. */
export const SETTERS: Readonly<Record<string, (given: unknown, setter: string) => AnswerCode>> = {
  mockReturnValue: returns,
  mockResolvedValue: resolves,
  mockRejectedValue: rejecting,
  mockThrow: throwing,
  mockImplementation: implementing,
  mockReturnThis: () => ({ give: (call) => call.self }),
};

export function checkInForce(usage: string, mock: MockState, scope: Scope): void {
  if (mock.isInForce?.(scope) !== false) return;
  const creator = { call: 'patch', get: 'getter', set: 'setter' }[mock.access];
  throw new UsageError(
    `${usage} got ${mock.label}, which is not patched here: it was restored, or belongs to another test or ` +
      `environment. No call could reach it. Call ${creator}() again in this test.`,
  );
}

/** A drop-in's answers belong to no sandbox, so it does not matter which one is meant. */
function scopeFor(mock: MockState, setter: string): Scope {
  applyPendingClear();
  if (mock.lasting) return callScope(mock.creator);
  const scope = currentScope();
  checkInForce(`${setter}()`, mock, scope);
  return scope;
}

/** A native setter as it was called. `callee` marks the user's place on the stack. */
export interface SetterCall {
  readonly mock: MockState;
  readonly setter: string;
  readonly callee: AnyFunction;
}

function makeRule(
  { mock, setter, callee }: SetterCall,
  given: readonly unknown[],
  code: AnswerCode & Pick<Answer, 'calledWithMock'>,
  into?: NativeAnswers,
): [RuleState, NativeAnswers] {
  const scope = scopeFor(mock, setter);
  const layer = currentLayer(scope.sandbox);
  const natives = into ?? nativesOf(scope, layer, mock);
  // The runner's own helpers, such as `vi.when`, set implementations from a few frames down.
  const origin = mock.origin ?? trace(callee, setter === 'mockImplementation' ? 3 : 1);
  mock.origin = undefined;
  const rule = new RuleState(mock, layer, scope.sandbox, origin, natives);
  const { give, implementation, calledWithMock } = code;
  rule.answer = { part: setter, given, give, implementation, calledWithMock };
  // A drop-in's may serve later tests, and one that only gives a mock function is no answer yet.
  if (!mock.lasting && !calledWithMock) layer.expectations.push(rule);
  return [rule, natives];
}

export function setAnswer(setterCall: SetterCall, args: readonly unknown[]): void {
  const { setter } = setterCall;
  const isOnce = setter.endsWith('Once');
  const make = SETTERS[isOnce ? setter.slice(0, -'Once'.length) : setter] as typeof implementing;
  const isPassing = isOnce && make === implementing && (args[0] ?? undefined) === undefined;
  const [rule, natives] = makeRule(setterCall, args, isPassing ? PASSING : make(args[0], setter));
  if (isOnce) {
    rule.isOneOff = true;
    rule.length = 1;
    (natives.queue ??= new Queue()).rules.push(rule);
  } else {
    natives.persistentAnswer = rule;
    natives.isRouting = false;
  }
}

function answerWithCalledWithMock(this: Answer, call: Invocation): unknown {
  return dispatch({ ...call, mock: this.calledWithMock as MockState });
}

/** Makes a rule that hands the calls with these arguments to a new mock function. */
export function addCalledWithRule(
  setterCall: SetterCall,
  list: ArgumentList,
): [fn: AnyFunction, rule: RuleState, natives: NativeAnswers] {
  const calledWithMock = setterCall.mock.calledWithMock();
  const [rule, natives] = makeRule(setterCall, list.written, {
    give: answerWithCalledWithMock,
    calledWithMock,
  });
  rule.list = calledWithMock.parentArgs = list;
  calledWithMock.origin = rule.origin;
  return [calledWithMock.fn, rule, natives];
}

export function whenCalledWith(setterCall: SetterCall, args: readonly unknown[]): AnyFunction {
  const [fn, rule, natives] = addCalledWithRule(
    setterCall,
    new ArgumentList(args, setterCall.mock),
  );
  (natives.exact ??= []).push(rule);
  return fn;
}

export function withImplementation(
  setterCall: SetterCall,
  [fn, callback]: readonly unknown[],
): unknown {
  const { mock, setter } = setterCall;
  checkFunction(`${setter}(fn, callback)`, callback, 'Give it the code to run meanwhile.');
  applyPendingClear();
  const meanwhile = new NativeAnswers();
  const [rule] = makeRule(setterCall, [fn], implementing(fn, setter), meanwhile);
  meanwhile.persistentAnswer = rule;
  const before = swapNatives(rule.layer, mock, meanwhile);
  const putBack = (): void => {
    if (mock.lasting ?? rule.layer.open) swapNatives(rule.layer, mock, before);
  };

  let result: unknown;
  try {
    result = callUserCode(callback);
  } finally {
    if (!isThenable(result)) putBack();
  }
  if (!isThenable(result)) return mock.fn;
  return Promise.resolve(result)
    .finally(putBack)
    .then(() => mock.fn);
}

/** The rule that `getMockImplementation()` speaks of. */
export function shownRule(natives: NativeAnswers, scope: Scope): RuleState | undefined {
  const queued = runner.host?.showsQueuedAnswer ? natives.queue?.first(scope.sandbox) : undefined;
  const rule = queued ?? natives.persistentAnswer;
  const isEmpty =
    rule?.answer?.part.startsWith('mockImplementation') && !rule.answer.implementation;
  return isEmpty ? undefined : rule;
}

export function getMockImplementation(mock: MockState): AnyFunction | undefined {
  applyPendingClear();
  const natives = nativesIn(callScope(mock.creator), mock);
  const rule = natives && shownRule(natives, callScope(mock.creator));
  if (!rule && !natives?.isRouting) return mock.lasting && mock.realCode();

  // It may be called later, as the code behind another implementation.
  return (
    rule?.answer?.implementation ??
    function (this: unknown, ...args: unknown[]): unknown {
      const call = { mock, scope: callScope(mock.creator), self: this, args, newTarget: undefined };
      const chosen = rule ?? natives?.route(call);
      return chosen ? answerOf(chosen, call, 0) : runRealCode(call);
    }
  );
}
