import { ArgumentList } from '../arguments/argument-list';
import { copyArguments } from '../arguments/copy';
import { checkCount, checkDuration } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { plural } from '../failures/print';
import { methodsAsLibraryCode } from '../platform/library-code';
import { requireClosing } from '../sandbox/current';
import * as answers from './answers';
import { countOf, titleAndPlace, titleOf } from './describe';
import type { RuleState, Timing } from './rule';
import { delayNeedsPromise } from './timing';

const STATE: unique symbol = Symbol.for('mockwright.rule');

export function stateOf(rule: unknown): RuleState | undefined {
  return (rule as Partial<RuleBuilder> | null | undefined)?.[STATE];
}

/** Refuses an expectation that nothing would check. */
export function checkVerifiable(rule: RuleState, part: string): void {
  const { mock, sandbox } = rule;
  if (rule.isOneOff) throw notWithOneOff(rule, part);
  if (!mock.owner.takesCounts) {
    throw new UsageError(
      `${part} expects calls, but ${mock.label} belongs to a stub, which is never verified. ` +
        'Make the double with mock in place of stub. To answer one call and owe none, write oneOff().',
    );
  }
  requireClosing(sandbox, () => `${part} on ${mock.label}`, 'verified');
  checkLive(rule, part);
}

export function noteCount(rule: RuleState): void {
  const { test } = rule.sandbox;
  if (rule.required === 0 && rule.most === undefined) return;
  rule.mock.hasHadCount = true;
  if (test) test.hasCounts = true;
}

function notWithOneOff({ mock }: RuleState, part: string): UsageError {
  return new UsageError(
    `The rule for ${mock.label} cannot have both oneOff() and ${part}: a one-off takes one call before ` +
      'any other rule, and owes none. To expect the call, write once() in its place; else keep oneOff() alone.',
  );
}

/** To be called before any part of a rule is set. */
function checkLive(rule: RuleState, part: string): void {
  rule.sortedBy?.discard();
  if (rule.layer.open) return;
  throw new UsageError(
    `${part} came after the rule for ${titleAndPlace(rule)} had ended with its sandbox or environment. ` +
      'Make a new rule with when().',
  );
}

function second(rule: RuleState, what: string, first: string, remedy: string): UsageError {
  return new UsageError(`The rule for ${rule.mock.label} already has ${what}: ${first}. ${remedy}`);
}

function contradiction(rule: RuleState, problem: string, remedy: string): UsageError {
  return new UsageError(`The rule for ${rule.mock.label} can never be met: ${problem}. ${remedy}`);
}

function checkLength(rule: RuleState, least: number | undefined, length: number | undefined): void {
  // A series of the file's starts again in each test, so over the file it can take more.
  if (least === undefined || length === undefined || least <= length || !rule.sandbox.test) return;
  throw contradiction(
    rule,
    `it expects ${plural(least, 'call')}, and its series has ${plural(length, 'value')}`,
    'Add values, lower the count, or write returnsInCycle(…).',
  );
}

function setAnswer(rule: RuleState, answer: answers.Answer): void {
  checkLive(rule, answer.part);
  if (rule.answer !== undefined) {
    throw second(
      rule,
      'an answer',
      answers.printAnswer(rule.answer),
      'For one answer after another, write returnsInOrder(a, b), or a rule with oneOff() or once() for each.',
    );
  }
  if (rule.timing?.delay !== undefined) checkDelayable(rule, answer);
  if (answer.part === 'returnsInOrder' && !rule.isOneOff) {
    checkLength(rule, rule.least, answer.given.length);
    rule.length = answer.given.length;
  }
  rule.answer = answer;
}

function checkDelayable(rule: RuleState, answer: answers.Answer | undefined): void {
  if (answer && answers.isNoPromise(answer))
    throw new UsageError(delayNeedsPromise(rule, `has ${answers.printAnswer(answer)}`));
}

function setCount(
  rule: RuleState,
  part: string,
  least: number | undefined,
  most: number | undefined,
): void {
  checkCount(part, least ?? most);
  checkVerifiable(rule, part);
  if (
    (least !== undefined && rule.least !== undefined) ||
    (most !== undefined && rule.most !== undefined)
  ) {
    throw second(
      rule,
      'a count',
      countOf(rule) ?? 'at least 0 times',
      'Keep one; only atLeast() and atMost() combine.',
    );
  }
  const lower = least ?? rule.least;
  const upper = most ?? rule.most;
  if (lower !== undefined && upper !== undefined && lower > upper) {
    throw contradiction(
      rule,
      `atLeast(${lower}) is more than atMost(${upper})`,
      'Swap the numbers, or drop one.',
    );
  }
  checkLength(rule, lower, rule.length);
  if (upper !== undefined && rule.taken > upper) {
    throw contradiction(
      rule,
      `it has already taken ${plural(rule.taken, 'call')}`,
      'Give the count before the calls.',
    );
  }
  rule.least = lower;
  rule.most = upper;
  if (least === undefined) rule.isHardLimit = true;
  noteCount(rule);
}

function setTiming(rule: RuleState, part: keyof Timing, value: number): void {
  checkLive(rule, `${part}()`);
  const first = rule.timing?.[part];
  if (first !== undefined) throw second(rule, `its ${part}`, `${part}(${first})`, 'Keep one.');
  (rule.timing ??= {})[part] = value;
}

/** What `when` returns. The `Rule` interface gives its types and documents its parts. */
export class RuleBuilder {
  readonly [STATE]: RuleState;

  constructor(rule: RuleState) {
    this[STATE] = rule;
  }

  calledWith(...args: unknown[]): this {
    const rule = this[STATE];
    checkLive(rule, 'calledWith()');
    if (rule.chain !== undefined)
      throw second(rule, 'arguments', titleOf(rule), 'A chain takes them in its own calls.');
    if (rule.list !== undefined)
      throw second(rule, 'arguments', titleOf(rule), 'Write a when() for each argument list.');
    const expected = rule.sandbox.options.copyArguments ? copyArguments(args, new Map()) : args;
    rule.list = new ArgumentList(expected, rule.mock);
    return this;
  }

  returns(value: unknown): this {
    return this.#answer(answers.returns(value));
  }

  resolves(value: unknown): this {
    return this.#answer(answers.resolves(value));
  }

  throws(error: unknown): this {
    return this.#answer(answers.throws(error));
  }

  rejects(error: unknown): this {
    return this.#answer(answers.rejects(error));
  }

  answers(fn: unknown): this {
    return this.#answer(answers.answers(fn));
  }

  callsReal(): this {
    return this.#answer(answers.callsReal(this[STATE].mock));
  }

  returnsSelf(): this {
    return this.#answer(answers.returnsSelf());
  }

  returnsInOrder(...values: unknown[]): this {
    return this.#answer(answers.series('returnsInOrder', values));
  }

  returnsInCycle(...values: unknown[]): this {
    return this.#answer(answers.series('returnsInCycle', values));
  }

  yields(...values: unknown[]): this {
    return this.#answer(answers.yields(values));
  }

  yieldsAsync(...values: unknown[]): this {
    return this.#answer(answers.yieldsAsync(values));
  }

  once(): this {
    return this.#count('once()', 1, 1);
  }

  twice(): this {
    return this.#count('twice()', 2, 2);
  }

  times(count: number): this {
    return this.#count('times(n)', count, count);
  }

  atLeast(count: number): this {
    return this.#count('atLeast(n)', count, undefined);
  }

  atMost(count: number): this {
    return this.#count('atMost(n)', undefined, count);
  }

  never(): this {
    return this.#count('never()', 0, 0);
  }

  attempts(count: number): this {
    checkCount('attempts(n)', count, 1);
    setTiming(this[STATE], 'attempts', count);
    return this;
  }

  delay(ms: number): this {
    checkDuration('delay(ms)', ms);
    checkDelayable(this[STATE], this[STATE].answer);
    setTiming(this[STATE], 'delay', ms);
    return this;
  }

  timeout(ms: number): this {
    checkDuration('timeout(ms)', ms);
    setTiming(this[STATE], 'timeout', ms);
    return this;
  }

  byDefault(): this {
    checkLive(this[STATE], 'byDefault()');
    if (this[STATE].isOneOff) throw notWithOneOff(this[STATE], 'byDefault()');
    for (const rule of this[STATE].chain?.rules ?? [this[STATE]]) rule.isDefault = true;
    return this;
  }

  oneOff(): this {
    const rule = this[STATE];
    checkLive(rule, 'oneOff()');
    if (rule.isDefault) throw notWithOneOff(rule, 'byDefault()');
    if (rule.isCounted) throw notWithOneOff(rule, rule.sequences ? 'inOrder()' : 'a count');
    rule.isOneOff = true;
    rule.length = 1;
    return this;
  }

  #answer(answer: answers.Answer): this {
    setAnswer(this[STATE], answer);
    return this;
  }

  #count(part: string, least: number | undefined, most: number | undefined): this {
    setCount(this[STATE], part, least, most);
    return this;
  }
}

methodsAsLibraryCode(RuleBuilder.prototype);
