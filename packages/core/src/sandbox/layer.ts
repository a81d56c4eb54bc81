import { printThrown } from '../failures/print';
import type { Failure } from '../failures/report';
import { belongsTo, type Expectation, type MockFunction, type Subject } from './model';

/** An owner of rules and patches: a sandbox, or an environment while it is on. */
export class Layer {
  open = true;
  /** The rules of each mock function, as the rules folder stores them. */
  rules: Map<MockFunction, object> | undefined;
  /** In the order in which they were made, which is the order of a report. */
  expectations: Expectation[] = [];
  private cleanups: Set<() => void> | undefined;

  /** Runs `cleanup` when the layer ends. Returns a function that calls that off. */
  onEnd(cleanup: () => void): () => void {
    (this.cleanups ??= new Set()).add(cleanup);
    return () => void this.cleanups?.delete(cleanup);
  }

  /** What is still owed. Once `claimed`, a shortfall is not given again. */
  shortfalls(subject: Subject | undefined, claimed: boolean): Failure[] {
    const failures: Failure[] = [];
    for (const expectation of this.expectations) {
      if (expectation.reported || !belongsTo(expectation.mock, subject)) continue;
      const failure = expectation.shortfall();
      if (failure === undefined) continue;
      expectation.reported = claimed;
      failures.push(failure);
    }
    return failures;
  }

  dropRules(subject: Subject | undefined): void {
    this.expectations = this.expectations.filter(({ mock }) => !belongsTo(mock, subject));
    for (const mock of this.rules?.keys() ?? []) {
      if (belongsTo(mock, subject)) this.rules?.delete(mock);
    }
  }

  /** Runs every cleanup, newest first, whatever the others do. Returns those that failed. */
  end(): Failure[] {
    const { cleanups } = this;
    this.open = false;
    this.rules = this.cleanups = undefined;
    this.expectations = [];
    if (cleanups === undefined) return [];

    const failures: Failure[] = [];
    for (const cleanup of [...cleanups].reverse()) {
      try {
        cleanup();
      } catch (error) {
        failures.push({ text: printThrown(error), frames: [] });
      }
    }
    return failures;
  }
}
