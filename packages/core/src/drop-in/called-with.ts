// The rules that a drop-in's `calledWith` makes, and which of them takes a call.
import { identityKey, isAsymmetric } from '../arguments/equality';
import { RuleIndex } from '../dispatch/rule-index';
import { runner } from '../platform/state';
import { isObject } from '../platform/values';
import type { RuleState } from '../rules/rule';
import type { LeadingArguments } from './leading-arguments';

class Table {
  /** Oldest first. */
  readonly rules: RuleState[] = [];
  private index: RuleIndex | undefined;

  candidates(args: readonly unknown[]): readonly RuleState[] {
    return this.rules.length === 0
      ? []
      : (this.index ??= new RuleIndex(this.rules)).candidates(args);
  }
}

/** The rules of earlier tests. A `beforeEach` adds the same ones again and again, so they can be many. */
class EarlierRules extends Table {
  private readonly withNoObject = new Table();
  private readonly byObject = new Map<unknown, RuleState[]>();

  add(rule: RuleState): void {
    this.rules.push(rule);
    const object = rule.list?.values.find((value) => isObject(value) && !isAsymmetric(value));
    if (object === undefined) return void this.withNoObject.rules.push(rule);
    const key = identityKey(object);
    if (this.byObject.get(key)?.push(rule) === undefined) this.byObject.set(key, [rule]);
  }

  /** Those that could match without comparing objects by value. */
  candidatesByIdentity(args: readonly unknown[]): readonly RuleState[] {
    const others = this.withNoObject.candidates(args);
    const identical = args.flatMap((value) => this.byObject.get(identityKey(value)) ?? []);
    if (identical.length === 0) return others;
    return [...new Set([...identical, ...others])].sort((a, b) => a.serial - b.serial);
  }
}

export class CalledWithRules {
  private latest = new Table();
  private earlier: EarlierRules | undefined;

  get all(): RuleState[] {
    return [...(this.earlier?.rules ?? []), ...this.latest.rules];
  }

  add(rule: RuleState): void {
    const { rules } = this.latest;
    if (rules[0] && rules[0].sandbox !== rule.sandbox) {
      for (const each of rules) (this.earlier ??= new EarlierRules()).add(each);
      this.latest = new Table();
    }
    this.latest.rules.push(rule);
  }

  /** The newest match, unless its objects are only equal and an older one has the identical objects. */
  choose(args: readonly unknown[]): RuleState | undefined {
    let equal: RuleState | undefined;
    const decides = (rule: RuleState): boolean => {
      const fit = (rule.list as LeadingArguments).fit(args, equal === undefined);
      if (fit === 'deepEqual') equal = rule;
      return (
        fit === 'identical' ||
        (fit === 'primitives' && !(equal && runner.host?.peer.comparesByValue))
      );
    };
    const latest = this.latest.candidates(args).findLast(decides);
    if (latest ?? !this.earlier) return latest ?? equal;
    const earlier = equal
      ? this.earlier?.candidatesByIdentity(args)
      : this.earlier?.candidates(args);
    return earlier?.findLast(decides) ?? equal;
  }
}
