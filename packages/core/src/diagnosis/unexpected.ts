// The messages for a call that no rule takes.
import {
  indent,
  messageOf,
  print,
  printArguments,
  printList,
  printThrown,
} from '../failures/print';
import { lineAt } from '../failures/source';
import { positionOf } from '../failures/stack';
import { identityOf } from '../host/identity';
import type { Uncomparable, Unexpected, UsedAsValue } from '../ledger/facts';
import type { Message } from '../ledger/wording';
import type { MockFunction } from '../mock-functions/mock-function';
import { hasAsyncContext } from '../platform';
import { isPlainObject, ownValue } from '../platform/values';
import { placeOf, printCall, summaryOf, titleAndPlace, titleOf } from '../rules/describe';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import type { Sandbox } from '../sandbox/sandbox';
import { brief, FIX_EITHER, paragraphs, shortly } from './brief';
import { compareWithChain, describeClosestChain } from './chains';
import { differenceOf } from './difference';
import { owedSibling } from './history';
import { closestRule, rulesOf } from './intended';
import { escapeForRegExp } from './passages';

export type PartialMessage = Omit<Message, 'frames'> & Partial<Pick<Message, 'frames'>>;

export function nameOf({ kind, name }: Sandbox): string {
  if (kind === 'block') return `the block "${name}"`;
  return kind === 'file' ? 'the file' : name === undefined ? 'a sandbox' : `"${name}"`;
}

function remedyForNoRules(mock: MockFunction, access = mock.access): string {
  const lenient =
    mock.owner.maker === 'mock.module'
      ? 'stub.module in place of mock.module'
      : 'stub in place of mock';
  if (access === 'call')
    return `Add one, such as when(${mock.expression}).returns(…), or use ${lenient} if its calls do not matter.`;
  const [double, key] = [mock.owner.variable ?? 'double', print(mock.member)];
  const rule =
    access === 'get'
      ? `when(getter(${double}, ${key})).returns(…)`
      : `when(setter(${double}, ${key}))`;
  return `Give it a value, as in mock(…, { ${String(mock.member)}: … }), or a rule: ${rule}.`;
}

const MAKE_RULES_AGAIN =
  'If a helper or a module makes them on first use, make them in beforeEach or at the top of the file.';

/** Says so if a mock function had rules in a test or block that has ended. */
export function describeEndedRule({ lastRuleIn, creator }: MockFunction): string | undefined {
  if (lastRuleIn?.open !== false) return undefined;
  const remedy =
    creator?.test?.open === false
      ? MAKE_RULES_AGAIN
      : 'Make it again here, or in a beforeEach that both share.';
  return `Its last rule was made in ${nameOf(lastRuleIn)}, and ended with it. ${remedy}`;
}

/** Says so if the call, or its double, comes from a test that has ended. */
export function describeLateness({ scope, mock }: Invocation): string | undefined {
  const made = mock.creator?.test;
  if (made?.open === false && mock.store.endsWithSandbox) {
    const cause = scope.ended || !hasAsyncContext ? 'Is an await missing there?' : MAKE_RULES_AGAIN;
    return `The double was made in ${nameOf(made)}, which has ended, and its rules ended with it. ${cause}`;
  }
  return scope.ended?.test
    ? `The call came from ${nameOf(scope.ended)}, which has ended. Is an await missing there?`
    : undefined;
}

export function describeSameName(sameName: RuleState): string {
  return (
    `Another double, also named ${sameName.mock.owner.name}, has a rule for this call: ${titleAndPlace(sameName)}. ` +
    'Hand that double to the code under test, or put the rule on the one that it has.'
  );
}

function describeSibling({ mock }: Invocation, owed: RuleState): string {
  return owed.list
    ? `${owed.mock.label} is owed a call with these arguments (${placeOf(owed)}). ` +
        `The code called ${mock.label} in its place: fix the code, or the rule.`
    : `${owed.mock.label} is owed a call (${placeOf(owed)}). If the code called ${mock.label} in its place, ` +
        `fix the code. If not, ${mock.label} needs a rule of its own.`;
}

function remedyAmongRules(mock: MockFunction, rules: readonly RuleState[]): string | undefined {
  if (mock.realCode())
    return `${FIX_EITHER} To let other calls reach the real code, add when(${mock.expression}).callsReal().byDefault().`;
  if (rules.every(({ most }) => most === 0))
    return 'never() allows no other calls. To allow them, add a rule for them.';
  return rules.length === 1 && !rules[0]?.isOneOff
    ? `${FIX_EITHER} If both are right, add a rule for this call.`
    : undefined;
}

/** The earlier failure that a call passes on, as a `catch` block does when it logs an error. */
function failurePassedOn({ scope, args }: Invocation): string | undefined {
  const parts = args.flatMap((value): unknown[] =>
    isPlainObject(value) && !identityOf(value)
      ? Object.keys(value).map((key) => ownValue(value, key))
      : [value],
  );
  const isPassedOn = (error: unknown): boolean =>
    parts.some(
      (part) => part === error || (typeof part === 'string' && part.includes(messageOf(error))),
    );
  const error = scope.sandbox.ledger.thrownErrors.find(isPassedOn);
  return error === undefined ? undefined : messageOf(error).split('\n')[0];
}

/** For `when(users.find(1))`, as other libraries would have it. */
function remedyForCallInWhen(
  { mock, args }: Invocation,
  frames: readonly string[],
): string | undefined {
  const line = lineAt(positionOf(frames[0]));
  const name = escapeForRegExp(String(mock.member).split('.').at(-1) ?? '');
  const [, fn] =
    new RegExp(`\\bwhen\\(\\s*(?:await )?((?:[\\w$]+\\.)*${name})\\(`).exec(line) ?? [];
  const list = args.length > 0 ? `.calledWith(${printArguments(args)})` : '';
  return fn && `It was called inside when(…). Give when the function itself: when(${fn})${list}.`;
}

function remedyForNew({ mock, newTarget, self }: Invocation): string | undefined {
  if (!(newTarget ?? mock.hiddenNewTarget?.(self)) || !mock.owner.isReal) return undefined;
  const fn = mock.expression;
  return (
    `It was called with new, which needs a rule too. Add when(${fn}) to allow that, with the prototype's rules for its instances, ` +
    `or when(${fn}).returns(mock(${fn})) to hand out a double.`
  );
}

export function describeUnexpected(
  { call, intended }: Unexpected,
  frames: readonly string[],
): PartialMessage {
  const { mock, args } = call;
  const inWhen = remedyForCallInWhen(call, frames);
  if (inWhen) return { text: paragraphs(`${shortly(call)} matches no rule.`, inWhen) };
  const earlier = failurePassedOn(call);
  if (earlier) {
    const text = paragraphs(
      `${mock.label}(…) matches no rule.`,
      `It only passes on an earlier failure, which the code caught. Fix that one first:\n${indent(earlier.replace(/ matches no rule\.$/, ' had no rule.'))}`,
    );
    return { text };
  }
  if (intended?.of === 'chain') {
    const text = paragraphs(
      `${printCall(mock, args)} matches no rule.`,
      describeClosestChain(compareWithChain(intended.rule, call)),
      `${FIX_EITHER} If both are right, add a rule for this chain.`,
      describeLateness(call),
    );
    return { text };
  }
  const rules = rulesOf(call);
  const rule = intended?.of === 'member' ? intended.rule : intended && closestRule(call);
  const difference = rule && differenceOf(rule.list, args);

  const sameName = intended?.of === 'same name' ? intended.rule : undefined;
  const suspect = intended?.of === 'member' ? undefined : (intended?.rule ?? owedSibling(call));
  const isBrief = difference?.isNarrow !== false;
  const called = isBrief ? brief(mock, args) : { short: printCall(mock, args), full: '' };
  const opening = [
    `${{ call: '', get: 'Reading ', set: 'Writing ' }[mock.access]}${called.short} matches no rule.`,
    suspect && (sameName ? describeSameName(sameName) : describeSibling(call, suspect)),
  ];

  if (!rule || !difference) {
    const remedy =
      !suspect &&
      `${mock.label} has no rules here. ${remedyForNew(call) ?? remedyForNoRules(mock)}`;
    const history = describeLateness(call) ?? (!suspect && describeEndedRule(mock));
    return { text: paragraphs(...opening, remedy, history, called.full) };
  }

  const title = rule.list && isBrief ? brief(mock, rule.list.written, 'The rule') : undefined;
  const lines = difference.lines();
  if (lines.length === 0 && rule.isOneOff)
    lines.push('It is used up. Add a one-off for each call, or a rule for the rest.');
  const others = rules.filter((other) => other !== rule);
  const text = paragraphs(
    ...opening,
    `Closest rule (${placeOf(rule)}): ${summaryOf(rule, title?.short ?? titleOf(rule))}\n${indent(lines.join('\n'))}`,
    others.length > 0 &&
      `Other rules:\n${printList(others, (other) => `${summaryOf(other)} (${placeOf(other)})`)}`,
    !suspect && remedyAmongRules(mock, rules),
    describeLateness(call),
    called.full,
    title?.full,
  );
  return { text, comparison: suspect ? undefined : difference.comparison() };
}

export function describeUncomparable({ call, error }: Uncomparable): PartialMessage {
  const { short, full } = brief(call.mock, call.args);
  const rules = visibleRules(call.scope, call.mock);
  const text = paragraphs(
    `${short} could not be compared with its rules: that threw ${printThrown(error)}`,
    `Rules:\n${printList(rules, titleAndPlace)}`,
    'If the code should not pass that, fix the code. If a predicate threw, make it return false for such an argument. ' +
      'If a getter of the argument threw, compare with arg.same(object), which reads nothing.',
    full,
  );
  return { text };
}

export function describeUsedAsValue({ mock, hint }: UsedAsValue): PartialMessage {
  const text = paragraphs(
    `${mock.label} was used as a ${hint === 'default' ? 'string or number' : hint}, but it has no value.`,
    `A member that no class shows is taken for a method. ${remedyForNoRules(mock, 'get')}`,
  );
  return { text };
}
