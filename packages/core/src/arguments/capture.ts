import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { shared } from '../shared';
import { Matcher } from './matcher';

/** What the captors in an argument list saw. It counts only if the list's rule takes the call. */
export type Sightings = Map<Capturing, unknown>;

export const comparison = shared('comparison', () => ({
  /** Whether an argument list of ours, and not a matcher of the runner's, is comparing. */
  active: false,
  sightings: undefined as Sightings | undefined,
}));

export class Capturing extends Matcher {
  readonly #own: unknown[] = [];
  /** Once a rule has it, checking the same calls with a matcher must not capture them again. */
  #servesRule = false;

  constructor() {
    super(
      () => 'arg.capture()',
      (actual) => {
        if (comparison.active) (comparison.sightings ??= new Map()).set(this, actual);
        else this.keepFromMatcher(actual);
        return true;
      },
    );
  }

  get values(): unknown[] {
    const ofThisTest = callScope().sandbox.test?.notes?.get(this) as unknown[] | undefined;
    return [...(ofThisTest ?? this.#own)];
  }

  get last(): unknown {
    return this.values.at(-1);
  }

  /** @param test Set if the rule is the file's, whose captures start anew in each test. */
  keepFromRule(value: unknown, test: Sandbox | undefined): void {
    this.#servesRule = true;
    const notes = test && (test.notes ??= new Map());
    if (notes && !notes.has(this)) notes.set(this, []);
    ((notes?.get(this) as unknown[] | undefined) ?? this.#own).push(value);
  }

  keepFromMatcher(value: unknown): void {
    if (!this.#servesRule) this.#own.push(value);
  }
}
