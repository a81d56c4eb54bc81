// Gathers a run's events into one report. Of each file it keeps only the findings and a count.
import { relative, sep } from 'node:path';
import { describeError } from '../errors';
import { judge, type Finding } from '../judge';
import type { FileRecord, FileResult, NotWatchedReason, RunEvent } from '../record';

export interface Totals {
  errors: number;
  warnings: number;
  files: number;
  /** Those that ran. */
  tests: number;
  failed: number;
  skipped: number;
  /** Files that failed outside their tests. */
  brokenFiles: number;
  /** Errors that belong to no file, such as a worker's crash or an unhandled rejection. */
  otherErrors: number;
  /** Files in which some test was skipped, failed or was not watched. */
  partialFiles: number;
  /** Files with a suspect that had to be dropped, since its source could not be read. */
  unreadFiles: number;
}

export interface Report {
  /** Their paths are relative to `root`. */
  readonly findings: readonly Finding[];
  readonly root: string;
  readonly totals: Totals;
  readonly notWatched: FileRecord['notWatched'];
  /** Why the audit could not see the run, or all of it. */
  readonly problems: readonly string[];
  /** The runner's status, if it failed although no test did. */
  readonly runnerStatus: number | undefined;
  readonly status: 0 | 1 | 2;
}

function keyOf({ kind, testFile, file, line, column }: Finding): string {
  return JSON.stringify(
    kind === 'stale-calls' ? [kind, testFile] : [kind, testFile, file, line, column],
  );
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

export class Audit {
  private readonly found = new Map<string, { finding: Finding; runs: number }>();
  /** How often each file has run. One that belongs to several projects runs once in each. */
  private readonly runs = new Map<string, number>();
  private readonly problems = new Set<string>();
  private readonly notWatched: FileRecord['notWatched'] = {};
  private readonly totals: Totals = {
    errors: 0,
    warnings: 0,
    files: 0,
    tests: 0,
    failed: 0,
    skipped: 0,
    brokenFiles: 0,
    otherErrors: 0,
    partialFiles: 0,
    unreadFiles: 0,
  };
  private hasStarted = false;
  hasEnded = false;

  /** @param passWithNoTests Whether a run with no test is fine. The runner's configuration may say so too. */
  constructor(
    private readonly root: string,
    private passWithNoTests = false,
  ) {}

  add(event: RunEvent): void {
    switch (event.type) {
      case 'start':
        this.hasStarted = true;
        this.passWithNoTests ||= event.passWithNoTests;
        return;
      case 'file':
        return this.addFile(event);
      case 'problem':
        return void this.problems.add(event.problem);
      case 'end':
        this.hasEnded = true;
        this.totals.otherErrors = event.otherErrors ?? 0;
    }
  }

  /** @param runnerStatus The status with which the runner exited. */
  finish(runnerStatus: number): Report {
    const findings = [...this.found.values()]
      .filter(
        ({ finding, runs }) => !finding.needsEveryRun || runs === this.runs.get(finding.testFile),
      )
      .map(({ finding }) => ({
        ...finding,
        file: this.shortPath(finding.file),
        testFile: this.shortPath(finding.testFile),
      }))
      .sort(
        (a, b) =>
          compareText(a.file, b.file) ||
          a.line - b.line ||
          a.column - b.column ||
          compareText(a.testFile, b.testFile),
      );
    const errors = findings.filter(({ level }) => level === 'error').length;
    const totals = { ...this.totals, errors, warnings: findings.length - errors };
    const problems = this.problems.size > 0 ? [...this.problems] : this.unseenRun(runnerStatus);
    const hasFailures = totals.failed + totals.brokenFiles > 0;
    const isFailure = errors > 0 || hasFailures || runnerStatus !== 0;
    return {
      findings,
      root: this.root,
      totals,
      notWatched: this.notWatched,
      problems,
      runnerStatus:
        runnerStatus === 0 || hasFailures || problems.length > 0 ? undefined : runnerStatus,
      status: problems.length > 0 ? 2 : isFailure ? 1 : 0,
    };
  }

  private addFile({ file, passed, failed, skipped, isBroken, record }: FileResult): void {
    const { totals } = this;
    const tests = passed + failed;
    totals.files++;
    totals.tests += tests;
    totals.failed += failed;
    totals.skipped += skipped;
    if (isBroken) totals.brokenFiles++;
    if (record?.problem) return void this.problems.add(record.problem);
    if (tests === 0) return;

    this.runs.set(file, (this.runs.get(file) ?? 0) + 1);
    for (const [reason, count] of Object.entries(
      record?.notWatched ?? { 'other-runtime': tests },
    )) {
      const key = reason as NotWatchedReason;
      this.notWatched[key] = (this.notWatched[key] ?? 0) + count;
    }
    if (!record) return;
    if (!record.isWhole) totals.partialFiles++;
    try {
      this.addFindings(file, record);
    } catch (error) {
      this.problems.add(describeError(error));
    }
  }

  private addFindings(file: string, record: FileRecord): void {
    const { findings, lacksSource } = judge(file, record);
    if (lacksSource) this.totals.unreadFiles++;
    for (const [key, finding] of new Map(findings.map((each) => [keyOf(each), each]))) {
      const entry = this.found.get(key) ?? { finding, runs: 0 };
      this.found.set(key, { ...entry, runs: entry.runs + 1 });
    }
  }

  /** A run that the audit did not see must not pass for a clean one. */
  private unseenRun(runnerStatus: number): string[] {
    const { files, tests, brokenFiles } = this.totals;
    const output = 'Its output above says why.';
    if (this.hasStarted && !this.hasEnded)
      return [`The runner stopped before it had finished, with status ${runnerStatus}. ${output}`];
    if (files === 0 && runnerStatus !== 0)
      return [`No test ran: the runner exited with status ${runnerStatus}. ${output}`];
    if (tests === 0 && brokenFiles === 0 && !this.passWithNoTests)
      return [
        "No test ran, so there was nothing to audit. Check the runner's arguments, or add --passWithNoTests to them.",
      ];
    if (tests > 0 && tests === this.notWatched['other-runtime'])
      return [
        'No test could be watched. The audit needs tests that Jest or Vitest runs in Node, not in a browser or through a custom `runner`.',
      ];
    return [];
  }

  private shortPath(file: string): string {
    return relative(this.root, file).replaceAll(sep, '/');
  }
}
