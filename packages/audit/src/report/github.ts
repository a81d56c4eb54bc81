// Workflow commands, which GitHub Actions shows as annotations on the lines that they name.
import { relative, resolve, sep } from 'node:path';
import { printable } from '../printable';
import type { Report } from './audit';
import { summaryLines } from './summary';
import { testOf } from './text';

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%:,\p{Cc}]/gu, encodeURIComponent);

export function asGithub(report: Report): string[] {
  // GitHub wants paths from the top of the repository, also when the audit runs in a folder of it.
  const top = process.env.GITHUB_WORKSPACE ?? report.root;
  const annotations = report.findings.map((finding) => {
    const { level, kind, line, column, message, fix } = finding;
    const file = relative(top, resolve(report.root, finding.file)).replaceAll(sep, '/');
    const text = [`Test: ${testOf(finding)}`, message, `Fix: ${fix}`].map(printable).join('\n');
    return `::${level} file=${escapeProperty(file)},line=${line},col=${column},title=${kind}::${escapeData(text)}`;
  });
  const problems = report.problems.map(
    (problem) => `::error title=mockwright audit::${escapeData(problem)}`,
  );
  return [...annotations, ...problems, ...summaryLines(report)];
}
