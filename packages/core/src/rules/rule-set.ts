import { runner } from '../host/host';
import type { Layer } from '../sandbox/layer';
import type { MockFunction } from '../sandbox/model';
import type { Scope } from '../sandbox/sandbox';
import { isObject } from '../platform/values';
import type { RuleState } from './rule';

// Below this, looking at every rule is as quick as looking one up.
const WORTH_AN_INDEX = 8;

/** For each primitive value of one argument, the rules that could match it, oldest first. */
interface Index {
  readonly position: number;
  readonly byValue: Map<unknown, RuleState[]>;
  /** The rules that expect no primitive there, and so could match any value. */
  readonly others: RuleState[];
}

/** The rules of one mock function in one layer, oldest first. */
export class RuleSet {
  readonly all: RuleState[] = [];
  private index: Index | undefined;

  add(rule: RuleState): void {
    this.all.push(rule);
    this.changed();
  }

  /** To be called when a rule's arguments change. */
  changed(): void {
    this.index = undefined;
  }

  /** The rules in order, less some that cannot match these arguments. */
  candidates(args: readonly unknown[]): readonly RuleState[] {
    // A user's equality tester may find two different primitives equal.
    if (this.all.length < WORTH_AN_INDEX || runner.host?.hasUserTesters()) return this.all;
    const { position, byValue, others } = (this.index ??= buildIndex(this.all));
    const value = args[position];
    return isObject(value) ? this.all : (byValue.get(value) ?? others);
  }
}

function expectsPrimitive(rule: RuleState, position: number): boolean {
  const values = rule.list?.values ?? [];
  return position < values.length && !isObject(values[position]);
}

function buildIndex(rules: readonly RuleState[]): Index {
  const variety = [0, 1, 2].map(
    (at) =>
      new Set(
        rules.filter((rule) => expectsPrimitive(rule, at)).map((rule) => rule.list?.values[at]),
      ).size,
  );
  const position = variety.indexOf(Math.max(...variety));
  const byValue = new Map<unknown, RuleState[]>();
  const others: RuleState[] = [];
  for (const rule of rules) {
    if (expectsPrimitive(rule, position)) {
      const value = rule.list?.values[position];
      const bucket = byValue.get(value) ?? [...others];
      bucket.push(rule);
      byValue.set(value, bucket);
    } else {
      others.push(rule);
      for (const bucket of byValue.values()) bucket.push(rule);
    }
  }
  return { position, byValue, others };
}

export function rulesIn(layer: Layer, mock: MockFunction): RuleSet | undefined {
  return layer.rules?.get(mock) as RuleSet | undefined;
}

export function addRule(rule: RuleState): void {
  const { layer, mock } = rule;
  let rules = rulesIn(layer, mock);
  if (rules === undefined) (layer.rules ??= new Map()).set(mock, (rules = new RuleSet()));
  rules.add(rule);
  layer.expectations.push(rule);
}

/** Every rule that a call could meet, innermost layer first. */
export function visibleRules(scope: Scope, mock: MockFunction): RuleState[] {
  return scope.layers.flatMap((layer) => rulesIn(layer, mock)?.all ?? []);
}
