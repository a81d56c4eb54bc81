// The rules that native setters make, and which of them a native mock would answer a call with.
import { equals } from '../arguments/equality';
import { nextSerial } from '../calls/clear-all';
import type { Queue } from '../dispatch/queue';
import { RuleIndex, WORTH_AN_INDEX, type Bucket } from '../dispatch/rule-index';
import type { LeadingArguments } from '../drop-in/leading-arguments';
import { runner } from '../host/host';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { ruleSetOf, rulesIn } from '../rules/rule-set';
import type { Layer } from '../sandbox/layer';
import type { MockFunction } from '../sandbox/model';
import type { Scope } from '../sandbox/sandbox';

/** The native answers of one mock function: in one layer or, on a drop-in double, until a reset. */
export class NativeAnswers {
  readonly serial = nextSerial();
  /** From the `Once` forms. */
  queue: Queue | undefined;
  /** From the latest of the other setters. */
  persistentAnswer: RuleState | undefined;
  /** From `whenCalledWith`. Each answers with the mock function that it gave. */
  exact: RuleState[] | undefined;
  /** From a drop-in's `calledWith`, likewise. */
  leading: RuleState[] | undefined;
  /** Whether those take calls. As on the peers, any standing answer goes before them. */
  isRouting = false;
  /** How call logs mark the calls that none of them took. */
  miss: object | undefined;
  private index: RuleIndex | undefined;

  get all(): RuleState[] {
    const { queue, exact = [], leading = [], persistentAnswer } = this;
    return [
      ...(queue?.rules ?? []),
      ...exact,
      ...leading,
      ...(persistentAnswer ? [persistentAnswer] : []),
    ];
  }

  startRouting(): void {
    this.isRouting = true;
    this.persistentAnswer = this.leading = this.index = undefined;
  }

  choose(call: Invocation): RuleState | undefined {
    return this.queue?.first(call.scope.sandbox) ?? this.chooseUnqueued(call);
  }

  chooseUnqueued(call: Invocation): RuleState | undefined {
    return (
      (this.exact && chooseExact(this.exact, call)) ??
      (this.isRouting ? this.route(call) : this.persistentAnswer)
    );
  }

  route(call: Pick<Invocation, 'args' | 'scope'>): RuleState | undefined {
    const { args } = call;
    const { leading = [] } = this;
    if (leading.length < WORTH_AN_INDEX) return chooseLeading(leading, args);
    const choose = (buckets: readonly Bucket[]): RuleState | undefined =>
      chooseLeading(
        buckets.length === 1
          ? (buckets[0]?.rules ?? [])
          : buckets.flatMap(({ rules }) => rules ?? []).sort((a, b) => a.serial - b.serial),
        args,
      );
    return (this.index ??= new RuleIndex(leading)).search(call, true, choose);
  }
}

/** The oldest match that has a queued answer, else the newest that has any. */
function chooseExact(rules: readonly RuleState[], call: Invocation): RuleState | undefined {
  let newest: RuleState | undefined;
  for (const rule of rules) {
    const mock = rule.answer?.calledWithMock as MockFunction;
    const { list } = rule;
    // A native mock compares the two lists as arrays, which may overlook `undefined` at the end of either.
    const isMatch = list?.fitsCount(call.args.length)
      ? list.matches(call.args)
      : equals(call.args, list?.written);
    const next = isMatch && nativesIn(call.scope, mock)?.choose(call);
    if (next && next.isOneOff) return rule;
    if (next) newest = rule;
  }
  return newest;
}

/** The newest match, unless it only has equal objects and an older one has the very ones. */
function chooseLeading(
  rules: readonly RuleState[],
  args: readonly unknown[],
): RuleState | undefined {
  let equal: RuleState | undefined;
  for (let at = rules.length - 1; at >= 0; at--) {
    const rule = rules[at] as RuleState;
    const fit = (rule.list as LeadingArguments).fit(args);
    if (fit === 'deepEqual') equal ??= rule;
    else if (fit === 'identical' || (fit && !(equal && runner.host?.peer.comparesByValue)))
      return rule;
  }
  return equal;
}

/** The serial number before which native answers were reset, as seen from a scope. */
export function resetSerial(scope: Scope, mock: MockFunction): number {
  let serial = 0;
  for (const sandbox of scope.sandbox.chain)
    serial = Math.max(serial, sandbox.resetAt, rulesIn(sandbox, mock)?.resetAt ?? 0);
  return serial;
}

/** The native answers of the innermost layer that has any in force. */
export function nativesIn(scope: Scope, mock: MockFunction): NativeAnswers | undefined {
  if (mock.lasting !== undefined) return mock.lasting.answers as NativeAnswers | undefined;
  for (const layer of scope.layers) {
    const natives = rulesIn(layer, mock)?.natives;
    if (natives !== undefined && natives.serial > resetSerial(scope, mock)) return natives;
  }
  return undefined;
}

/** Where a native setter puts its rule. */
export function nativesOf(scope: Scope, layer: Layer, mock: MockFunction): NativeAnswers {
  const { lasting } = mock;
  if (lasting !== undefined) return (lasting.answers ??= new NativeAnswers()) as NativeAnswers;
  const rules = ruleSetOf(layer, mock);
  if (!rules.natives || rules.natives.serial < resetSerial(scope, mock))
    rules.natives = new NativeAnswers();
  return rules.natives;
}

/** Puts other native answers in place of a layer's. Returns those that were there. */
export function swapNatives(
  layer: Layer,
  mock: MockFunction,
  natives: NativeAnswers | undefined,
): NativeAnswers | undefined {
  if (mock.lasting !== undefined) {
    const before = mock.lasting.answers as NativeAnswers | undefined;
    mock.lasting.answers = natives;
    return before;
  }
  const rules = ruleSetOf(layer, mock);
  const before = rules.natives;
  rules.natives = natives;
  return before;
}

/** Ends the native answers of a mock function: those of outer layers, for this sandbox alone. */
export function resetNatives(scope: Scope, mock: MockFunction): void {
  if (mock.lasting !== undefined) mock.lasting.answers = undefined;
  else ruleSetOf(scope.sandbox, mock).resetAt = nextSerial();
}
