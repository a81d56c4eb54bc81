import { VerificationError } from '../failures/errors';
import { indent, plural, printThrown, times } from '../failures/print';
import { locationOf, pointAt } from '../failures/stack';
import { LONGEST_REPORT, type Failure, type ReportContext } from '../ledger/wording';
import { hidden } from '../platform/values';

function entry({ text, frames, thrown, unlisted }: Failure): string {
  const lines = [text];
  if (thrown !== undefined) {
    const location = locationOf(frames);
    const where = text.includes(location) || frames.length === 0 ? '' : `, at ${location},`;
    const repeats = thrown > 1 ? ` This happened ${times(thrown)}.` : '';
    const gap = text.includes('\n\n') ? '\n' : '';
    lines.push(`${gap}The error thrown then${where} was caught by the code under test.${repeats}`);
  }
  if (unlisted) lines.push(`${plural(unlisted, 'more call')} to it failed, not listed here.`);
  return lines.join('\n');
}

function safeEntry(failure: Failure): string {
  try {
    return entry(failure);
  } catch {
    return failure.text;
  }
}

export function describeReport(failures: readonly Failure[], block?: string): string {
  const entries = failures.slice(0, LONGEST_REPORT).map((failure, index) => {
    const number = `${index + 1}) `;
    return number + indent(safeEntry(failure), ' '.repeat(number.length)).trimStart();
  });
  if (failures.length > entries.length)
    entries.push(`… and ${failures.length - entries.length} more.`);
  const gap = entries.some((text) => text.includes('\n\n')) ? '\n\n' : '\n';
  const where = block === undefined ? '' : ` in the block "${block}"`;
  return `${plural(failures.length, 'expectation')} failed${where}.\n\n${entries.join(gap)}`;
}

export function report(
  failures: readonly Failure[],
  context: ReportContext = {},
): VerificationError {
  const after = 'error' in context ? context : undefined;
  const postscript = after ? `\n\nThe function then threw ${printThrown(after.error)}` : '';
  const error = new VerificationError(describeReport(failures, context.block) + postscript);
  if (after) Object.defineProperty(error, 'cause', hidden(after.error));
  Object.assign(error, failures.find(({ comparison }) => comparison)?.comparison);
  return pointAt(error, failures[0]?.frames ?? []);
}
