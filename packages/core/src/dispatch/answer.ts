// What a call gets once its rule is chosen: the rule's answer, the real code, `undefined` or an error.
import type { CallLog, Miss } from '../calls/call-log';
import { innermostAnswers } from '../calls/store';
import type { Unexpected } from '../ledger/facts';
import { Ledger } from '../ledger/ledger';
import { counters } from '../platform/state';
import { advance } from '../rules/in-order';
import { runRealCode, type Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { seesRules } from '../rules/rule-set';
import { timed } from '../rules/timing';
import { world } from '../sandbox/current';
import { chooseNative, refuse } from './choose';

const NO_ANSWERS: Miss = { missed: undefined };

export function answer(
  call: Invocation,
  rule: RuleState | undefined,
  log: CallLog,
  index: number,
): unknown {
  const { mock, scope } = call;
  if (rule?.hasRoom(scope.sandbox)) {
    log.takenBy(index, rule);
    return take(rule, call);
  }
  const isFailure = mock.owner.strict
    ? !mock.realCode() || seesRules(scope, mock)
    : rule?.most !== undefined;
  const isReal = !isFailure && !rule && mock.realCode() !== undefined;
  log.takenBy(
    index,
    isFailure || isReal ? undefined : (innermostAnswers(scope, mock) ?? NO_ANSWERS),
  );
  if (isFailure)
    throw rule ? refuse(call, { kind: 'too many', mock, call, rule }) : unexpected(call);
  counters.decisions++;
  return isReal ? runRealCode(call) : undefined;
}

function unexpected(call: Invocation): unknown {
  const fact: Unexpected = { kind: 'unexpected', mock: call.mock, call };
  // Code left over from a test that timed out is not the fault of the test that runs now.
  const isLeftOver =
    call.mock.creator?.test?.abandoned && !world.storage.getStore()?.sandbox.test?.open;
  if (!isLeftOver) return refuse(call, fact);
  counters.decisions++;
  return new Ledger().write(fact);
}

function take(rule: RuleState, call: Invocation): unknown {
  const { sandbox } = call.scope;
  const disorder = rule.sequences && advance(rule, rule.sequences, call);
  const error = disorder && refuse(call, disorder);
  // A call out of order still counts, or it would be reported again as missing.
  const turn = rule.take(sandbox);
  if (disorder) throw error;
  counters.decisions++;

  const { list, timing } = rule;
  if (list?.captures) {
    // A chain's captors keep their values at its last step.
    for (const [captor, value] of rule.chainEnd ? [] : list.captures)
      captor.keepFromRule(call.copies?.get(value) ?? value, sandbox);
    list.captures = undefined;
  }
  return timing === undefined
    ? answerOf(rule, call, turn)
    : timed(timing, rule, call, () => answerOf(rule, call, turn));
}

function answerOf(rule: RuleState, call: Invocation, turn: number): unknown {
  if (rule.answer !== undefined) {
    const result = rule.answer.give(call, turn);
    return rule.chain ? rule.chain.guardResult(result, call) : result;
  }
  // A rule that took the call away from the native answers, or from a longer chain, still lets them answer it.
  const native = call.mock.goesBeforeNativeAnswers(rule) ? chooseNative(call) : undefined;
  return answerWith(rule.mock.continuation?.linkRule(call) ?? native, call);
}

/** Answers with a native setter's rule or, if there is none, with the real code. */
export function answerWith(native: RuleState | undefined, call: Invocation): unknown {
  return native?.answer
    ? native.answer.give(call, native.take(call.scope.sandbox))
    : runRealCode(call);
}
