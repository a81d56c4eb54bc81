// The way of a call: it is recorded in its sandbox, a rule is chosen, and the rule answers.
import { copyArguments } from '../arguments/copy';
import type { MockwrightError } from '../failures/errors';
import { runner } from '../host/host';
import { world } from '../sandbox/current';
import { followClearedMocks } from '../sandbox/life-cycle';
import { announceCall, hasListeners } from '../sandbox/listeners';
import type { Sandbox } from '../sandbox/sandbox';
import { shared } from '../platform/shared';
import { answerOf } from './answers';
import { chooseRule } from './choose';
import { advance } from './in-order';
import { runRealCode, type Invocation } from './invocation';
import { oneTooMany, runaway, uncomparableCall, unexpectedCall } from './refusals';
import type { RuleState } from './rule';
import { rulesIn } from './rule-set';
import { watchSettlement } from './settlement';
import { timed } from './timing';

type Copies = Map<unknown, unknown>;

/** The order of calls where no runner keeps one. */
const order = shared('order', () => ({ latest: 0 }));

/** @param maker The sandbox that made the double. */
export function dispatch(call: Invocation, maker: Sandbox | undefined): unknown {
  const { sandbox, environments } = call.scope;
  followClearedMocks();
  if (sandbox.callCount >= sandbox.options.maxCalls) throw refuse(call, runaway(sandbox));

  const copies: Copies | undefined = sandbox.options.copyArguments ? new Map() : undefined;
  const recorded = copies ? copyArguments(call.args, copies) : call.args;
  const log = sandbox.logOf(call.mock);
  const index = log.begin(
    recorded,
    runner.host?.nextCallOrder() ?? ++order.latest,
    call.self,
    environments,
  );
  sandbox.callCount++;
  try {
    const result = respond(call, maker, copies);
    log.returned(index, result);
    watchSettlement(result);
    return result;
  } catch (error) {
    log.threw(index, error);
    throw error;
  } finally {
    if (hasListeners(sandbox)) announceCall(sandbox, log, index);
  }
}

function refuse({ scope, mock }: Invocation, error: MockwrightError): MockwrightError {
  return scope.sandbox.remember(mock, error);
}

function respond(
  call: Invocation,
  maker: Sandbox | undefined,
  copies: Copies | undefined,
): unknown {
  let rule: RuleState | undefined;
  try {
    rule = chooseRule(call);
  } catch (error) {
    // Taking this for a mismatch would let the call slip past a never().
    throw refuse(call, uncomparableCall(call, error));
  }
  if (rule === undefined) return respondWithoutRule(call, maker);
  if (rule.hasRoom(call.scope.sandbox)) return take(rule, call, copies);
  if (call.mock.owner.strict) throw refuse(call, oneTooMany(call, rule));
  return undefined;
}

function respondWithoutRule(call: Invocation, maker: Sandbox | undefined): unknown {
  const { mock, scope } = call;
  if (!mock.owner.strict) return runRealCode(call);
  const seesRules = scope.layers.some((layer) => rulesIn(layer, mock) !== undefined);
  if (!seesRules && mock.realCode()) return runRealCode(call);

  const ended = maker?.test?.open === false ? maker.test : undefined;
  const note = ended
    ? `The double was made in ${ended.name === undefined ? 'a sandbox' : `"${ended.name}"`}, which has ended, ` +
      'and its rules ended with it. Is an await missing there?'
    : '';
  const error = unexpectedCall(call, note);
  // What is left of a test that timed out is no fault of the test that runs now.
  const isRemains = ended?.abandoned && !world.storage.getStore()?.sandbox.test?.open;
  throw isRemains ? error : refuse(call, error);
}

function take(rule: RuleState, call: Invocation, copies: Copies | undefined): unknown {
  const { sandbox } = call.scope;
  const disorder = rule.sequences && advance(rule, rule.sequences, call);
  // A call out of order still counts, or it would be reported again as missing.
  const turn = rule.take(sandbox);
  if (disorder) throw refuse(call, disorder);

  const { list, timing } = rule;
  if (list?.sightings) {
    for (const [captor, value] of list.sightings)
      captor.keepFromRule(copies?.get(value) ?? value, sandbox);
    list.sightings = undefined;
  }
  return timing === undefined ? answerOf(rule, call, turn) : timed(timing, rule, call, turn);
}
