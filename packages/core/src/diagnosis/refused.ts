// The messages for a call that a rule matches and cannot take, or that comes at the wrong time.
import { historyOf } from '../calls/history';
import { plural, printList, times } from '../failures/print';
import type { Late, OutOfOrder, Runaway, TooMany } from '../ledger/facts';
import type { MockFunction } from '../mock-functions/mock-function';
import { shortPath } from '../platform';
import { countOf, placeOf, summaryOf, titleAndPlace, titleOf } from '../rules/describe';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import { brief, paragraphs, shortly } from './brief';
import { wouldMatch } from './difference';
import { pastCalls } from './history';
import { describeLateness, nameOf, type PartialMessage } from './unexpected';

const MOST_RULES_TRIED = 100;

/** The opening words, and the paragraph with any large values. */
function happened({ mock, args }: Invocation, place: string): [string, string] {
  const verb = { call: 'called', get: 'read', set: 'written' }[mock.access];
  const { short, full } = brief(mock, args);
  return [`${short} was ${verb} at ${place}`, full];
}

function describeGeneralRule(call: Invocation, rule: RuleState): string | undefined {
  const general = visibleRules(call.scope, call.mock)
    .filter((other) => !other.isLimited)
    .slice(-MOST_RULES_TRIED)
    .findLast(({ list }) => wouldMatch(list, call.args));
  if (!general || rule.isHardLimit) return undefined;
  const { most } = rule;
  const count = most !== undefined && most > 2 ? `times(${most})` : `${times(most ?? 1)}()`;
  const limited = most === undefined ? 'returnsInOrder(…)' : `returns(…).${count}`;
  return (
    `The general rule ${titleAndPlace(general)} does not take over from a limited rule that overrides it. ` +
    'For "first this, then that", write the limited rule first, and the general one after it:\n' +
    `  when(fn).${limited};\n  when(fn).returns(…);\n` +
    'To answer the next call and then step aside, owing nothing, write when(fn).returns(…).oneOff().'
  );
}

/** A rule of the same layer that would allow a call, were it not for `never`. */
function describeOverruled(call: Invocation, never: RuleState): string | undefined {
  const newer = visibleRules(call.scope, call.mock)
    .filter(
      (other) => other.layer === never.layer && other.serial > never.serial && other.most !== 0,
    )
    .slice(-MOST_RULES_TRIED)
    .findLast(({ list }) => wouldMatch(list, call.args));
  if (!newer || (never.list && !newer.list)) return undefined;
  return `The newer rule at ${placeOf(newer)} matches too, but never() wins. To let other rules override it, write never().byDefault().`;
}

function describeSharedCount(
  { scope }: Invocation,
  { sandbox, most }: RuleState,
): string | undefined {
  if (!sandbox.group || !scope.sandbox.test || most === undefined) return undefined;
  return `The rule was made outside any test, so its count covers all the tests of ${nameOf(sandbox)} together. For a count in each test, move it to beforeEach.`;
}

export function describeTooMany({ call, rule }: TooMany, place: string): PartialMessage {
  const [opening, full] = happened(call, place);
  const limit =
    rule.most !== undefined && rule.taken >= rule.most
      ? `was expected ${countOf(rule)}`
      : `its series has only ${plural(rule.length ?? 0, 'value')}`;
  const headline = `${opening}, but ${limit} (${placeOf(rule)}).`;
  if (rule.most === 0)
    return {
      text: paragraphs(headline, describeOverruled(call, rule), describeLateness(call), full),
    };

  const queue = visibleRules(call.scope, call.mock)
    .filter((other) => other.layer === rule.layer && other.isLimited && other.taken > 0)
    .slice(-MOST_RULES_TRIED)
    .filter((other) => other === rule || wouldMatch(other.list, call.args));
  const earlier = call.scope.sandbox.chain
    .toReversed()
    .flatMap((sandbox) => pastCalls(sandbox, (mock) => mock === call.mock))
    .filter((past) => past.rule === rule || queue.includes(past.rule as RuleState));
  if (queue.length > 1 && !rule.isHardLimit) {
    const taken = printList(
      earlier,
      (past, at) => `${at + 1}. ${shortly(past)}, by the rule at ${placeOf(past.rule ?? rule)}`,
    );
    const text = paragraphs(
      `${opening}, but the ${queue.length} rules that match it are used up. They took:\n${taken}`,
      describeGeneralRule(call, rule) ??
        'If the code is right to call it again, add a rule for this call.',
      describeLateness(call),
      full,
    );
    return { text };
  }
  const list = printList(earlier, ({ mock, args }, at) => `${at + 1}. ${brief(mock, args).short}`);
  const title = rule.list ? brief(rule.mock, rule.list.written).short : titleOf(rule);
  const text = paragraphs(
    `${headline}\nThat rule, ${title}, had already taken ${plural(rule.taken, 'call')}.${list && `\n${list}`}`,
    describeSharedCount(call, rule) ??
      describeGeneralRule(call, rule) ??
      `If the code is right to call it again, ${rule.most === undefined ? 'add a value' : 'raise the count'}.`,
    describeLateness(call),
    full,
  );
  return { text };
}

export function describeOutOfOrder(
  { call, rules, relation, other }: OutOfOrder,
  place: string,
): PartialMessage {
  const [opening, full] = happened(call, place);
  const problem = relation === 'before' ? 'which must come first' : 'which must come later';
  const order = printList(rules, (rule, at) => `${at + 1}. ${summaryOf(rule)} (${placeOf(rule)})`);
  const text = paragraphs(
    `${opening} ${relation} ${titleOf(other)}, ${problem} (${placeOf(other)}).`,
    `Expected order:\n${order}`,
    describeLateness(call),
    full,
  );
  return { text };
}

export function describeRunaway({ call }: Runaway): PartialMessage {
  const { ranges, count } = historyOf(call.scope.sandbox);
  let busiest: [MockFunction, number] = [call.mock, 0];
  for (const { log, from } of ranges)
    if (log.args.length - from > busiest[1]) busiest = [log.mock, log.args.length - from];
  const text =
    `This sandbox has recorded ${plural(count, 'call')}, which is its maxCalls. The busiest member is ` +
    `${busiest[0].label}, with ${busiest[1]}. If that is no runaway loop, raise the limit: ` +
    'configure({ maxCalls: … }).';
  return { text };
}

export function describeLate({ kind, call, ended }: Late, place: string): PartialMessage {
  const [opening, full] = happened(call, place);
  const file = shortPath(ended.file?.name ?? 'its file');
  const isKnown = call.scope.ended !== undefined;
  const source = isKnown
    ? `It came from ${nameOf(ended)}`
    : `The double was made in ${nameOf(ended)}`;
  const problem =
    kind === 'late'
      ? `${opening}, from ${nameOf(ended)}, after that test had ended, and lateCalls is 'fail'.`
      : `${opening}, after ${file} had ended. ${source}.`;
  return { text: paragraphs(`${problem} Await that work there, or stop it before the end.`, full) };
}
