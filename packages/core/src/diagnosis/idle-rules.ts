// Notes on rules that took no call.
import type { MockFunction } from '../mock-functions/mock-function';
import { placeOf, titleAndPlace, titleOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import type { Sandbox } from '../sandbox/sandbox';
import { limited, wouldMatch } from './difference';
import type { PastCall } from './history';

const MOST_CALLS_EXPLAINED = 100;
/** With more idle rules than this, the test most likely failed before it came to them. */
const MOST_BYPASSED = 2;

/** The rules that a call would have gone to, were it not for the one that took it. */
function hiddenBy(taker: RuleState, test: Sandbox): RuleState[] {
  const behindNative = taker.answer?.calledWithMock ? [] : (taker.natives?.hidden ?? []);
  const older = visibleRules(test.scope, taker.mock).filter(({ serial }) => serial < taker.serial);
  return [...(taker.isOneOff ? [] : behindNative), ...(taker.isLimited ? [] : older)];
}

export function* hiddenRules(test: Sandbox, calls: PastCall[]): Generator<string> {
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

function idleRulesOf({ rules }: Sandbox): RuleState[] {
  return [...(rules?.values() ?? [])]
    .flatMap(({ all }) => all)
    .filter((rule) => rule.taken === 0 && rule.isMeantForCalls && rule.answer !== undefined);
}

/** A rule that was meant to override an older one, which went first because of its count. */
export function overrideNote(test: Sandbox, calls: PastCall[]): string | undefined {
  for (const rule of limited(idleRulesOf(test))) {
    const isAhead = ({ mock, rule: taker, order, args }: PastCall): boolean =>
      mock === rule.mock &&
      order > rule.after &&
      taker?.isCounted === true &&
      taker.serial < rule.serial &&
      wouldMatch(rule.list, args);
    const taker = calls.slice(-MOST_CALLS_EXPLAINED).find(isAhead)?.rule;
    if (!taker) continue;
    return (
      `The rule ${titleAndPlace(rule)} took no call. The older rule at ${placeOf(taker)} has a count, so it went first. ` +
      'If the newer rule should override it, remove that count.'
    );
  }
  return undefined;
}

function hasRealCode(mock: MockFunction): boolean {
  const code = mock.owner.maker.endsWith('.module') ? mock.realCode() : mock.original;
  return mock.owner.isReal && code !== undefined;
}

function bypassHint({ label, owner }: MockFunction): string {
  if (label === 'Date.now')
    return 'new Date() does not use it: to set the time for both, use fake timers.';
  return owner.maker.endsWith('.module')
    ? 'If the code should use it, note that calls inside a module bypass its mocks: move the function to another module.'
    : 'If the code should use it, check that it calls this very function, and took no reference to it earlier.';
}

/** Rules in front of real code whose function was never called. The code may have reached the real thing another way. */
export function bypassNote(test: Sandbox, calls: PastCall[]): string | undefined {
  const called = new Set(calls.map(({ mock }) => mock));
  const idle = idleRulesOf(test);
  const rule = idle.findLast(({ mock }) => hasRealCode(mock) && !called.has(mock));
  if (!rule || idle.length > MOST_BYPASSED) return undefined;
  return `${rule.mock.label} has a rule (${placeOf(rule)}), but was never called. ${bypassHint(rule.mock)}`;
}
