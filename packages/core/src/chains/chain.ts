// A chain is a rule on its last step, and on each earlier step a rule that returns a link.
import { ArgumentList } from '../arguments/argument-list';
import { copyArguments } from '../arguments/copy';
import { setStepBefore } from '../arguments/steps';
import { isCalledByTooling } from '../host/callers';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import type { Trace } from '../platform/trace';
import type { Key } from '../platform/values';
import type { Invocation } from '../rules/invocation';
import { RuleState } from '../rules/rule';
import { addRule } from '../rules/rule-set';
import { currentLayer, currentScope } from '../sandbox/current';
import { ChainArguments } from './chain-arguments';
import { continuationOf } from './continuation';
import type { Start } from './first-step';
import { memberOf } from './link';
import type { Place } from './steps';

export class Chain {
  /** @param rules One for each step, in order. */
  constructor(readonly rules: readonly RuleState[]) {}

  /**
   * A promise from a chain's end fails like a link if the code takes one more step. The TypeError that it
   * would otherwise get could be swallowed, with the chain counted as met.
   */
  guardResult(result: unknown, { mock, args }: Invocation): unknown {
    const part = this.rules.at(-1)?.answer?.part;
    const isOurs =
      (part === 'resolves' || part === 'rejects') && result !== this.rules.at(-1)?.answer?.given[0];
    if (!isOurs || !mock.owner.strict) return result;
    const get = (prototype: object, key: Key, promise: unknown): unknown =>
      key in prototype || typeof key === 'symbol' || isCalledByTooling(reader)
        ? Reflect.get(prototype, key, promise)
        : memberOf(continuationOf(mock).place, key, args, promise);
    const reader = asLibraryCode(get);
    const prototype = Object.create(Object.getPrototypeOf(result) as object) as object;
    return Object.setPrototypeOf(result, new Proxy(prototype, { get: reader }));
  }
}

/** Adds the rules of a chain, and returns the last. */
export function addChain({ mock: first, args, rest }: Start, origin: Trace): RuleState {
  const { sandbox } = currentScope();
  const layer = currentLayer(sandbox);
  const expect = (given: readonly unknown[]): unknown[] =>
    sandbox.options.copyArguments ? copyArguments(given, new Map()) : [...given];

  const steps: [MockFunction, ArgumentList][] = [[first, new ArgumentList(expect(args), first)]];
  let place: Place | undefined;
  for (const [at, action] of rest.entries()) {
    const [previous, before] = steps.at(-1) as [MockFunction, ArgumentList];
    place ??= continuationOf(previous).place;
    const isCall = Array.isArray(action);
    if (!isCall) place = place.child(action as Key);
    if (!isCall && at < rest.length - 1) continue;

    const mock = place.nextStep(isCall ? 'call' : 'get');
    const written = expect(isCall ? action : []);
    setStepBefore(written, { mock: previous, args: before.written, keysToNext: place.keys });
    steps.push([mock, new ChainArguments(written, mock, before)]);
    place = undefined;
  }

  const rules = steps.map(([step, list], at) => {
    const continuation = at < steps.length - 1 ? continuationOf(step) : undefined;
    const rule = new RuleState(continuation?.links ?? step, layer, sandbox, origin);
    rule.list = list;
    rule.answer = continuation?.answer();
    addRule(rule);
    return rule;
  });
  const end = rules.at(-1) as RuleState;
  end.chain = new Chain(rules);
  for (const rule of rules.slice(0, -1)) rule.chainEnd = end;
  return end;
}
