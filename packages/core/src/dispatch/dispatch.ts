// The path of every call to a mock function: attribute, record, choose, answer.
import { copyArguments } from '../arguments/copy';
import { setStepBefore, stepBefore } from '../arguments/steps';
import type { CallLog } from '../calls/call-log';
import { historyOf } from '../calls/history';
import { announceCall, hasListeners } from '../calls/listeners';
import { nextCallOrder } from '../host/call-order';
import { activity, counters, runner } from '../platform/state';
import { isObject } from '../platform/values';
import { runRealCode, type Invocation } from '../rules/invocation';
import { watchSettlement } from '../rules/settlement';
import { isCurrentTestAmbiguous, world } from '../sandbox/current';
import { ambiguousTestError } from './ambiguous';
import { answer } from './answer';
import { choose, refuse } from './choose';
import { handleLateCall } from './late';

export function dispatch(call: Invocation): unknown {
  if (activity.isDiagnosing) return preview(call);
  const late = checkAttribution(call);
  return late ? late.answer : recordAndAnswer(call, countCall(call));
}

/** What a getter or a predicate gets while a message is worked out. Only a fixed value is safe to give. */
function preview(call: Invocation): unknown {
  const rule = choose(call);
  if (rule?.answer)
    return /^(returns$|mockReturnValue)/.test(rule.answer.part) ? rule.answer.given[0] : undefined;
  return call.mock.access === 'get' ? runRealCode(call) : undefined;
}

/** Checks that the call belongs to a running test. Returns the answer for one that does not. */
function checkAttribution(call: Invocation): { answer: unknown } | undefined {
  const { mock, scope } = call;
  const mayBeLate =
    scope.ended !== undefined || scope.sandbox === world.root || scope.sandbox.isIdle;
  const late = mayBeLate ? handleLateCall(call) : undefined;
  if (late === undefined && isCurrentTestAmbiguous() && mock.isChecked)
    throw ambiguousTestError(mock, `${mock.label} was called`);
  return late;
}

/** Counts the call against `maxCalls`, and returns its position among all calls. */
function countCall(call: Invocation): number {
  const { sandbox } = call.scope;
  const order = nextCallOrder();
  const history = historyOf(sandbox);
  if (history.count >= sandbox.options.maxCalls)
    throw refuse(call, { kind: 'runaway', mock: call.mock, call });
  history.count++;
  return order;
}

/** The steps after attribution. */
export function recordAndAnswer(call: Invocation, order: number): unknown {
  const { mock, scope } = call;
  const { sandbox } = scope;
  const log = mock.store.log(mock, sandbox);
  const index = log.args.length;
  const { decisions } = counters;
  // Read now, since `strict` is a getter, and the `catch` below may have no room to call it.
  const canFail = mock.owner.strict || mock.hasHadCount;
  try {
    mock.beforeCall?.(call);
    record(call, log, order);
    const rule = choose(call);
    const result = answer(call, rule, log, index);

    if (call.instance !== undefined) log.made(index, call.instance);
    log.returned(index, isRecordedAsInstance(call, result) ? call.self : result);
    watchSettlement(result);
    return result;
  } catch (error) {
    // The stack overflowed before the call was accepted or refused. There may be no room for another
    // function call here, so we only store the call and the error. The ledger reports them later.
    const isUndecided =
      counters.decisions === decisions && (error as Error | undefined)?.name === 'RangeError';
    if (isUndecided && canFail) {
      sandbox.ledger.undecided = call;
      sandbox.ledger.overflow = error;
    }
    if (index < log.args.length) log.threw(index, error);
    throw error;
  } finally {
    if (index < log.args.length) {
      mock.afterCall?.(call, log, index);
      if (hasListeners(sandbox) && mock.parentMock === undefined) announceCall(sandbox, log, index);
    }
  }
}

function isRecordedAsInstance({ mock, newTarget, self }: Invocation, result: unknown): boolean {
  const isNew = (newTarget ?? mock.hiddenNewTarget?.(self)) !== undefined;
  return isNew && !isObject(result) && runner.host?.recordsInstanceAsResult === true;
}

function record(call: Invocation, log: CallLog, order: number): void {
  const { sandbox, environments } = call.scope;
  const args = sandbox.options.copyArguments
    ? copyArguments(call.args, (call.copies = new Map()))
    : call.args;
  if (args !== call.args) setStepBefore(args, stepBefore(call.args));
  if (log.lastSandbox !== sandbox) historyOf(sandbox).beginRange(log);
  log.begin(args, order, call.self, environments);
}
