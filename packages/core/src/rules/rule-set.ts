import { historyOf } from '../calls/history';
import type { RuleIndex } from '../dispatch/rule-index';
import { currentFakeClock } from '../host/fake-clock';
import type { MockFunction } from '../mock-functions/mock-function';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import type { RuleState } from './rule';

/** The rules of one mock function in one layer. */
export class RuleSet {
  /** Those made by `when`, oldest first. */
  readonly all: RuleState[] = [];
  index: RuleIndex | undefined;

  /** How many rules at the front were found to be used-up one-offs, and for which test. */
  private spent = 0;
  private spentIn: Sandbox | undefined;

  /** Whether any rule made by `when` has not stepped aside. */
  isInPlay(sandbox: Sandbox): boolean {
    if (this.spentIn !== sandbox.test) [this.spentIn, this.spent] = [sandbox.test, 0];
    for (; this.spent < this.all.length; this.spent++) {
      const rule = this.all[this.spent] as RuleState;
      if (!rule.isOneOff || rule.hasRoom(sandbox)) return true;
    }
    return false;
  }
}

export function addRule(rule: RuleState): void {
  const { layer, mock } = rule;
  let rules = layer.rules?.get(mock);
  if (rules === undefined) (layer.rules ??= new Map()).set(mock, (rules = new RuleSet()));
  rules.all.push(rule);
  layer.expectations.push(rule);
  mock.lastRuleIn = rule.sandbox;
  historyOf(rule.sandbox).fakeClock ??= currentFakeClock();
}

/** Every rule made by `when` that a call could meet, innermost layer first. */
export function visibleRules(scope: Scope, mock: MockFunction): RuleState[] {
  const own = scope.layers.flatMap((layer) => layer.rules?.get(mock)?.all ?? []);
  return mock.inherited ? [...own, ...visibleRules(scope, mock.inherited)] : own;
}

export function seesRules(scope: Scope, mock: MockFunction | undefined): boolean {
  if (mock === undefined) return false;
  return (
    scope.layers.some((layer) => layer.rules?.get(mock)?.isInPlay(scope.sandbox)) ||
    seesRules(scope, mock.inherited) ||
    seesRules(scope, mock.continuation?.links)
  );
}
