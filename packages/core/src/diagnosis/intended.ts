// Which rule an unexpected call was meant for. The report then leaves out that rule's missing call.
import { innermostAnswers } from '../calls/store';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import { closestChain } from './chains';
import { closest, differenceOf } from './difference';
import { owedSibling, ruleOfSameName } from './history';

export interface IntendedRule {
  readonly rule: RuleState;
  /** Whether it is a rule of another double with the same name, of another member, or the member's own. */
  readonly of: 'same name' | 'sibling' | 'member' | 'chain';
}

/** A member's rules, from `when` and from native setters. */
export function rulesOf({ scope, mock }: Pick<Invocation, 'scope' | 'mock'>): RuleState[] {
  return [...visibleRules(scope, mock), ...(innermostAnswers(scope, mock)?.all ?? [])];
}

/** The member's own rule that differs least from the call. */
export function closestRule(call: Invocation): RuleState | undefined {
  const rules = rulesOf(call);
  const allowing = rules.filter(({ most }) => most !== 0);
  // Among equally close rules, one that is still owed a call is the most likely.
  const likely = (allowing.length > 0 ? allowing : rules).toSorted(
    (a, b) => Math.sign(b.missing) - Math.sign(a.missing),
  );
  return closest(likely, ({ list }) => differenceOf(list, call.args))?.[0];
}

export function intendedRule(call: Invocation): IntendedRule | undefined {
  try {
    const sameName = ruleOfSameName(call);
    if (sameName) return { rule: sameName, of: 'same name' };
    const sibling = owedSibling(call);
    if (sibling?.list) return { rule: sibling, of: 'sibling' };
    const rule = closestRule(call);
    const chain = closestChain(call.scope, call);
    const isPlainCloser =
      rule && !rule.chain && differenceOf(rule.list, call.args).distance < (chain?.distance ?? 0);
    if (chain && !isPlainCloser) return { rule: chain.rule, of: 'chain' };
    return rule && { rule, of: 'member' };
  } catch {
    return undefined;
  }
}
