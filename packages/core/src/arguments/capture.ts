import { state } from '../platform/state';
import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { Matcher } from './matcher';

/** What the captors in an argument list saw. It counts only if the list's rule takes the call. */
export type Captures = [captor: Capturing, value: unknown][];

export interface Comparison {
  /** Whether one of our argument lists is comparing, as opposed to one of the runner's matchers. */
  active: boolean;
  captures: Captures | undefined;
}

const comparison: Comparison = (state.comparison ??= { active: false, captures: undefined });

/** Runs a comparison of ours, and gives its result with what captors saw, none of which they keep. */
export function withCaptures<T>(compare: () => T): [T, Captures | undefined] {
  // A predicate may call a mock function, which starts a nested comparison.
  const { active, captures } = comparison;
  comparison.active = true;
  comparison.captures = undefined;
  try {
    return [compare(), comparison.captures];
  } finally {
    comparison.active = active;
    comparison.captures = captures;
  }
}

export class Capturing extends Matcher {
  readonly #own: unknown[] = [];
  /** Once a rule has it, checking the same calls with a matcher must not capture them again. */
  #servesRule = false;
  readonly #isOfFile = callScope().sandbox.group !== undefined;

  constructor() {
    super(
      () => 'arg.capture()',
      (actual) => {
        if (comparison.active) (comparison.captures ??= []).push([this, actual]);
        else this.keepFromMatcher(actual);
        return true;
      },
    );
  }

  get values(): unknown[] {
    return [...this.#keptIn(callScope().sandbox)];
  }

  get last(): unknown {
    return this.values.at(-1);
  }

  keepFromRule(value: unknown, sandbox: Sandbox): void {
    this.#servesRule = true;
    this.#keptIn(sandbox).push(value);
  }

  keepFromMatcher(value: unknown): void {
    if (!this.#servesRule) this.#keptIn(callScope().sandbox).push(value);
  }

  /** A captor made for a file or a block starts again in each test. */
  #keptIn({ test }: Sandbox): unknown[] {
    if (!this.#isOfFile || test?.kind !== 'test') return this.#own;
    const captured = (test.captured ??= new Map<Capturing, unknown[]>());
    const values = captured.get(this) ?? [];
    captured.set(this, values);
    return values;
  }
}
