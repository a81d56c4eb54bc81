// The calls that a sandbox has had, and the rules that might have been meant for one.
import type { Miss } from '../calls/call-log';
import { innermostAnswers } from '../calls/store';
import type { MockFunction } from '../mock-functions/mock-function';
import type { RuleState } from '../rules/rule';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { limited, wouldMatch } from './difference';

export interface PastCall {
  readonly mock: MockFunction;
  readonly args: readonly unknown[];
  readonly order: number;
  /** The rule that took it, if one did. */
  readonly rule: RuleState | undefined;
  /** Set if it returned `undefined` for want of an answer. */
  readonly miss: Miss | undefined;
  /** Whether it returned `undefined`, for that or any other reason. */
  readonly gaveUndefined: boolean;
}

const MOST_CALLS = 1000;

type Attempt = Pick<PastCall, 'mock' | 'args'> & { readonly scope: Scope };

/**
 * The calls made in a sandbox, oldest first, including those that were cleared.
 *
 * @param most How many to give of each mock function: its latest.
 */
export function pastCalls(
  sandbox: Sandbox,
  of: (mock: MockFunction) => boolean,
  most = MOST_CALLS,
): PastCall[] {
  const calls: PastCall[] = [];
  const seen = new Set<object>();
  for (const { log, from } of sandbox.calls?.ranges ?? []) {
    if (!of(log.mock) || seen.has(log)) continue;
    seen.add(log);
    for (let index = Math.max(from, log.args.length - most); index < log.args.length; index++) {
      const taker = log.takerOf(index);
      const { type, value } = log.result(index);
      calls.push({
        mock: log.mock,
        args: log.args[index] ?? [],
        order: log.orders[index] ?? 0,
        rule: taker && 'missed' in taker ? undefined : taker,
        miss: taker && 'missed' in taker ? taker : undefined,
        gaveUndefined: type === 'return' && value === undefined,
      });
    }
  }
  return seen.size > 1 ? calls.sort((a, b) => a.order - b.order) : calls;
}

/** Whether a call returned `undefined` because the rule that took it has no answer. */
export function hadRuleWithNoAnswer({ rule, mock, gaveUndefined }: PastCall): boolean {
  return gaveUndefined && rule !== undefined && !rule.answer && !mock.realCode();
}

/** Whether two mock functions are the same member of two doubles that go by one name. */
export function haveSameName(a: MockFunction, b: MockFunction): boolean {
  return (
    a.owner !== b.owner &&
    a.member === b.member &&
    !a.parentMock &&
    !b.parentMock &&
    a.label === b.label
  );
}

export function areSiblings(a: MockFunction, b: MockFunction): boolean {
  return (
    a !== b &&
    a.owner === b.owner &&
    a.access === b.access &&
    !a.previous &&
    !b.previous &&
    a.inherited !== b
  );
}

function rulesAround({ layers }: Scope, of: (mock: MockFunction) => boolean): RuleState[] {
  return layers.flatMap(({ rules }) =>
    [...(rules ?? [])].flatMap(([mock, set]) => (of(mock) ? set.all : [])),
  );
}

function firstMatch(rules: RuleState[], args: readonly unknown[]): RuleState | undefined {
  for (const rule of limited(rules)) if (wouldMatch(rule.list, args)) return rule;
  return undefined;
}

/** A rule of another member of the same double that is owed this very call. */
export function owedSibling({ mock, scope, args }: Attempt): RuleState | undefined {
  const owed = rulesAround(scope, (other) => areSiblings(mock, other)).filter(
    ({ missing }) => missing > 0,
  );
  const specific = owed.filter(({ list }) => list);
  return firstMatch(specific, args) ?? (owed.length === 1 ? firstMatch(owed, args) : undefined);
}

/** A rule of another member of the same double that names these arguments, and took none of `calls`. */
export function idleSibling(
  { mock, scope, args }: Attempt,
  calls: readonly PastCall[],
): RuleState | undefined {
  const siblings = mock.owner.members?.mockFunctions() ?? [];
  const natives = siblings
    .filter((other) => areSiblings(mock, other))
    .flatMap((other) => innermostAnswers(scope, other)?.all ?? []);
  const takers = new Set(calls.map(({ rule }) => rule));
  const idle = [...rulesAround(scope, (other) => areSiblings(mock, other)), ...natives].filter(
    (rule) => rule.list?.values.length && rule.isMeantForCalls && !takers.has(rule),
  );
  return firstMatch(idle, args);
}

/** A rule for this call on another double of the same name. */
export function ruleOfSameName({ mock, scope, args }: Attempt): RuleState | undefined {
  const rules = rulesAround(scope, (other) => haveSameName(mock, other));
  return firstMatch(
    rules.filter(({ most }) => most !== 0),
    args,
  );
}

/** How many calls `pastCalls` would give if it had no limit. */
export function countCalls({ calls }: Sandbox, of: (mock: MockFunction) => boolean): number {
  const firstRanges = new Map(calls?.ranges.toReversed().map(({ log, from }) => [log, from]));
  return [...firstRanges].reduce(
    (sum, [log, from]) => sum + (of(log.mock) ? log.args.length - from : 0),
    0,
  );
}
