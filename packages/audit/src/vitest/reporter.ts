// `mockwright/vitest/audit`: audits the run that it reports on.
import type { RunEvent } from '../record';
import { Audit, formatProblems, formatReport } from '../report';
import { endAudit, fileResultOf, startAudit } from './events';

/** For Vitest's `--reporter` option. */
export default class AuditReporter {
  #start: RunEvent | undefined;
  #audit: Audit | undefined;

  onInit(vitest: unknown): void {
    this.#start = startAudit(vitest);
  }

  onTestModuleEnd(testModule: unknown): void {
    this.#currentAudit().add(fileResultOf(testModule));
  }

  onTestRunEnd(_: unknown, errors: readonly unknown[]): void {
    const audit = this.#currentAudit();
    this.#audit = undefined;
    for (const event of endAudit(errors)) audit.add(event);
    const report = audit.finish(0);
    process.stdout.write(`\n${formatReport(report, 'text')}`);
    process.stderr.write(formatProblems(report.problems));
    if (report.status !== 0) process.exitCode = report.status;
  }

  /** In watch mode each run has an audit of its own. */
  #currentAudit(): Audit {
    if (!this.#audit) {
      this.#audit = new Audit(process.cwd());
      if (this.#start) this.#audit.add(this.#start);
    }
    return this.#audit;
  }
}
