// Which rule decides a call. docs/rules.md gives the same steps in words.
import type { Layer } from '../sandbox/layer';
import type { Invocation } from './invocation';
import type { RuleState } from './rule';
import { rulesIn } from './rule-set';

/** The rule that decides a call. If it has no room, the call is one too many. */
export function chooseRule(call: Invocation): RuleState | undefined {
  return chooseAmong(call, false) ?? chooseAmong(call, true);
}

function chooseAmong(call: Invocation, defaults: boolean): RuleState | undefined {
  const { layers, environments } = call.scope;
  for (let depth = 0; depth < layers.length; depth++) {
    const rule = chooseInLayer(layers[depth] as Layer, call, defaults);
    if (rule === undefined) continue;
    return depth < environments.length ? (testsNever(call, defaults) ?? rule) : rule;
  }
  return undefined;
}

/** A test's `never()` holds in its environments too. */
function testsNever(call: Invocation, defaults: boolean): RuleState | undefined {
  for (const sandbox of call.scope.sandbox.chain) {
    const rule = sandbox.test && chooseInLayer(sandbox, call, defaults);
    if (rule) return rule.most === 0 ? rule : undefined;
  }
  return undefined;
}

function chooseInLayer(layer: Layer, call: Invocation, defaults: boolean): RuleState | undefined {
  const rules = rulesIn(layer, call.mock);
  if (rules === undefined) return undefined;

  const candidates = rules.candidates(call.args);
  if (candidates.length !== 1) return chooseByCounts(candidates, call, defaults);
  const only = candidates[0] as RuleState;
  return matches(only, call, defaults) ? only : undefined;
}

function matches({ isDefault, list }: RuleState, call: Invocation, defaults: boolean): boolean {
  return isDefault === defaults && (list === undefined || list.matches(call.args));
}

function chooseByCounts(
  rules: readonly RuleState[],
  call: Invocation,
  defaults: boolean,
): RuleState | undefined {
  let usedUpCeiling: RuleState | undefined;
  let oldestWaiting: RuleState | undefined;
  let newest: RuleState | undefined;
  for (const rule of rules) {
    if (!matches(rule, call, defaults)) continue;
    if (rule.most === 0) return rule;
    if (rule.isCeiling && rule.taken === rule.most) usedUpCeiling ??= rule;
    if ((rule.isLimited || rule.taken < rule.due) && rule.hasRoom(call.scope.sandbox))
      oldestWaiting ??= rule;
    newest = rule;
  }
  return usedUpCeiling ?? oldestWaiting ?? newest;
}
