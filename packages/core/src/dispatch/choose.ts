// Which rule decides a call. docs/rules.md gives the same steps in words.
import { runner } from '../host/host';
import { resetSerial } from '../native/answers';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { rulesIn, type RuleSet } from '../rules/rule-set';
import type { Layer } from '../sandbox/layer';
import { RuleIndex, WORTH_AN_INDEX, type Bucket } from './rule-index';

type Choice = RuleState | undefined;

/** The rule that decides a call. If it has no room, the call is one too many. */
export function chooseRule(call: Invocation, defaults: boolean): Choice {
  const { layers } = call.scope;
  for (let depth = 0; depth < layers.length; depth++) {
    const layer = layers[depth] as Layer;
    const rule = chooseInLayer(layer, call, defaults);
    if (rule === undefined) continue;
    return layer.environment === undefined ? rule : (testsNever(call, defaults) ?? rule);
  }
  return undefined;
}

/** A test's `never()` holds in its environments too. */
function testsNever(call: Invocation, defaults: boolean): Choice {
  for (const sandbox of call.scope.sandbox.chain) {
    const rule = sandbox.test && chooseInLayer(sandbox, call, defaults);
    if (rule) return rule.most === 0 ? rule : undefined;
  }
  return undefined;
}

function chooseInLayer(layer: Layer, call: Invocation, defaults: boolean): Choice {
  const rules = rulesIn(layer, call.mock);
  if (rules === undefined) return undefined;
  const rule = chooseInSet(rules, call, defaults);
  const { natives } = rules;
  if (natives === undefined || defaults || natives.serial < resetSerial(call.scope, call.mock))
    return rule;
  return weigh(rule, natives.choose(call), call);
}

function chooseInSet(rules: RuleSet, call: Invocation, defaults: boolean): Choice {
  const { all } = rules;
  const only = all[0];
  if (all.length === 1 && only?.isOneOff === false)
    return matches(only, call, defaults) ? only : undefined;
  if (all.length < WORTH_AN_INDEX) return chooseAmong(all, call, defaults);

  // A user's equality tester may find two different leaves equal.
  const isNarrow = runner.host?.hasUserTesters() !== true;
  const choose = defaults ? chooseDefaultInBuckets : chooseInBuckets;
  return (rules.index ??= new RuleIndex(all)).search(call, isNarrow, choose);
}

function matches({ isDefault, list }: RuleState, call: Invocation, defaults: boolean): boolean {
  return isDefault === defaults && (list === undefined || list.matches(call.args));
}

function chooseAmong(rules: readonly RuleState[], call: Invocation, defaults: boolean): Choice {
  const { sandbox } = call.scope;
  let oneOff: Choice, barring: Choice, waiting: Choice, newest: Choice;
  for (const rule of rules) {
    if (rule.isOneOff) {
      if (!oneOff && rule.hasRoom(sandbox) && matches(rule, call, defaults)) oneOff = rule;
    } else if (matches(rule, call, defaults)) {
      if (rule.most === 0) return rule;
      if (rule.isBlocking) barring ??= rule;
      if (rule.isWaiting(sandbox)) waiting ??= rule;
      newest = rule;
    }
  }
  return oneOff ?? barring ?? waiting ?? newest;
}

const older = (a: Choice, b: Choice): Choice => (a && (!b || a.serial < b.serial) ? a : b);
const newer = (a: Choice, b: Choice): Choice => (a && (!b || a.serial > b.serial) ? a : b);

/** The same choice as `chooseAmong` makes, with no look at the rules that cannot win. */
function chooseInBuckets(buckets: readonly Bucket[], call: Invocation, defaults = false): Choice {
  const only = buckets.length === 1 ? buckets[0]?.only : undefined;
  if (only === undefined) return chooseByParts(buckets, call, defaults);
  return matches(only, call, defaults) ? only : undefined;
}

function chooseDefaultInBuckets(buckets: readonly Bucket[], call: Invocation): Choice {
  return chooseInBuckets(buckets, call, true);
}

function chooseByParts(buckets: readonly Bucket[], call: Invocation, defaults: boolean): Choice {
  const { sandbox } = call.scope;
  const accepts = (rule: RuleState): boolean => matches(rule, call, defaults);
  let never: Choice, oneOff: Choice, barring: Choice, waiting: Choice, newest: Choice;
  for (const bucket of buckets) {
    for (const rule of bucket.hardLimits ?? []) {
      if (!rule.isBlocking || !accepts(rule)) continue;
      if (rule.most === 0) never = older(never, rule);
      else barring = older(barring, rule);
    }
    oneOff = older(oneOff, bucket.oneOffs?.first(sandbox, accepts));
    waiting = older(waiting, bucket.waiting?.first(sandbox, accepts));
  }
  const chosen = never ?? oneOff ?? barring ?? waiting;
  if (chosen) return chosen;
  for (const { rules } of buckets) newest = newer(newest, rules?.findLast(accepts));
  return newest;
}

/** Between a rule made by `when` and a native setter's: a one-off, or else an ordinary rule. */
export function weigh(rule: Choice, native: Choice, call: Invocation): Choice {
  if (!rule || !native || rule.most === 0) return rule ?? native;
  if (rule.isOneOff) return native.isOneOff ? older(rule, native) : rule;
  if (native.isOneOff) return native;
  return rule.isBlocking || rule.isWaiting(call.scope.sandbox) ? rule : newer(rule, native);
}
