import type { ArgumentList } from '../arguments/argument-list';
import type { Chain } from '../chains/chain';
import type { RuleIndex } from '../dispatch/rule-index';
import type { Shortfall } from '../ledger/facts';
import type { Occasion } from '../ledger/ledger';
import type { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import { counters, nextSerial } from '../platform/state';
import type { Trace } from '../platform/trace';
import type { Layer } from '../sandbox/layer';
import type { Expectation } from '../sandbox/model';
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

export interface Usage {
  isUsed: boolean;
  /** If a newer rule took calls that it matches, where that rule was made. */
  hiddenBy?: string;
}

/** A rule as the library sees it. Users see it through `RuleBuilder`. */
export class RuleState implements Expectation {
  readonly serial = nextSerial();
  list: ArgumentList | undefined;
  answer: Answer | undefined;
  timing: Timing | undefined;
  sequences: Sequence[] | undefined;
  /** For a rule made by `when(double, chain)`, its steps. */
  chain: Chain | undefined;
  /** For a rule that returns a link of a chain, the rule at the chain's end. */
  chainEnd: RuleState | undefined;
  isDefault = false;
  isOneOff = false;
  /** The count, as far as one was given. */
  least: number | undefined;
  most: number | undefined;
  /** Whether `most` is an `atMost` or a `never`, which no other rule of the layer can bypass. */
  isHardLimit = false;
  /** How many calls it has answers for: the length of a `returnsInOrder`, or 1 for a one-off. */
  length: number | undefined;
  taken = 0;
  /** Kept apart, so that the list of unused lines need not hold on to the rule. */
  readonly usage: Usage = { isUsed: false };
  reportedAt: number | undefined;
  /** The index that has sorted it by its parts, and must be rebuilt if they change. */
  sortedBy: RuleIndex | undefined;
  /** The order of the last call before it was made. */
  readonly after = counters.callOrder;
  private turn = 0;

  /** @param natives For the rule of a native setter, the answers that it is among. */
  constructor(
    readonly mock: MockFunction,
    readonly layer: Layer,
    readonly sandbox: Sandbox,
    readonly origin: Trace,
    readonly natives?: NativeAnswers,
  ) {
    if (sandbox.options.unusedRules === 'warn' && sandbox.file)
      (sandbox.rulesMade ??= []).push(this);
  }

  /** The calls that it must take. In `inOrder`, a rule with no count must take one. */
  get required(): number {
    return this.least ?? (this.sequences !== undefined && this.most === undefined ? 1 : 0);
  }

  get missing(): number {
    return Math.max(0, this.required - this.taken);
  }

  get isLimited(): boolean {
    return this.most !== undefined || this.length !== undefined;
  }

  get isCounted(): boolean {
    return this.least !== undefined || this.most !== undefined || this.sequences !== undefined;
  }

  /** Whether it is a `never`, or an `atMost` that is used up. */
  get isBlocking(): boolean {
    return this.most === 0 || (this.isHardLimit && this.taken === this.most);
  }

  /** Whether it goes before newer rules: it is owed calls, or has room under its limit. */
  isWaiting(sandbox: Sandbox): boolean {
    return (this.isLimited || this.taken < this.required) && this.hasRoom(sandbox);
  }

  /** The test in which a rule of the file's starts again, if this is such a rule. */
  private restartsIn(sandbox: Sandbox): Sandbox | undefined {
    if (this.sandbox.test !== undefined) return undefined;
    return this.natives !== undefined && !this.mock.store.endsWithSandbox
      ? undefined
      : sandbox.test;
  }

  turnIn(sandbox: Sandbox): number {
    const test = this.restartsIn(sandbox);
    return test === undefined ? this.turn : (test.turns?.get(this) ?? 0);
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
    this.usage.isUsed = true;
    const test = this.restartsIn(sandbox);
    if (test === undefined) return this.turn++;
    const turn = this.turnIn(sandbox);
    (test.turns ??= new Map()).set(this, turn + 1);
    return turn;
  }

  shortfall(occasion: Occasion): Shortfall | undefined {
    if (this.taken < this.required) return { kind: 'missing', mock: this.mock, rule: this };
    // Before the end, the test may still use it.
    if (this.usage.isUsed || occasion !== 'final' || this.sandbox.options.unusedRules !== 'fail')
      return undefined;
    // Rules of the file and of environments serve many tests, of which some need them.
    const isOfTest = this.layer === this.sandbox && this.sandbox.test !== undefined;
    return isOfTest && this.isMeantForCalls
      ? { kind: 'unused', mock: this.mock, rule: this }
      : undefined;
  }

  /** Whether it would be a mistake for it to take no call. */
  get isMeantForCalls(): boolean {
    return !this.isDefault && this.most !== 0 && this.chainEnd === undefined;
  }
}
