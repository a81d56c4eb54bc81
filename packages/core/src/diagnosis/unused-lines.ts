// For `unusedRules: 'warn'`: the lines of a test file whose rules took no call in any test.
import { plural } from '../failures/print';
import { framesOf, positionOf } from '../failures/stack';
import { isSameFile, shortPath } from '../platform';
import { placeOf, titleOf } from '../rules/describe';
import type { RuleState, Usage } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';
import { wouldMatch } from './difference';
import { pastCalls, type PastCall } from './history';

/** What is kept of the rules that one line made. It holds none of their tests' objects. */
export interface RuleLine {
  readonly title: string;
  usages: Usage[];
}

const MOST_CALLS_TRIED = 200;

/** Where the rule was made that took a call which this one matches. */
function placeOfHider(rule: RuleState, calls: readonly PastCall[]): string | undefined {
  const taker = calls.find(
    ({ mock, rule: other, args }) =>
      mock === rule.mock && other && other.serial > rule.serial && wouldMatch(rule.list, args),
  )?.rule;
  return taker && placeOf(taker);
}

export function noteRuleLines(sandbox: Sandbox): void {
  const { file, rulesMade = [] } = sandbox;
  if (!file?.group) return;
  const lines = (file.group.ruleLines ??= new Map<number, RuleLine>());
  let calls: PastCall[] | undefined;
  for (const rule of rulesMade) {
    // `calledWith` returns a mock function, and the rule is the setter that is called on that.
    if (rule.answer?.calledWithMock || !rule.isMeantForCalls) continue;
    const position = positionOf(framesOf(rule.origin)[0]);
    // A shared helper serves other files too.
    if (!position || !isSameFile(position.file, file.name ?? '')) continue;
    const line = lines.get(position.line) ?? { title: titleOf(rule), usages: [] };
    lines.set(position.line, line);
    if (line.usages[0]?.isUsed) continue;
    if (rule.usage.isUsed) line.usages = [rule.usage];
    else {
      rule.usage.hiddenBy = placeOfHider(
        rule,
        (calls ??= pastCalls(sandbox, () => true, MOST_CALLS_TRIED)),
      );
      line.usages.push(rule.usage);
    }
  }
}

export function unusedLines({ group, name = '' }: Sandbox): string | undefined {
  const lines = [...(group?.ruleLines ?? [])]
    .filter(([, { usages }]) => !usages.some(({ isUsed }) => isUsed))
    .sort(([a], [b]) => a - b)
    .map(([number, { title, usages }]) => {
      const hiddenBy = usages.find((usage) => usage.hiddenBy)?.hiddenBy;
      return `  ${shortPath(name)}:${number}  ${title}${hiddenBy ? `  (the newer rule at ${hiddenBy} took its calls)` : ''}`;
    });
  if (lines.length === 0) return undefined;
  return `Mockwright: the rules on ${plural(lines.length, 'line')} took no call in any test.\n${lines.join('\n')}`;
}
