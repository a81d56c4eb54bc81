// Judging and reporting, with the parser. It is built as a file of its own, which a test process loads
// only when it has findings to print itself.
import { plural } from '../judge';
import type { FileResult } from '../record';
import { Audit, type Report } from './audit';
import { asGithub } from './github';
import { asJson } from './json';
import { notWatchedLines } from './summary';
import { asText, findingsAsText } from './text';

export { Audit };

const FORMATS = { text: asText, json: asJson, github: asGithub };

export type Format = keyof typeof FORMATS;

const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

export function formatReport(report: Report, format: Format): string {
  return joinLines(FORMATS[format](report));
}

export function formatProblems(problems: readonly string[]): string {
  return joinLines(problems.map((problem) => `mockwright audit: ${problem}`));
}

/** What to print for one file, and why that file must fail, if it must. */
export function reportOneFile(result: FileResult): { text: string; failure: string | undefined } {
  const audit = new Audit(process.cwd(), true);
  audit.add(result);
  const report = audit.finish(0);
  const { errors } = report.totals;
  const failure =
    errors > 0 ? `The audit found ${plural(errors, 'error')} in this file.` : undefined;
  return {
    text: joinLines([...findingsAsText(report.findings), ...notWatchedLines(report)]),
    failure: report.problems[0] ?? failure,
  };
}
