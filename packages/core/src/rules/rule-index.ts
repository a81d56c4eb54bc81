import { ArgumentIndex } from '../arguments/argument-index';
import { Line } from './line';
import type { RuleState } from './rule';

// Below this, looking at every rule is as quick as looking one up.
export const WORTH_AN_INDEX = 12;

/** The rules that expect the same leaves, by the part that each can play in a choice. Oldest first. */
export class Bucket {
  /** All but the one-offs. */
  rules: RuleState[] | undefined;
  ceilings: RuleState[] | undefined;
  oneOffs: Line | undefined;
  waiting: Line | undefined;

  /** Its one rule, if it has no other and that is no one-off. */
  get only(): RuleState | undefined {
    return this.oneOffs === undefined && this.rules?.length === 1 ? this.rules[0] : undefined;
  }

  add(rule: RuleState): void {
    if (rule.isOneOff) return void (this.oneOffs ??= new Line()).rules.push(rule);
    // Most buckets hold one rule, and an array that has been pushed to keeps room for many.
    if (this.rules) this.rules.push(rule);
    else this.rules = [rule];
    if (rule.isCeiling || rule.most === 0) (this.ceilings ??= []).push(rule);
    if (rule.isLimited || rule.due > 0) (this.waiting ??= new Line()).rules.push(rule);
  }
}

/**
 * Finds, among many rules, the few that a call could match. A rule is sorted at the first call after
 * it was made, when it has all its parts.
 */
export class RuleIndex {
  private index = new ArgumentIndex(() => new Bucket());
  private sorted = 0;
  private changeable = new Set<RuleState>();

  /** @param rules A list that only grows. */
  constructor(private readonly rules: readonly RuleState[]) {}

  discard(): void {
    this.index = new ArgumentIndex(() => new Bucket());
    this.sorted = 0;
    this.changeable = new Set();
  }

  /**
   * What `choose` finds in the buckets for a call.
   *
   * A test may change an expected object at any time, and the rule follows it. Looking at them all
   * before each call would cost what the index saves, so in a large table that is done only when no
   * rule on an object has taken the call.
   */
  search<C extends { readonly args: readonly unknown[] }>(
    call: C,
    isNarrow: boolean,
    choose: (buckets: readonly Bucket[], call: C) => RuleState | undefined,
  ): RuleState | undefined {
    const { isSmall } = this.index;
    if (isSmall && this.index.isStale) this.discard();
    const rule = choose(this.candidates(call.args, isNarrow), call);
    if (isSmall || (rule && this.changeable.has(rule)) || !this.index.isStale) return rule;
    this.discard();
    return choose(this.candidates(call.args, isNarrow), call);
  }

  private candidates(args: readonly unknown[], isNarrow: boolean): readonly Bucket[] {
    for (; this.sorted < this.rules.length; this.sorted++) {
      const rule = this.rules[this.sorted] as RuleState;
      const [bucket, isChangeable] = this.index.bucketFor(rule.list?.values ?? []);
      bucket.add(rule);
      if (isChangeable) this.changeable.add(rule);
      rule.sortedBy = this;
    }
    return this.index.candidates(args, isNarrow);
  }
}
