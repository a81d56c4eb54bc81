import type { Environment, Expectation, MockFunction } from './model';
import type { Selection } from './selection';

/** An owner of rules and patches: a sandbox, or an environment while it is on. */
export class Layer {
  open = true;
  /** The rules of each mock function, as the rules folder stores them. */
  rules: Map<MockFunction, object> | undefined;
  /** In the order in which they were made, which is the order of a report. */
  expectations: Expectation[] = [];
  private cleanups: Set<() => void> | undefined;

  /** @param environment The one that this is an activation of. */
  constructor(readonly environment?: Environment) {}

  /** Runs `cleanup` when the layer ends. Returns a function that calls that off. */
  onEnd(cleanup: () => void): () => void {
    (this.cleanups ??= new Set()).add(cleanup);
    return () => void this.cleanups?.delete(cleanup);
  }

  dropRules(selection: Selection): void {
    this.expectations = this.expectations.filter(
      ({ mock, outlastsReset }) => outlastsReset || !selection.has(mock),
    );
    for (const mock of this.rules?.keys() ?? []) {
      if (selection.has(mock)) this.rules?.delete(mock);
    }
  }

  /** Runs every cleanup, newest first, whatever the others do. Returns what they threw. */
  end(): unknown[] {
    const { cleanups } = this;
    this.open = false;
    this.rules = this.cleanups = undefined;
    this.expectations = [];

    const errors: unknown[] = [];
    if (cleanups === undefined) return errors;
    for (const cleanup of [...cleanups].reverse()) {
      try {
        cleanup();
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }
}
