// What the library knows that may explain a test's own failure.
import { withCauses } from '../failures/causes';
import { escapeFrames, indent } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import type { MockFunction } from '../mock-functions/mock-function';
import { isAsyncFunction, isObject, isThenable } from '../platform/values';
import { placeOf, titleAndPlace, titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import type { Sandbox } from '../sandbox/sandbox';
import { brief, expressionOf, FIX_EITHER } from './brief';
import { closestChain, describeClosestChain } from './chains';
import { closest, differenceOf, limited, wouldMatch } from './difference';
import { idleSibling, pastCalls, ruleOfSameName, type PastCall } from './history';
import { causeOf, isAboutUndefined } from './undefined';
import { describeSameName, nameOf } from './unexpected';

const MOST_NOTES = 4;
const MOST_CALLS_EXPLAINED = 100;
const MOST_CALLS_TRIED = 500;

const shortly = ({ mock, args }: Pick<PastCall, 'mock' | 'args'>): string =>
  brief(mock, args).short;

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
  const fn = expressionOf(mock);
  if (mock.access === 'get')
    return `when(getter(${mock.owner.variable ?? 'double'}, '${String(mock.member)}')).returns(…)`;
  const isAsync = mock.original && isAsyncFunction(mock.original);
  if (!mock.store.endsWithSandbox)
    return `${fn}.mockReturnValue(…), or mockResolvedValue(…) for a promise`;
  return isAsync
    ? `when(${fn}).resolves(…)`
    : `when(${fn}).returns(…), or resolves(…) for a promise`;
}

function* missedRules(
  test: Sandbox,
  calls: PastCall[],
  errors: readonly unknown[],
): Generator<string> {
  const error = withCauses(errors).find(isAboutUndefined);
  const cause = error && causeOf(error, calls);
  if (cause) {
    const why = whyMissed(cause, test, calls);
    const reason = why
      ? `no rule took it. ${why}`
      : `it had no answer. Give it one: ${ruleToWrite(cause.mock)}.`;
    yield `${shortly(cause)} returned undefined just before this error, since ${reason}`;
    // With the cause in hand, other misses would be a distraction.
    return;
  }
  const told = new Set<MockFunction>();
  const misses = calls.filter(({ miss }) => miss).reverse();
  for (const call of limited(misses, MOST_CALLS_EXPLAINED)) {
    if (told.has(call.mock.parentMock ?? call.mock) || wasOnlyATry(call, test, calls)) continue;
    const why = whyMissed(call, test, calls);
    if (why === undefined) continue;
    told.add(call.mock.parentMock ?? call.mock);
    yield `${shortly(call)} returned undefined, since no rule took it. ${why}`;
  }
}

/** The rules that a call would have gone to, were it not for the one that took it. */
function hiddenBy(taker: RuleState, test: Sandbox): RuleState[] {
  const behindNative = taker.answer?.calledWithMock ? [] : (taker.natives?.hidden ?? []);
  const older = visibleRules(test.scope, taker.mock).filter(({ serial }) => serial < taker.serial);
  return [...(taker.isOneOff ? [] : behindNative), ...(taker.isLimited ? [] : older)];
}

function* hiddenRules(test: Sandbox, calls: PastCall[]): Generator<string> {
  const told = new Set<string>();
  for (const { rule: taker, args } of limited(calls, MOST_CALLS_EXPLAINED)) {
    for (const rule of taker ? limited(hiddenBy(taker, test)) : []) {
      const isSpecific = rule.list !== undefined && !rule.isDefault && rule.taken === 0;
      if (!taker || !isSpecific || told.has(titleAndPlace(rule)) || !wouldMatch(rule.list, args))
        continue;
      // A rule for the same arguments is meant to override.
      if (titleOf(rule) === titleOf(taker)) continue;
      told.add(titleAndPlace(rule));
      yield rule.natives
        ? `${titleAndPlace(rule)} took no call, since the ${taker.answer?.part} at ${placeOf(taker)} takes the calls in its place. ` +
          `Replace that ${taker.answer?.part} with when(${expressionOf(rule.mock)}).returns(…).byDefault().`
        : `The rule ${titleAndPlace(rule)} took no call, since the later, more general rule ${titleAndPlace(taker)} took the calls that it matches. ` +
          'Write the general rule first, or mark it byDefault().';
    }
  }
}

function* missingPromises(calls: PastCall[]): Generator<string> {
  for (const rule of new Set(calls.map((call) => call.rule))) {
    const { part = '', given = [] } = rule?.answer ?? {};
    const real = rule?.mock.original;
    if (!rule || !/^(returns$|mockReturnValue)/.test(part) || isThenable(given[0])) continue;
    if (!real || !isAsyncFunction(real)) continue;
    const other = part === 'returns' ? 'resolves' : part.replace('Return', 'Resolved');
    yield `${rule.mock.label} is async, but its rule (${placeOf(rule)}) answers with no promise. Write ${other}(…) in place of ${part}(…).`;
  }
}

function* lateCallNotes({ calls }: Sandbox): Generator<string> {
  const lateCalls = calls?.lateCalls ?? [];
  for (const [ended, stray] of new Map(lateCalls.toReversed().map((each) => [each.ended, each]))) {
    yield (
      `${shortly(stray)} was called at ${locationOf(framesOf(stray.origin))}, from ${nameOf(ended)}, which had ended, and counted for this test. ` +
      'Is an await missing there?'
    );
  }
}

/** Whether an error is one of ours, or a runner's copy of one. Those say all that there is to say. */
function isLibraryError(error: unknown): boolean {
  const name = isObject(error) && (error as Error).name;
  return /^(UnexpectedCall|TooManyCalls|OutOfOrder|Verification|Usage)Error$/.test(String(name));
}

export function notes(test: Sandbox, errors: readonly unknown[]): string | undefined {
  const found: string[] = [];
  try {
    if (errors.every(isLibraryError)) return undefined;
    const calls = pastCalls(test, () => true).slice(-MOST_CALLS_TRIED);
    const sources = [
      missedRules(test, calls, errors),
      hiddenRules(test, calls),
      missingPromises(calls),
      lateCallNotes(test),
    ];
    for (const source of sources) {
      let count = 0;
      for (const note of source) if (found.push(note) >= MOST_NOTES || ++count === 2) break;
    }
  } catch {
    // A note is never worth an error.
  }
  return found.length === 0 ? undefined : escapeFrames(found.join('\n\n'));
}
