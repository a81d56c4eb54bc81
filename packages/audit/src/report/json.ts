import type { Report } from './audit';

export function asJson({ findings, totals, notWatched, problems }: Report): string[] {
  const shown = findings.map(
    ({ kind, level, file, line, column, test, testFile, laterTests, message, fix }) => ({
      kind,
      level,
      file,
      line,
      column,
      test,
      testFile,
      laterTests,
      message,
      fix,
    }),
  );
  return [
    JSON.stringify({ version: 1, findings: shown, totals, notWatched, problems }, undefined, 2),
  ];
}
