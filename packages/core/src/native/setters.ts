// The native setters, such as `mockReturnValue`. Each makes a rule.
import { ArgumentList } from '../arguments/argument-list';
import { nativeAnswersIn } from '../calls/store';
import { answerWith } from '../dispatch/answer';
import { recordAndAnswer } from '../dispatch/dispatch';
import { Queue } from '../dispatch/queue';
import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { applyPendingClear } from '../host/call-order';
import type { MockFunction } from '../mock-functions/mock-function';
import { callUserCode } from '../platform/library-code';
import { counters, runner } from '../platform/state';
import { trace } from '../platform/trace';
import { isThenable, type AnyFunction } from '../platform/values';
import { resolves, returns, runChecked, type Answer } from '../rules/answers';
import { hasClassShape, runAnswerCode, runRealCode, type Invocation } from '../rules/invocation';
import { RuleState } from '../rules/rule';
import { settlesSoon } from '../rules/settlement';
import { callScope, currentLayer, currentScope } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';
import type { NativeAnswers } from './answers';

type AnswerCode = Pick<Answer, 'give' | 'implementation'>;

function construct(fn: AnyFunction, call: Invocation): unknown {
  return (call.instance = callUserCode(fn, undefined, call.args, call.newTarget));
}

function implementing(fn: unknown, setter: string): AnswerCode {
  // `mockImplementation()` is how suites silence a function.
  if (fn === undefined || fn === null) return { give: () => undefined };
  checkFunction(`${setter}(fn)`, fn, 'For a fixed value, write mockReturnValue(value).');
  const give = (call: Invocation): unknown => {
    const isConstructed =
      call.newTarget && runner.host?.constructsImplementations && fn.prototype !== undefined;
    const code = isConstructed && !hasClassShape(fn) ? (): unknown => construct(fn, call) : fn;
    return call.mock.remembersAssertions(call.scope)
      ? runChecked(code, call)
      : runAnswerCode(code, call);
  };
  return { give, implementation: fn };
}

/** A turn in the queue that is left to the other answers. */
const PASSING: AnswerCode = {
  give(call) {
    const [own, ...outer] = nativeAnswersIn(call.scope, call.mock);
    const next = outer.reduce(
      (found, answers) => found ?? answers.choose(call),
      own?.chooseUnqueued(call),
    );
    return answerWith(next, call);
  },
};

function rejecting(value: unknown): AnswerCode {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- used as given
  return { give: () => settlesSoon(Promise.reject(value), { type: 'rejected', value }) };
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

export function checkInForce(usage: string, mock: MockFunction, scope: Scope): void {
  if (mock.isInForce?.(scope) !== false) return;
  const creator = { call: 'patch', get: 'getter', set: 'setter' }[mock.access];
  throw new UsageError(
    `${usage} got ${mock.label}, which is not patched here: it was restored, or belongs to another test or ` +
      `environment. No call could reach it. Call ${creator}() again in this test.`,
  );
}

function scopeFor({ mock, setter }: SetterCall): Scope {
  applyPendingClear();
  // A drop-in's answers belong to no sandbox, so they can be set even if the current test is unknown.
  if (!mock.store.endsWithSandbox) return callScope(mock.creator);
  const scope = currentScope();
  checkInForce(`${setter}()`, mock, scope);
  return scope;
}

/** A native setter as it was called. `callee` marks the user's place on the stack. */
export interface SetterCall {
  readonly mock: MockFunction;
  readonly setter: string;
  readonly callee: AnyFunction;
}

type NativeRule = RuleState & { readonly natives: NativeAnswers };

/** @param into Where the rule will go, if not among the current layer's answers. */
function makeRule(
  call: SetterCall,
  given: readonly unknown[],
  { give, implementation, calledWithMock }: AnswerCode & Pick<Answer, 'calledWithMock'>,
  into?: NativeAnswers,
): NativeRule {
  const { mock, setter, callee } = call;
  const scope = scopeFor(call);
  const layer = currentLayer(scope.sandbox);
  let natives = into ?? mock.store.answers(mock, layer, scope);
  if (!natives) mock.store.setAnswers(mock, layer, (natives = mock.makeNativeAnswers()));
  // The runner's own helpers, such as `vi.when`, set implementations from a few frames down.
  const origin = mock.origin ?? trace(callee, setter === 'mockImplementation' ? 3 : 1);
  mock.origin = undefined;
  const rule = new RuleState(mock, layer, scope.sandbox, origin, natives);
  rule.answer = { part: setter, given, give, implementation, calledWithMock };
  // A rule that outlives its test may serve a later one. And `calledWith` alone is no answer yet.
  if (mock.store.endsWithSandbox && !calledWithMock) layer.expectations.push(rule);
  return rule as NativeRule;
}

export function setAnswer(setterCall: SetterCall, args: readonly unknown[]): void {
  const { setter } = setterCall;
  const isOnce = setter.endsWith('Once');
  const make = SETTERS[isOnce ? setter.slice(0, -'Once'.length) : setter] as typeof implementing;
  const isPassing = isOnce && make === implementing && (args[0] ?? undefined) === undefined;
  const rule = makeRule(setterCall, args, isPassing ? PASSING : make(args[0], setter));
  if (isOnce) {
    rule.isOneOff = true;
    rule.length = 1;
    (rule.natives.queue ??= new Queue()).rules.push(rule);
  } else rule.natives.setPersistent(rule);
}

function answerWithCalledWithMock(this: Answer, call: Invocation): unknown {
  return recordAndAnswer(
    { ...call, mock: this.calledWithMock as MockFunction },
    counters.callOrder,
  );
}

/** Makes a rule that hands the calls with these arguments to a new mock function. */
export function addCalledWithRule(
  setterCall: SetterCall,
  list: ArgumentList,
): [fn: AnyFunction, rule: NativeRule] {
  const calledWithMock = setterCall.mock.calledWithMock();
  const rule = makeRule(setterCall, list.written, {
    give: answerWithCalledWithMock,
    calledWithMock,
  });
  rule.list = calledWithMock.parentArgs = list;
  calledWithMock.origin = rule.origin;
  return [calledWithMock.fn, rule];
}

export function whenCalledWith(setterCall: SetterCall, args: readonly unknown[]): AnyFunction {
  const [fn, rule] = addCalledWithRule(setterCall, new ArgumentList(args, setterCall.mock));
  (rule.natives.exact ??= []).push(rule);
  return fn;
}

export function withImplementation(
  setterCall: SetterCall,
  [fn, callback]: readonly unknown[],
): unknown {
  const { mock, setter } = setterCall;
  checkFunction(`${setter}(fn, callback)`, callback, 'Give it the code to run meanwhile.');
  applyPendingClear();
  const meanwhile = mock.makeNativeAnswers();
  const rule = makeRule(setterCall, [fn], implementing(fn, setter), meanwhile);
  meanwhile.setPersistent(rule);
  const before = mock.store.answers(mock, rule.layer, rule.sandbox.scope);
  mock.store.setAnswers(mock, rule.layer, meanwhile);
  const putBack = (): void => mock.store.setAnswers(mock, rule.layer, before);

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

export function getMockImplementation(mock: MockFunction): AnyFunction | undefined {
  applyPendingClear();
  const scope = callScope(mock.creator);
  const natives = nativeAnswersIn(scope, mock).find((each) => each.hasAnswer(scope.sandbox));
  const rule = natives?.shownRule(scope.sandbox);
  // The caller may run it without our seeing that, so it counts as used.
  if (rule) rule.usage.isUsed = true;
  if (!rule && !natives?.hasFallback) return mock.defaultImplementation;

  // It may be called later, as the code behind another implementation.
  return (
    rule?.answer?.implementation ??
    function (this: unknown, ...args: unknown[]): unknown {
      const call = { mock, scope: callScope(mock.creator), self: this, args, newTarget: undefined };
      const chosen = rule ?? natives?.chooseFallback(call);
      return chosen?.answer ? chosen.answer.give(call, 0) : runRealCode(call);
    }
  );
}
