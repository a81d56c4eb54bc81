import type { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import type { RuleSet } from '../rules/rule-set';
import type { Environment, Expectation } from './model';
import type { Selection } from './selection';

/** An owner of rules and patches: a sandbox, or an environment while it is on. */
export class Layer {
  open = true;
  /** The rules made by `when`. */
  rules: Map<MockFunction, RuleSet> | undefined;
  /** The rules made by native setters. */
  nativeAnswers: Map<MockFunction, NativeAnswers> | undefined;
  /** In the order in which they were made, which is the order of a report. */
  expectations: Expectation[] = [];
  private cleanups: Set<() => void> | undefined;

  /** @param environment The one that this is an activation of. */
  constructor(readonly environment?: Environment) {}

  /** Runs `cleanup` when the layer ends. Returns a function that cancels that. */
  onEnd(cleanup: () => void): () => void {
    (this.cleanups ??= new Set()).add(cleanup);
    return () => void this.cleanups?.delete(cleanup);
  }

  dropRules(selection: Selection): void {
    this.expectations = this.expectations.filter(
      ({ mock, outlastsReset }) => outlastsReset || !selection.has(mock),
    );
    for (const byMock of [this.rules, this.nativeAnswers])
      for (const mock of byMock?.keys() ?? []) if (selection.has(mock)) byMock?.delete(mock);
  }

  /** Runs every cleanup, newest first, whatever the others do. Returns what they threw. */
  end(): unknown[] {
    const { cleanups } = this;
    this.open = false;
    this.rules = this.nativeAnswers = this.cleanups = undefined;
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
