import { VerificationError } from './errors';
import { indent, plural, times } from './print';
import { locationOf, pointAt } from './stack';

/** One thing that went wrong, worded. */
export interface Failure {
  readonly text: string;
  /** Where the runner's code frame should point. */
  readonly frames: readonly string[];
  /** For a failure that threw when it happened: how often it did. */
  readonly thrown?: number;
  /** How many more failures of the same mock function were too many to keep. */
  readonly unlisted?: number;
}

const LONGEST_REPORT = 25;

function entry({ text, frames, thrown, unlisted }: Failure): string {
  const lines = [text];
  if (thrown !== undefined) {
    const location = locationOf(frames);
    const where = text.includes(location) ? '' : `, at ${location},`;
    const repeats = thrown > 1 ? ` This happened ${times(thrown)}.` : '';
    const gap = text.includes('\n\n') ? '\n' : '';
    lines.push(`${gap}The error thrown then${where} was caught by the code under test.${repeats}`);
  }
  if (unlisted) lines.push(`${plural(unlisted, 'more call')} to it failed, not listed here.`);
  return lines.join('\n');
}

export function wordReport(failures: readonly Failure[]): string {
  const entries = failures.slice(0, LONGEST_REPORT).map((failure, index) => {
    const number = `${index + 1}) `;
    return number + indent(entry(failure), ' '.repeat(number.length)).trimStart();
  });
  if (failures.length > entries.length)
    entries.push(`… and ${failures.length - entries.length} more.`);
  const gap = entries.some((text) => text.includes('\n\n')) ? '\n\n' : '\n';
  return `${plural(failures.length, 'expectation')} failed.\n\n${entries.join(gap)}`;
}

export function reportOf(failures: readonly Failure[], postscript = ''): VerificationError {
  return pointAt(
    new VerificationError(wordReport(failures) + postscript),
    failures[0]?.frames ?? [],
  );
}

export function throwIfAny(failures: readonly Failure[]): void {
  if (failures.length > 0) throw reportOf(failures);
}
