import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';

/** Rules that wait for calls, oldest first. Those at the front that are done are not looked at again. */
export class Queue {
  readonly rules: RuleState[] = [];
  private head = 0;
  /** The test for which `head` holds, since a rule of the file's may start again in the next. */
  private test: Sandbox | undefined;

  /** The oldest rule that is waiting and that `accepts`. */
  first(sandbox: Sandbox, accepts?: (rule: RuleState) => boolean): RuleState | undefined {
    const { rules } = this;
    if (this.test !== sandbox.test) [this.test, this.head] = [sandbox.test, 0];
    for (let at = this.head; at < rules.length; at++) {
      const rule = rules[at] as RuleState;
      if (rule.isWaiting(sandbox)) {
        if (accepts === undefined || accepts(rule)) return rule;
      } else if (at === this.head) this.head++;
    }
    return undefined;
  }
}
