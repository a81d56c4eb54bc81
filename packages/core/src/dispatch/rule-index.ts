import { ArgumentIndex } from '../arguments/argument-index';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { noteUnchecked, type Period } from '../rules/unchecked';
import { Queue } from './queue';

// Below this, looking at every rule is as quick as looking one up.
export const WORTH_AN_INDEX = 12;

/** The rules that expect the same leaves, by the part that each can play in a choice. Oldest first. */
export class Bucket {
  /** All but the one-offs. */
  rules: RuleState[] | undefined;
  hardLimits: RuleState[] | undefined;
  oneOffs: Queue | undefined;
  waiting: Queue | undefined;

  /** Its one rule, if it has no other and that is no one-off. */
  get only(): RuleState | undefined {
    return this.oneOffs === undefined && this.rules?.length === 1 ? this.rules[0] : undefined;
  }

  add(rule: RuleState): void {
    if (rule.isOneOff) return void (this.oneOffs ??= new Queue()).rules.push(rule);
    // Most buckets hold one rule, and an array that has been pushed to keeps room for many.
    if (this.rules) this.rules.push(rule);
    else this.rules = [rule];
    if (rule.isHardLimit || rule.most === 0) (this.hardLimits ??= []).push(rule);
    if (rule.isLimited || rule.required > 0) (this.waiting ??= new Queue()).rules.push(rule);
  }
}

/**
 * Finds, among many rules, the few that a call could match. A rule is sorted at the first call after
 * it was made, when it has all its parts.
 */
export class RuleIndex {
  private index = new ArgumentIndex(() => new Bucket());
  private sorted = 0;
  /** The rules on objects that a test could change, and where each was put. */
  private changeable = new Map<RuleState, Bucket>();
  private period: Period = {};

  /** @param rules A list that only grows. */
  constructor(private readonly rules: readonly RuleState[]) {}

  discard(): void {
    const moved = [...this.changeable].filter(([rule, bucket]) => this.sort(rule)[0] !== bucket);
    this.period.changed = new Set(moved.map(([rule]) => rule));
    this.period = {};
    this.index = new ArgumentIndex(() => new Bucket());
    this.sorted = 0;
    this.changeable = new Map();
  }

  /** Sorts the rules anew if an expected object has changed. Returns whether one had. */
  look(): boolean {
    const { isStale } = this.index;
    if (isStale) this.discard();
    else this.period = {};
    return isStale;
  }

  /**
   * What `choose` finds in the buckets for a call.
   *
   * A test may change an expected object at any time, and the rule follows it. Looking at them all
   * before each call would cost what the index saves, so in a large table that waits, if a rule on an
   * object takes the call, until the sandbox is verified.
   */
  search<C extends Pick<Invocation, 'args' | 'scope'>>(
    call: C,
    isNarrow: boolean,
    choose: (buckets: readonly Bucket[], call: C) => RuleState | undefined,
  ): RuleState | undefined {
    const { args } = call;
    const isSure = this.index.isSmall;
    if (isSure && this.index.isStale) this.discard();
    const taker = choose(this.candidates(args, isNarrow), call);
    if (isSure) return taker;
    if (!taker || !isNarrow || !this.changeable.has(taker))
      return this.look() ? choose(this.candidates(args, isNarrow), call) : taker;
    const { serial: newest } = this.rules.at(-1) as RuleState;
    noteUnchecked(call.scope.sandbox, this, this.period, { args, taker, newest });
    return taker;
  }

  private sort({ list }: RuleState): [bucket: Bucket, isChangeable: boolean] {
    return this.index.bucketFor(list?.values ?? []);
  }

  private candidates(args: readonly unknown[], isNarrow: boolean): readonly Bucket[] {
    for (; this.sorted < this.rules.length; this.sorted++) {
      const rule = this.rules[this.sorted] as RuleState;
      const [bucket, isChangeable] = this.sort(rule);
      bucket.add(rule);
      if (isChangeable) this.changeable.set(rule, bucket);
      rule.sortedBy = this;
    }
    return this.index.candidates(args, isNarrow);
  }
}
