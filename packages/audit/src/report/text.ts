import type { Finding } from '../judge';
import { printable } from '../printable';
import type { Report } from './audit';
import { summaryLines } from './summary';

const WIDTH = 96;

/** Breaks at spaces, but never so that a line starts with `::`, which GitHub Actions takes for a command. */
function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(/ (?! *::)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A path that starts a line must not pass for such a command either. */
function pathOf(file: string): string {
  return printable(/^\s*::/.test(file) ? `./${file}` : file);
}

export function testOf({ test, testFile, file }: Finding): string {
  return testFile === file ? test : `${testFile} > ${test}`;
}

function findingLines(finding: Finding): string[] {
  const { level, kind, file, line, column, codeFrame, message, fix } = finding;
  const details = [
    `Test: ${printable(testOf(finding))}`,
    '',
    ...codeFrame.split('\n'),
    '',
    ...wrap(message),
    ...wrap(`Fix: ${fix}`),
  ];
  return [
    `  ${level} ${kind}  ${printable(file)}:${line}:${column}`,
    ...details.map((text) => text && `    ${text}`),
    '',
  ];
}

export function findingsAsText(findings: readonly Finding[]): string[] {
  return findings.flatMap((finding, index) => {
    const heading = finding.file === findings[index - 1]?.file ? [] : [pathOf(finding.file), ''];
    return [...heading, ...findingLines(finding)];
  });
}

export function asText(report: Report): string[] {
  return [...findingsAsText(report.findings), ...summaryLines(report)];
}
