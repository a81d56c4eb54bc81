// Which rule decides a call: that of the innermost layer with a match.
import type { Fact } from '../ledger/facts';
import { violation } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { activity, counters } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import type { Layer } from '../sandbox/layer';
import { preferred } from './precedence';
import { matches, RuleIndex } from './rule-index';

type Choice = RuleState | undefined;

/** The rule that decides a call. If it has no room left, the call is one too many. */
export function choose(call: Invocation): Choice {
  const { inherited, continuation } = call.mock;
  const rule = inherited ? chooseOnInstance(call, inherited) : chooseOwn(call);
  return continuation ? continuation.choose(call, rule) : rule;
}

/** An instance's rules come before its prototype's, but the prototype's `never()` holds. */
function chooseOnInstance(call: Invocation, inherited: MockFunction): Choice {
  const theirs = choose({ ...call, mock: inherited });
  return theirs?.most === 0 ? theirs : (chooseOwn(call) ?? theirs);
}

/** The choice among the mock function's own rules and native answers. */
export function chooseOwn(call: Invocation): Choice {
  const rule = chooseRule(call, false);
  if (rule !== undefined && call.mock.goesBeforeNativeAnswers(rule)) return rule;
  return againstNativeAnswers(rule, call) ?? chooseRule(call, true);
}

/** The native answer of the innermost layer that has one for this call. */
export function chooseNative(call: Invocation): Choice {
  const { inherited } = call.mock;
  return (
    againstNativeAnswers(undefined, call) ??
    (inherited && chooseNative({ ...call, mock: inherited }))
  );
}

/** A native answer beats a rule of an outer layer, and competes with a rule of its own layer. */
function againstNativeAnswers(rule: Choice, call: Invocation): Choice {
  const { mock, scope } = call;
  const { store } = mock;
  for (let depth = 0; depth < scope.layers.length; depth++) {
    const layer = scope.layers[depth] as Layer;
    const native = store.answers(mock, layer, scope)?.choose(call);
    // A drop-in's answers belong to no layer, so they always compete with the rule.
    if (layer === rule?.layer || !store.endsWithSandbox)
      return preferred(rule, native, scope.sandbox);
    if (native !== undefined) return (layer.environment && neverRuleOfTest(call, false)) ?? native;
  }
  return rule;
}

/** @param defaults Whether to look at the `byDefault()` rules, or at the others. */
function chooseRule(call: Invocation, defaults: boolean): Choice {
  const { layers } = call.scope;
  if (!call.mock.hasHadRule) return undefined;
  for (let depth = 0; depth < layers.length; depth++) {
    const layer = layers[depth] as Layer;
    const rule = chooseInLayer(layer, call, defaults);
    if (rule !== undefined) return (layer.environment && neverRuleOfTest(call, defaults)) ?? rule;
  }
  return undefined;
}

/** A test's `never()` holds in its environments too. */
function neverRuleOfTest(call: Invocation, defaults: boolean): Choice {
  for (const sandbox of call.scope.sandbox.chain) {
    const rule = sandbox.test && chooseInLayer(sandbox, call, defaults);
    if (rule) return rule.most === 0 ? rule : undefined;
  }
  return undefined;
}

function chooseInLayer(layer: Layer, call: Invocation, defaults: boolean): Choice {
  const rules = layer.rules?.get(call.mock);
  if (rules === undefined) return undefined;
  try {
    const only = rules.all.length === 1 ? rules.all[0] : undefined;
    // With one rule and no expected object, an index has nothing to skip.
    if (only?.isOneOff === false && only.list?.hasObjects !== true)
      return matches(only, call, defaults) ? only : undefined;
    return (rules.index ??= new RuleIndex(rules.all)).choose(call, defaults);
  } catch (error) {
    if (activity.isDiagnosing) throw error;
    // Treating this as a mismatch would let the call get past a never().
    throw refuse(call, { kind: 'uncomparable', mock: call.mock, call, error });
  }
}

/** Records that a call failed, and returns the error to throw. */
export function refuse({ scope }: Invocation, fact: Fact): unknown {
  const error = violation(scope.sandbox, fact);
  counters.decisions++;
  return error;
}
