// Which of a layer's matching rules decides a call. docs/rules.md lists the same steps.
import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';

const NEWEST_WINS = 5;

function stepOf(rule: RuleState, sandbox: Sandbox): number {
  if (rule.most === 0) return 1;
  if (rule.isOneOff) return 2;
  if (rule.isBlocking) return 3;
  if (rule.isWaiting(sandbox)) return 4;
  return NEWEST_WINS;
}

/** The rule at the earlier step. Within a step the older rule wins, except in the last step. */
export function preferred(
  a: RuleState | undefined,
  b: RuleState | undefined,
  sandbox: Sandbox,
): RuleState | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const step = stepOf(a, sandbox);
  const order =
    step - stepOf(b, sandbox) || (step === NEWEST_WINS ? b.serial - a.serial : a.serial - b.serial);
  return order < 0 ? a : b;
}
