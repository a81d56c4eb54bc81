// `mockwright/vitest/audit`: audits the run that it reports on.
import type { RunEvent } from '../record';
import { Audit, formatProblems, formatReport } from '../report';
import { RunEvents, startAudit } from './events';

function newRun(): { audit: Audit; events: RunEvents } {
  const audit = new Audit(process.cwd());
  return { audit, events: new RunEvents((event) => audit.add(event)) };
}

/**
 * A Vitest reporter that prints the audit's report, and fails the run if it has an error.
 *
 * @example
 * // vitest run --reporter default --reporter mockwright/vitest/audit
 */
export default class AuditReporter {
  private start: RunEvent | undefined;
  private run = newRun();

  onInit(vitest: unknown): void {
    this.start = startAudit(vitest);
  }

  onTestModuleEnd(testModule: object): void {
    this.run.events.fileEnded(testModule);
  }

  onTestRunEnd(testModules: readonly object[], errors: readonly unknown[]): void {
    const { audit, events } = this.run;
    // In watch mode each run has an audit of its own.
    this.run = newRun();
    if (this.start) audit.add(this.start);
    events.runEnded(testModules, errors);
    const report = audit.finish(0);
    process.stdout.write(`\n${formatReport(report, 'text')}`);
    process.stderr.write(formatProblems(report.problems));
    if (report.status !== 0) process.exitCode = report.status;
  }
}
