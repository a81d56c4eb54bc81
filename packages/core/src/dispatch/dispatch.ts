// The way of a call: it is recorded in its sandbox, a rule is chosen, and the rule answers.
import { copyArguments } from '../arguments/copy';
import type { CallLog } from '../calls/call-log';
import { nextCallOrder } from '../calls/clear-all';
import { announceCall, hasListeners } from '../calls/listeners';
import { Ledger } from '../ledger/ledger';
import { violation } from '../ledger/violations';
import { nativesIn } from '../native/answers';
import { answerOf } from '../rules/answers';
import type { RuleFact, Unexpected } from '../rules/facts';
import { advance } from '../rules/in-order';
import { runRealCode, type Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { seesRules } from '../rules/rule-set';
import { watchSettlement } from '../rules/settlement';
import { timed } from '../rules/timing';
import { isCurrentTestAmbiguous, world } from '../sandbox/current';
import { ambiguousTestError } from './ambiguous';
import { chooseRule, weigh } from './choose';
import { handleLateCall } from './late';

type Copies = Map<unknown, unknown>;

/** In a call log, stands for the taker of a call that had none. */
export class Miss {
  readonly isMiss = true;

  /** @param natives The native answers that were in force, since a hook may reset them. */
  constructor(readonly natives: object | undefined) {}
}

const BARE_MISS = new Miss(undefined);

/** How many calls have been let through or refused. */
let verdicts = 0;

export function dispatch(call: Invocation): unknown {
  const { mock, scope } = call;
  const { sandbox } = scope;
  const mayBeLate = scope.ended !== undefined || sandbox === world.root || sandbox.isIdle;
  if (mayBeLate && mock.parentMock === undefined) {
    const late = handleLateCall(call);
    if (late) return late.answer;
  }
  // A drop-in's calls and native answers belong to no test, until it is given a rule.
  if (isCurrentTestAmbiguous() && mock.lasting?.isWatched !== false)
    throw ambiguousTestError(mock, `${mock.label} was called`);
  const order = nextCallOrder();
  if (sandbox.callCount >= sandbox.options.maxCalls)
    throw refuse(call, { kind: 'runaway', mock, call });

  const copies: Copies | undefined = sandbox.options.copyArguments ? new Map() : undefined;
  const recorded = copies ? copyArguments(call.args, copies) : call.args;
  const log = sandbox.logOf(mock);
  if (log.lastSandbox !== sandbox) sandbox.beginRange(log);
  const index = log.args.length;
  const verdictsBefore = verdicts;
  try {
    log.begin(recorded, order, call.self, scope.environments);
    sandbox.callCount++;
    const result = respond(call, log, index, copies);
    if (call.newTarget !== undefined && call.instance !== undefined) log.made(index, call.instance);
    log.returned(index, result);
    watchSettlement(result);
    return result;
  } catch (error) {
    // A stack that ran out before the verdict may have no room for a call, or even for a literal.
    const isUnjudged =
      verdicts === verdictsBefore && (error as Error | undefined)?.name === 'RangeError';
    if (isUnjudged && (mock.owner.strict || mock.hasHadCount)) {
      sandbox.ledger.unjudged = call;
      sandbox.ledger.overflow = error;
    }
    if (index < log.args.length) log.threw(index, error);
    throw error;
  } finally {
    if (hasListeners(sandbox) && mock.parentMock === undefined && index < log.args.length)
      announceCall(sandbox, log, index);
  }
}

function refuse({ scope }: Invocation, fact: RuleFact): unknown {
  const error = violation(scope.sandbox, fact);
  verdicts++;
  return error;
}

function chooseOrRefuse(call: Invocation, defaults: boolean): RuleState | undefined {
  try {
    return chooseRule(call, defaults);
  } catch (error) {
    // Taking this for a mismatch would let the call slip past a never().
    throw refuse(call, { kind: 'uncomparable', mock: call.mock, call, error });
  }
}

/**
 * A rule with a count, or with no answer, takes its calls whatever a drop-in's native answers are, so
 * that adding one tightens a test. Any other is weighed against them as if they shared its layer.
 */
function chooseOnDropIn(call: Invocation, isWatched: boolean): RuleState | undefined {
  const rule = isWatched ? chooseOrRefuse(call, false) : undefined;
  if (rule && (rule.isCounted || rule.answer === undefined)) return rule;
  return weigh(rule, nativesIn(call.scope, call.mock)?.choose(call), call);
}

function respond(
  call: Invocation,
  log: CallLog,
  index: number,
  copies: Copies | undefined,
): unknown {
  const { mock, scope } = call;
  const { lasting } = mock;
  const rule =
    (lasting ? chooseOnDropIn(call, lasting.isWatched) : chooseOrRefuse(call, false)) ??
    chooseOrRefuse(call, true);
  if (rule?.hasRoom(scope.sandbox)) {
    log.takenBy(index, rule);
    return take(rule, call, copies);
  }
  const isFailure = mock.owner.strict
    ? !mock.realCode() || seesRules(scope, mock)
    : rule?.most !== undefined;
  const isReal = !isFailure && !rule && mock.realCode() !== undefined;
  log.takenBy(index, isFailure || isReal ? undefined : missOf(call));
  if (isFailure)
    throw rule ? refuse(call, { kind: 'too many', mock, call, rule }) : unexpected(call);
  verdicts++;
  return isReal ? runRealCode(call) : undefined;
}

function missOf({ scope, mock }: Invocation): Miss {
  const natives = nativesIn(scope, mock);
  return natives === undefined ? BARE_MISS : ((natives.miss ??= new Miss(natives)) as Miss);
}

function unexpected(call: Invocation): unknown {
  const fact: Unexpected = { kind: 'unexpected', mock: call.mock, call };
  // What is left of a test that timed out is no fault of the test that runs now.
  const isRemains =
    call.mock.creator?.test?.abandoned && !world.storage.getStore()?.sandbox.test?.open;
  if (!isRemains) return refuse(call, fact);
  verdicts++;
  return new Ledger().write(fact);
}

function take(rule: RuleState, call: Invocation, copies: Copies | undefined): unknown {
  const { sandbox } = call.scope;
  const disorder = rule.sequences && advance(rule, rule.sequences, call);
  const error = disorder && refuse(call, disorder);
  // A call out of order still counts, or it would be reported again as missing.
  const turn = rule.take(sandbox);
  if (disorder) throw error;
  verdicts++;

  const { list, timing } = rule;
  if (list?.captures) {
    for (const [captor, value] of list.captures)
      captor.keepFromRule(copies?.get(value) ?? value, sandbox);
    list.captures = undefined;
  }
  return timing === undefined ? answerOf(rule, call, turn) : timed(timing, rule, call, turn);
}
