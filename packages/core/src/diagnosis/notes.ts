// What the library knows that may explain a test's own failure.
import { escapeFrames, messageOf } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import { isAsyncFunction, isObject, isThenable } from '../platform/values';
import { placeOf, titleAndPlace, titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import type { Sandbox } from '../sandbox/sandbox';
import { shortly } from './brief';
import { limited, wouldMatch } from './difference';
import { pastCalls, type PastCall } from './history';
import {
  callbackLead,
  describeUnusedCallback,
  flagLead,
  reuseLead,
  timerLead,
  unusedCallback,
} from './leads';
import { causeNote, missNotes } from './missed';
import { passagesOf } from './passages';
import { isLogging } from './undefined';
import { nameOf } from './unexpected';

const TIMEOUT = /Exceeded timeout of|[Tt]est timed out|Promise resolution is still pending/;
const EXPECTS_A_CALL = /expect\(\s*[\w$.]*?([\w$]+)\s*\)\s*\.to(HaveBeen|Be)\w*Called/;
const MOST_NOTES = 4;
const MOST_CALLS_EXPLAINED = 100;
const MOST_CALLS_TRIED = 500;

/** The rules that a call would have gone to, were it not for the one that took it. */
function hiddenBy(taker: RuleState, test: Sandbox): RuleState[] {
  const behindNative = taker.answer?.calledWithMock ? [] : (taker.natives?.hidden ?? []);
  const older = visibleRules(test.scope, taker.mock).filter(({ serial }) => serial < taker.serial);
  return [...(taker.isOneOff ? [] : behindNative), ...(taker.isLimited ? [] : older)];
}

function* hiddenRules(test: Sandbox, calls: PastCall[]): Generator<string> {
  const noted = new Set<string>();
  for (const { rule: taker, args } of limited(calls, MOST_CALLS_EXPLAINED)) {
    for (const rule of taker ? limited(hiddenBy(taker, test)) : []) {
      const isSpecific = rule.list !== undefined && !rule.isDefault && rule.taken === 0;
      if (!taker || !isSpecific || noted.has(titleAndPlace(rule)) || !wouldMatch(rule.list, args))
        continue;
      // A rule for the same arguments is meant to override.
      if (titleOf(rule) === titleOf(taker)) continue;
      noted.add(titleAndPlace(rule));
      yield rule.natives
        ? `${titleAndPlace(rule)} took no call, since the ${taker.answer?.part} at ${placeOf(taker)} takes the calls in its place. ` +
          `Replace that ${taker.answer?.part} with when(${rule.mock.expression}).returns(…).byDefault().`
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

/** Why the code may not have got as far as the test expected, as far as its errors point to that. */
function stallNote(
  test: Sandbox,
  calls: PastCall[],
  errors: readonly unknown[],
): string | undefined {
  if (errors.some((error) => TIMEOUT.test(messageOf(error)))) {
    const last = calls.findLast((call) => !isLogging(call));
    return last && unusedCallback(last) ? describeUnusedCallback(last) : timerLead(test);
  }
  const [failing] = errors.flatMap((error) => (isObject(error) ? passagesOf(error as Error) : []));
  const [, member] = EXPECTS_A_CALL.exec(failing?.at ?? '') ?? [];
  return (member && (callbackLead(calls, [member]) ?? timerLead(test))) || undefined;
}

export function notes(test: Sandbox, errors: readonly unknown[]): string | undefined {
  const found: string[] = [];
  try {
    if (errors.every(isLibraryError)) return undefined;
    const calls = pastCalls(test, () => true).slice(-MOST_CALLS_TRIED);
    const cause = causeNote(test, calls, errors);
    const sources = [
      // If the cause is known, other unanswered calls would be a distraction.
      cause ? [cause] : missNotes(test, calls),
      [reuseLead(calls), stallNote(test, calls, errors)].filter((note) => note !== undefined),
      hiddenRules(test, calls),
      missingPromises(calls),
      lateCallNotes(test),
    ];
    for (const source of sources) {
      let count = 0;
      for (const note of source) if (found.push(note) >= MOST_NOTES || ++count === 2) break;
    }
    const flag = found.length === 0 && flagLead(test, calls);
    if (flag) found.push(flag);
  } catch {
    // A bug in a note must not hide the test's own failure.
  }
  return found.length === 0 ? undefined : escapeFrames(found.join('\n\n'));
}
