import type { ArgumentList } from '../arguments/argument-list';
import { plural, printList, times } from '../failures/print';
import type { Failure } from '../failures/report';
import { framesOf, locationOf, type Trace } from '../failures/stack';
import { printCall } from '../sandbox/call-log';
import type { Layer } from '../sandbox/layer';
import type { Expectation, MockFunction } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Answer } from './answers';

export interface Timing {
  attempts?: number;
  delay?: number;
  timeout?: number;
}

/** The rules given to one `inOrder`. */
export interface Sequence {
  readonly rules: readonly RuleState[];
  /** The index of the latest rule that has taken a call. */
  reached: number;
}

/** A rule as the library sees it. Users see it through `RuleBuilder`. */
export class RuleState implements Expectation {
  list: ArgumentList | undefined;
  answer: Answer | undefined;
  timing: Timing | undefined;
  sequences: Sequence[] | undefined;
  isDefault = false;
  /** The count, as far as one was given. */
  least: number | undefined;
  most: number | undefined;
  /** Whether `most` is an `atMost` or a `never`, which no other rule of the layer can get round. */
  isCeiling = false;
  /** The length of a `returnsInOrder`. */
  length: number | undefined;
  taken = 0;
  reported = false;
  private turn = 0;
  /** Calls that came before the rule was made, which it cannot take. */
  private readonly earlierCalls: number;

  constructor(
    readonly mock: MockFunction,
    readonly layer: Layer,
    readonly sandbox: Sandbox,
    readonly origin: Trace,
  ) {
    this.earlierCalls = sandbox.logs?.get(mock)?.args.length ?? 0;
  }

  /** The calls that it must take. In `inOrder`, a rule with no count must take one. */
  get due(): number {
    return this.least ?? (this.sequences !== undefined && this.most === undefined ? 1 : 0);
  }

  get isLimited(): boolean {
    return this.most !== undefined || this.length !== undefined;
  }

  /** The test in which a rule of the file's starts anew, if this is such a rule. */
  private anewIn(sandbox: Sandbox): Sandbox | undefined {
    return this.sandbox.test === undefined ? sandbox.test : undefined;
  }

  turnIn(sandbox: Sandbox): number {
    const test = this.anewIn(sandbox);
    return test === undefined ? this.turn : ((test.notes?.get(this) as number | undefined) ?? 0);
  }

  hasRoom(sandbox: Sandbox): boolean {
    return (
      (this.most === undefined || this.taken < this.most) &&
      (this.length === undefined || this.turnIn(sandbox) < this.length)
    );
  }

  /** Counts a call, and returns its turn. */
  take(sandbox: Sandbox): number {
    this.taken++;
    const test = this.anewIn(sandbox);
    if (test === undefined) return this.turn++;
    const turn = this.turnIn(sandbox);
    (test.notes ??= new Map()).set(this, turn + 1);
    return turn;
  }

  get location(): string {
    return locationOf(framesOf(this.origin));
  }

  /** `Api.fetch("/users/1")`, or `Api.fetch` if it takes any call. */
  get title(): string {
    return this.list ? printCall(this.mock, this.list.written) : this.mock.label;
  }

  /** `once`, `at least twice`, or undefined with no count. */
  get count(): string | undefined {
    const { due, most } = this;
    if (most === 0) return 'never';
    if (most === undefined) return due > 0 ? `at least ${times(due)}` : undefined;
    if (due === most) return times(most);
    return due === 0 ? `at most ${times(most)}` : `${due} to ${most} times`;
  }

  /** `Api.fetch("/users/1"), once, not yet called`. */
  get summary(): string {
    const progress = this.taken === 0 ? 'not yet called' : `called ${times(this.taken)}`;
    return [this.title, this.count, this.isDefault && 'by default', progress]
      .filter(Boolean)
      .join(', ');
  }

  shortfall(): Failure | undefined {
    if (this.taken < this.due) {
      const outcome = this.taken === 0 ? 'was not called' : `was called ${times(this.taken)}`;
      return this.failure(
        `${this.title} was expected ${this.count} and ${outcome} (${this.location}).`,
      );
    }
    if (this.taken > 0 || this.sandbox.options.unusedRules !== 'fail') return undefined;
    // Rules of the file and of environments serve many tests, of which some need them.
    if (this.isDefault || this.most === 0 || this.layer !== this.sandbox || !this.sandbox.test)
      return undefined;
    return this.failure(
      `The rule for ${this.title} took no call (${this.location}), and unusedRules is 'fail'. ` +
        'Remove it, or mark it byDefault().',
    );
  }

  private failure(headline: string): Failure {
    const calls = this.sandbox.logs?.get(this.mock)?.args ?? [];
    const others =
      calls.length > this.taken
        ? `\n${this.mock.label} had ${plural(calls.length, 'call')} in all:\n` +
          printList(calls, (args) => printCall(this.mock, args))
        : '';
    const late =
      others && this.earlierCalls > 0
        ? `\n${plural(this.earlierCalls, 'call')} came before the rule was made. Write the rule first, or check past calls with expect().`
        : '';
    return { text: headline + others + late, frames: framesOf(this.origin) };
  }
}
