import { ArgumentIndex } from '../arguments/argument-index';
import { NO_LEAVES } from '../arguments/leaves';
import { withEarlierSteps } from '../arguments/steps';
import { runner } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { preferred } from './precedence';
import { Queue } from './queue';

type Choice = RuleState | undefined;

export function matches(
  { isDefault, list }: RuleState,
  call: Invocation,
  defaults: boolean,
): boolean {
  return isDefault === defaults && (list === undefined || list.matches(call.args));
}

/** Rules that the index cannot tell apart, oldest first, grouped so that few need comparing. */
class Bucket {
  /** All but the one-offs. */
  rules: RuleState[] | undefined;
  /** Those that are compared with every call, because they may block it or because they run user code. */
  always: RuleState[] | undefined;
  oneOffs: Queue | undefined;
  waiting: Queue | undefined;

  add(rule: RuleState): void {
    if (rule.isOneOff) return void (this.oneOffs ??= new Queue()).rules.push(rule);
    // Most buckets hold one rule, and an array that has been pushed to keeps room for many.
    if (this.rules) this.rules.push(rule);
    else this.rules = [rule];
    if (isAlwaysCompared(rule)) (this.always ??= []).push(rule);
    else if (rule.isLimited || rule.required > 0) (this.waiting ??= new Queue()).rules.push(rule);
  }

  /** The rule that decides a call. Of the rules that are alike, only the oldest or newest match can. */
  choose(call: Invocation, defaults: boolean): Choice {
    const { sandbox } = call.scope;
    const { rules, always, oneOffs, waiting } = this;
    if (oneOffs === undefined && rules?.length === 1)
      return matches(rules[0] as RuleState, call, defaults) ? rules[0] : undefined;

    const accepts = (rule: RuleState): boolean => matches(rule, call, defaults);
    let best: Choice;
    for (const rule of always ?? []) if (accepts(rule)) best = preferred(best, rule, sandbox);
    best = preferred(best, oneOffs?.first(sandbox, accepts), sandbox);
    const next =
      waiting?.first(sandbox, accepts) ??
      rules?.findLast((rule) => !isAlwaysCompared(rule) && accepts(rule));
    return preferred(best, next, sandbox);
  }
}

/** A predicate that throws fails the test, whichever rule would have taken the call. */
function isAlwaysCompared(rule: RuleState): boolean {
  return rule.isHardLimit || rule.most === 0 || rule.list?.leaves.runsUserCode === true;
}

/**
 * Finds the few rules that a call could match. It is used for tables of every size, so their size never
 * changes an outcome. A rule is indexed at the first call after it was made, when it has all its parts.
 */
export class RuleIndex {
  private index = new ArgumentIndex(() => new Bucket());
  private indexed = 0;

  /** @param rules A list that only grows. */
  constructor(private readonly rules: readonly RuleState[]) {}

  /** Starts again, because a rule has been given another part. */
  discard(): void {
    this.index = new ArgumentIndex(() => new Bucket());
    this.indexed = 0;
  }

  choose(call: Invocation, defaults: boolean): Choice {
    const buckets = this.bucketsFor(call.mock.previous ? withEarlierSteps(call.args) : call.args);
    let best: Choice;
    for (let at = 0; at < buckets.length; at++)
      best = preferred(best, (buckets[at] as Bucket).choose(call, defaults), call.scope.sandbox);
    return best;
  }

  /** The rules that could match, oldest first, without the one-offs. */
  candidates(args: readonly unknown[]): readonly RuleState[] {
    const buckets = this.bucketsFor(args);
    if (buckets.length === 1) return buckets[0]?.rules ?? [];
    return buckets.flatMap(({ rules }) => rules ?? []).sort((a, b) => a.serial - b.serial);
  }

  private bucketsFor(args: readonly unknown[]): readonly Bucket[] {
    for (; this.indexed < this.rules.length; this.indexed++) {
      const rule = this.rules[this.indexed] as RuleState;
      this.index.bucketFor(rule.list?.leaves ?? NO_LEAVES).add(rule);
      rule.sortedBy = this;
    }
    // A user's equality tester may find two different values equal.
    return this.index.candidates(args, runner.host?.hasUserTesters() !== true);
  }
}
