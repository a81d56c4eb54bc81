// The last lines of a report: the totals, and what could not be watched.
import { plural } from '../judge';
import type { NotWatchedReason } from '../record';
import type { Report } from './audit';

const REASONS: Record<NotWatchedReason, string> = {
  concurrent: 'ran at the same time as other tests',
  'leftover-work': 'got a call that may come from work that an earlier test left running',
  'after-timeout': 'timed out, or ran after a test that did and may still have been running',
  'built-in-mocked':
    'replaced a built-in method that the audit needs, or ran after a test that did',
  'stack-overflow': 'overflowed the stack, or ran after a test that did',
  'other-runtime': 'ran in a browser, in a type checker or through a custom Jest `runner`',
};

export function notWatchedLines({ notWatched }: Report): string[] {
  return Object.entries(notWatched).map(
    ([reason, count]) =>
      `Not watched: ${plural(count, 'test')} that ${REASONS[reason as NotWatchedReason]}.`,
  );
}

export function summaryLines(report: Report): string[] {
  const { totals, runnerStatus, problems } = report;
  const { errors, warnings, tests, files, failed, brokenFiles, partialFiles, unreadFiles } = totals;
  const counts = `${plural(errors, 'error')} and ${plural(warnings, 'warning')} in ${plural(tests, 'test')} of ${plural(files, 'file')}.`;
  return [
    problems.length > 0 ? 'The audit is incomplete.' : counts,
    failed > 0 && `${plural(failed, 'test')} failed.`,
    brokenFiles > 0 && `${plural(brokenFiles, 'file')} failed outside any test.`,
    totals.otherErrors > 0 &&
      `The runner reported ${plural(totals.otherErrors, 'unhandled error')}, so some tests may not have run.`,
    runnerStatus !== undefined &&
      `The runner exited with status ${runnerStatus}, although no test failed.`,
    ...notWatchedLines(report),
    partialFiles > 0 &&
      `Partly checked: ${plural(partialFiles, 'file')} with tests that were skipped, failed or not watched. Checks that need a whole file were left out there.`,
    unreadFiles > 0 &&
      `Partly checked: ${plural(unreadFiles, 'file')} whose source could not be found or parsed.`,
  ].filter((line) => line !== false);
}
