// Notes on calls that returned `undefined` for want of an answer.
import { withCauses } from '../failures/causes';
import { indent } from '../failures/print';
import type { MockFunction } from '../mock-functions/mock-function';
import { isAsyncFunction } from '../platform/values';
import { placeOf, titleAndPlace, titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import type { Sandbox } from '../sandbox/sandbox';
import { brief, FIX_EITHER, shortly } from './brief';
import { closestChain, describeClosestChain } from './chains';
import { closest, differenceOf, limited, wouldMatch } from './difference';
import { idleSibling, ruleOfSameName, type PastCall } from './history';
import { causeOf, isAboutUndefined } from './undefined';
import { describeEndedRule, describeSameName } from './unexpected';

const MOST_CALLS_EXPLAINED = 100;

function rulesFor({ mock, miss }: PastCall, test: Sandbox): RuleState[] {
  const rules = [...visibleRules(test.scope, mock), ...(miss?.missed?.all ?? [])];
  return rules.filter(({ most }) => most !== 0);
}

/** Why a call that returned `undefined` met none of its member's rules. */
function whyMissed(call: PastCall, test: Sandbox, calls: readonly PastCall[]): string | undefined {
  const chain = closestChain(test.scope, call);
  if (chain) return `${describeClosestChain(chain)}\n${FIX_EITHER}`;
  const earlier = rulesFor(call, test).filter(({ after }) => after < call.order);
  const [rule, difference] =
    closest(earlier.reverse(), ({ list }) => differenceOf(list, call.args)) ?? [];
  if (!rule || !difference) {
    const [late] = rulesFor(call, test).filter(({ list }) => wouldMatch(list, call.args));
    if (late) return `Its rule (${placeOf(late)}) was made only after the call.`;
    const sameName = ruleOfSameName({ ...call, scope: test.scope });
    if (sameName) return describeSameName(sameName);
    const sibling = idleSibling({ ...call, scope: test.scope }, calls);
    return (
      sibling &&
      `${sibling.mock.label} has a rule for these arguments (${placeOf(sibling)}), which took no call. ` +
        `If the code called ${call.mock.label} in its place, fix the code, or the rule.`
    );
  }
  const lines = difference.lines();
  const title = rule.list ? brief(rule.mock, rule.list.written).short : titleOf(rule);
  if (lines.length > 0)
    return `Closest rule (${placeOf(rule)}): ${title}\n${indent(lines.join('\n'))}\n${FIX_EITHER}`;
  if (rule.length !== undefined)
    return `The answers for it were used up by earlier calls; the last was given at ${placeOf(rule)}. If the code is right to call it again, add one.`;
  if (rule.answer?.calledWithMock)
    return `The calledWith at ${placeOf(rule)} came while a Once answer was queued, so it takes no call.`;
  return (
    `It matches ${titleAndPlace(rule)} now, but did not at the time: an argument changed after the call. ` +
    'To see arguments as they were, write configure({ copyArguments: true }).'
  );
}

/** Whether the code went straight on to ask again, and the member's only rule answered that. */
function wasOnlyATry(call: PastCall, test: Sandbox, calls: readonly PastCall[]): boolean {
  const next = calls[calls.indexOf(call) + 1]?.rule;
  const rules = rulesFor(call, test);
  return rules.length === 1 && rules[0] === next && next?.list !== undefined;
}

function ruleToWrite(mock: MockFunction): string {
  const fn = mock.expression;
  if (mock.access === 'get') return `when(${fn}).returns(…)`;
  if (!mock.store.endsWithSandbox)
    return `${fn}.mockReturnValue(…), or mockResolvedValue(…) for a promise`;
  return mock.original && isAsyncFunction(mock.original)
    ? `when(${fn}).resolves(…)`
    : `when(${fn}).returns(…), or resolves(…) for a promise`;
}

/** The note on the call that a TypeError is about. */
export function causeNote(
  test: Sandbox,
  calls: PastCall[],
  errors: readonly unknown[],
): string | undefined {
  const error = withCauses(errors).find(isAboutUndefined);
  const cause = error && causeOf(error, calls);
  if (!cause) return undefined;
  const opening = `${shortly(cause)} returned undefined just before this error, since`;
  if (cause.rule) {
    return (
      `${opening} its rule (${placeOf(cause.rule)}) has no answer. ` +
      'Add returns(…), resolves(…) for a promise, or returnsSelf() if calls are chained.'
    );
  }
  const why = whyMissed(cause, test, calls) ?? describeEndedRule(cause.mock);
  return why
    ? `${opening} no rule took it. ${why}`
    : `${opening} it had no answer. Give it one: ${ruleToWrite(cause.mock)}.`;
}

export function* missNotes(test: Sandbox, calls: PastCall[]): Generator<string> {
  const noted = new Set<MockFunction>();
  const misses = calls.filter(({ miss }) => miss).reverse();
  for (const call of limited(misses, MOST_CALLS_EXPLAINED)) {
    const mock = call.mock.parentMock ?? call.mock;
    if (noted.has(mock) || wasOnlyATry(call, test, calls)) continue;
    // It is normal for each test to give a shared double its own rules, so only these cases are suspect.
    const isSuspect = mock.creator?.test?.open === false || mock.lastRuleIn?.kind === 'block';
    const why = whyMissed(call, test, calls) ?? (isSuspect ? describeEndedRule(mock) : undefined);
    if (why === undefined) continue;
    noted.add(mock);
    yield `${shortly(call)} returned undefined, since no rule took it. ${why}`;
  }
}
