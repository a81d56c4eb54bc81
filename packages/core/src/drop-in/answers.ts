import { NativeAnswers } from '../native/answers';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { CalledWithRules } from './called-with';

/** Native answers, with the `calledWith` of jest-mock-extended and vitest-mock-extended. */
export class DropInAnswers extends NativeAnswers {
  private calledWith: CalledWithRules | undefined;
  /** Whether those rules take calls. As on the peers, a persistent answer switches them off. */
  private isCalledWithOn = false;

  override get all(): RuleState[] {
    const persistent = this.persistent ? [this.persistent] : [];
    return [...super.all.filter((rule) => rule !== this.persistent), ...this.hidden, ...persistent];
  }

  override get hidden(): readonly RuleState[] {
    return this.calledWith?.all ?? [];
  }

  override get hasFallback(): boolean {
    return this.isCalledWithOn || super.hasFallback;
  }

  /** As on the peers, `calledWith` starts again if the function has no implementation. */
  addCalledWith(rule: RuleState): void {
    if (!this.isCalledWithOn && !this.shownRule(rule.sandbox)) {
      this.isCalledWithOn = true;
      this.persistent = this.calledWith = undefined;
    }
    (this.calledWith ??= new CalledWithRules()).add(rule);
  }

  override setPersistent(rule: RuleState): void {
    super.setPersistent(rule);
    this.isCalledWithOn = false;
  }

  override chooseFallback({ args }: Invocation): RuleState | undefined {
    return this.isCalledWithOn ? this.calledWith?.choose(args) : this.persistent;
  }
}
