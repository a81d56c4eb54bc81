import type { RuleIndex } from '../dispatch/rule-index';
import type { NativeAnswers } from '../native/answers';
import type { Layer } from '../sandbox/layer';
import type { MockFunction } from '../sandbox/model';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import type { RuleState } from './rule';

/** The rules of one mock function in one layer. */
export class RuleSet {
  /** Those made by `when`, oldest first. */
  readonly all: RuleState[] = [];
  index: RuleIndex | undefined;
  natives: NativeAnswers | undefined;
  /** Native answers given before this serial number, here or further out, were reset. */
  resetAt = 0;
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

export function rulesIn(layer: Layer, mock: MockFunction): RuleSet | undefined {
  return layer.rules?.get(mock) as RuleSet | undefined;
}

export function ruleSetOf(layer: Layer, mock: MockFunction): RuleSet {
  let rules = rulesIn(layer, mock);
  if (rules === undefined) (layer.rules ??= new Map()).set(mock, (rules = new RuleSet()));
  return rules;
}

export function addRule(rule: RuleState): void {
  const { layer, mock } = rule;
  ruleSetOf(layer, mock).all.push(rule);
  layer.expectations.push(rule);
  if (mock.lasting !== undefined) mock.lasting.isWatched = true;
}

/** Every rule made by `when` that a call could meet, innermost layer first. */
export function visibleRules(scope: Scope, mock: MockFunction): RuleState[] {
  return scope.layers.flatMap((layer) => rulesIn(layer, mock)?.all ?? []);
}

export function seesRules({ layers, sandbox }: Scope, mock: MockFunction): boolean {
  return layers.some((layer) => rulesIn(layer, mock)?.isInPlay(sandbox));
}
