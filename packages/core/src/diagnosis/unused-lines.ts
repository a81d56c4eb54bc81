import { plural } from '../failures/print';
import { framesOf, positionOf } from '../failures/stack';
import { isSameFile, shortPath } from '../platform';
import { titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';

/** The lines of a test file whose rules took no call in any test. Shared helpers serve other files too. */
export function unusedLines({ rulesMade = [], name = '' }: Sandbox): string | undefined {
  const byLine = new Map<number, RuleState | undefined>();
  for (const rule of rulesMade) {
    // What `calledWith` gives takes the setter, and that is the rule.
    if (rule.answer?.calledWithMock || !rule.isMeantForCalls) continue;
    const position = positionOf(framesOf(rule.origin)[0]);
    if (!position || !isSameFile(position.file, name)) continue;
    if (rule.taken > 0) byLine.set(position.line, undefined);
    else if (!byLine.has(position.line)) byLine.set(position.line, rule);
  }
  const lines = [...byLine]
    .sort(([a], [b]) => a - b)
    .flatMap(([line, rule]) => (rule ? `  ${shortPath(name)}:${line}  ${titleOf(rule)}` : []));
  if (lines.length === 0) return undefined;
  return `Mockwright: the rules on ${plural(lines.length, 'line')} took no call in any test.\n${lines.join('\n')}`;
}
