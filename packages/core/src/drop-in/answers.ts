import { RuleIndex } from '../dispatch/rule-index';
import { NativeAnswers } from '../native/answers';
import { runner } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import type { LeadingArguments } from './leading-arguments';

/** Native answers, with the `calledWith` of jest-mock-extended and vitest-mock-extended. */
export class DropInAnswers extends NativeAnswers {
  /** The rules that `calledWith` made, oldest first. */
  private calledWith: RuleState[] = [];
  private index: RuleIndex | undefined;
  /** Whether those rules take calls. As on the peers, a persistent answer switches them off. */
  private isCalledWithOn = false;

  override get all(): RuleState[] {
    const persistent = this.persistent ? [this.persistent] : [];
    return [
      ...super.all.filter((rule) => rule !== this.persistent),
      ...this.calledWith,
      ...persistent,
    ];
  }

  override get hidden(): readonly RuleState[] {
    return this.calledWith;
  }

  override get hasFallback(): boolean {
    return this.isCalledWithOn || super.hasFallback;
  }

  /** As on the peers, `calledWith` starts again if the function has no implementation. */
  addCalledWith(rule: RuleState): void {
    if (!this.isCalledWithOn && !this.shownRule(rule.sandbox)) {
      this.isCalledWithOn = true;
      this.persistent = this.index = undefined;
      this.calledWith = [];
    }
    this.calledWith.push(rule);
  }

  override setPersistent(rule: RuleState): void {
    super.setPersistent(rule);
    this.isCalledWithOn = false;
  }

  override chooseFallback({ args }: Invocation): RuleState | undefined {
    return this.isCalledWithOn ? this.chooseCalledWith(args) : this.persistent;
  }

  /** The newest match, unless its objects are only equal and an older one has the identical objects. */
  private chooseCalledWith(args: readonly unknown[]): RuleState | undefined {
    const rules = (this.index ??= new RuleIndex(this.calledWith)).candidates(args);
    let equal: RuleState | undefined;
    for (let at = rules.length - 1; at >= 0; at--) {
      const rule = rules[at] as RuleState;
      const fit = (rule.list as LeadingArguments).fit(args, equal === undefined);
      if (fit === 'deepEqual') equal = rule;
      else if (fit === 'identical' || (fit && !(equal && runner.host?.peer.comparesByValue)))
        return rule;
    }
    return equal;
  }
}
