// The messages for a missing call.
import { indent, plural, printList, times } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import type { Shortfall, WaitFailed } from '../ledger/facts';
import type { MockFunction } from '../mock-functions/mock-function';
import { countOf, placeOf, printCall, printCalls, titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { brief, FIX_EITHER, paragraphs } from './brief';
import { describeClosestRun } from './chains';
import { closest, differenceOf, limited, wouldMatch, type Difference } from './difference';
import { areSiblings, countCalls, haveSameName, pastCalls, type PastCall } from './history';
import { callbackLead, delayLead, flagLead, reuseLead, timerLead } from './leads';
import type { PartialMessage } from './unexpected';

// Of many calls, only the latest are compared again.
const MOST_CALLS_TRIED = 200;

function firstMatch(rule: RuleState, calls: readonly PastCall[]): PastCall | undefined {
  for (const call of limited(calls.slice(-MOST_CALLS_TRIED)))
    if (wouldMatch(rule.list, call.args)) return call;
  return undefined;
}

/** Whether a call went to no rule that was clearly written for it. */
function isStray({ rule }: PastCall): boolean {
  return !rule || rule.isDefault || (!rule.isCounted && (!rule.list || rule.natives !== undefined));
}

/** A call that matches the rule now, and that it did not take. */
function describeLookAlike(rule: RuleState, calls: readonly PastCall[]): string | undefined {
  const call = firstMatch(
    rule,
    calls.filter((each) => each.rule !== rule && !each.rule?.isCounted),
  );
  if (!call) return undefined;
  const taker = call.rule;
  if (taker && (taker.isOneOff || taker.isLimited || taker.layer.environment))
    return `The rule at ${placeOf(taker)} went before it, and took a call that it matches.`;
  if (!rule.list?.values.some((value) => typeof value === 'object')) return undefined;
  return (
    `${brief(call.mock, call.args).short} matches it now, but did not at the time: an argument changed after the call. ` +
    'If the code should not pass it before that change, fix the code. To see and compare arguments as they were, write configure({ copyArguments: true }).'
  );
}

/** A call with the rule's arguments that went to another double, or to another member. */
function describeElsewhere(rule: RuleState): string | undefined {
  const { mock, sandbox } = rule;
  const since = (of: typeof haveSameName): PastCall[] =>
    pastCalls(sandbox, (other) => of(mock, other)).filter(({ order }) => order > rule.after);
  const sameName = firstMatch(
    rule,
    since(haveSameName).filter((call) => !call.rule?.isCounted),
  );
  if (sameName) {
    return (
      `Another double, also named ${mock.owner.name}, got the call ${brief(sameName.mock, sameName.args).short}. ` +
      'Hand this double to the code under test, or put the rule on the one that it has.'
    );
  }
  const lateCalls = rule.list?.values.length ? since(areSiblings).filter(isStray) : [];
  const sibling = firstMatch(rule, lateCalls);
  return (
    sibling &&
    `The code called ${sibling.mock.label} with these arguments. If that was in its place, fix the code, or the rule.`
  );
}

function describeClosestCall([call, difference]: [PastCall, Difference]): string {
  return `Closest call: ${brief(call.mock, call.args).short}\n${indent(difference.lines().join('\n'))}\n${FIX_EITHER}`;
}

/** Why the code may not have come to the call at all. */
function describeStall({ mock, sandbox }: RuleState): string | undefined {
  const calls = pastCalls(sandbox, () => true, MOST_CALLS_TRIED);
  return (
    callbackLead(calls, [String(mock.member).split('.').at(-1) ?? '']) ??
    reuseLead(calls) ??
    timerLead(sandbox) ??
    (calls.at(-1)?.mock === mock ? undefined : delayLead(calls)) ??
    flagLead(sandbox, calls)
  );
}

export function describeShortfall({ kind, rule, mock }: Shortfall): PartialMessage {
  const title = rule.list ? brief(mock, rule.list.written, 'The rule') : undefined;
  const name = title?.short ?? titleOf(rule);
  const outcome = rule.taken === 0 ? 'was not called' : `was called ${times(rule.taken)}`;
  const headline =
    kind === 'missing'
      ? `${name} was expected ${countOf(rule)} and ${outcome} (${placeOf(rule)}).`
      : `The rule for ${name} took no call (${placeOf(rule)}), and unusedRules is 'fail'. ` +
        `Remove it${rule.natives || rule.isOneOff ? '' : ', or mark it byDefault()'}.`;

  const run = rule.chain && (mock.previous ?? mock.continuation) && describeClosestRun(rule);
  if (run) return { text: `${headline}\n${run}`, frames: framesOf(rule.origin) };

  const isOwn = (other: MockFunction): boolean => other === mock || other.inherited === mock;
  const [calls, count] = [pastCalls(rule.sandbox, isOwn), countCalls(rule.sandbox, isOwn)];
  const since = calls.filter(({ order }) => order > rule.after);
  const early = calls.length - since.length;
  const cause =
    kind === 'missing' ? (describeLookAlike(rule, since) ?? describeElsewhere(rule)) : undefined;
  const lateCalls = kind === 'missing' && !cause ? since.filter(isStray) : [];
  const found = closest(lateCalls.slice(0, MOST_CALLS_TRIED), ({ args }) =>
    differenceOf(rule.list, args),
  );
  const near = found?.[1].lines().length ? found : undefined;
  const lines = [
    headline,
    cause,
    near && describeClosestCall(near),
    kind === 'missing' && !cause && !near && early === 0 && describeStall(rule),
    count > rule.taken &&
      `${mock.label} had ${plural(count, 'call')} in all${count > calls.length ? `. Of the last ${calls.length}` : ''}:\n` +
        printList(calls, ({ args }) => printCall(mock, args)),
    early > 0 &&
      `${plural(early, 'call')} came before the rule was made. Write the rule first, or check past calls with expect().`,
  ];
  return {
    text: paragraphs(lines.filter(Boolean).join('\n'), title?.full),
    frames: framesOf(rule.origin),
    comparison: near?.[1].comparison(),
  };
}

export function describeFailedWait({
  mock,
  sandbox,
  origin,
  list,
  timeout,
  ...wait
}: WaitFailed): PartialMessage {
  const frames = framesOf(origin);
  const calls = mock.store.log(mock, sandbox).args;
  const title = list ? brief(mock, list.written).short : mock.label;
  const count = wait.times > 1 ? ` ${times(wait.times)}` : '';
  const [limit, remedy] =
    timeout === undefined
      ? ['before the test ended', ' Nothing waited for it: put await before that untilCalled().']
      : [`within ${timeout} ms`, ''];
  const came =
    calls.length > 0 ? `The calls that came:\n${printCalls(mock, calls)}` : 'No call came.';
  return {
    text: `${title} was not called${count} ${limit} (${locationOf(frames)}).${remedy}\n${came}`,
    frames,
  };
}
