// Compares the steps that ran with the chains that have rules.
import type { ArgumentList } from '../arguments/argument-list';
import { stepBefore, type Step } from '../arguments/steps';
import { chainsFrom, firstStepOf } from '../chains/steps';
import { indent } from '../failures/print';
import { placeOf, printCall, summaryOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import type { Scope } from '../sandbox/sandbox';
import { FIX_EITHER } from './brief';
import { differenceOf, limited, wouldMatch } from './difference';
import { pastCalls } from './history';

type Run = Pick<Step, 'mock' | 'args'>;

/** The steps of a run, first to last. */
function stepsOf({ mock, args }: Run): Run[] {
  const before = stepBefore(args);
  return [...(before ? stepsOf(before) : []), { mock, args }];
}

/** A step by itself: `.where("id", 1)`, or the whole call for a first step. */
function printStep({ mock, args }: Run): string {
  const before = stepBefore(args);
  const whole = printCall(mock, args);
  return before ? whole.slice(printCall(before.mock, before.args).length) : whole;
}

export interface ChainDifference {
  readonly rule: RuleState;
  /** How many steps at the start match. */
  readonly matching: number;
  readonly distance: number;
  lines(): string[];
}

export function compareWithChain(rule: RuleState, run: Run): ChainDifference {
  const lists = (rule.chain?.rules ?? []).map(({ list }) => list as ArgumentList);
  const expected = stepsOf({ mock: rule.mock, args: rule.list?.written ?? [] });
  const actual = stepsOf(run);
  let matching = 0;
  const isSameMember = (): boolean => expected[matching]?.mock === actual[matching]?.mock;
  while (
    matching < actual.length &&
    isSameMember() &&
    wouldMatch(lists[matching], actual[matching]?.args ?? [])
  )
    matching++;

  const [wanted, got] = [expected[matching], actual[matching]];
  const difference =
    wanted && got && isSameMember() ? differenceOf(lists[matching], got.args) : undefined;
  // A read of a plain member, as of `user` in `db.user.find()`, is part of the next step.
  const number = matching + (actual[0]?.mock.isPlainRead ? 0 : 1);
  const lines = (): string[] => {
    if (!wanted)
      return got ? [`step ${number}: expected no more steps, received ${printStep(got)}`] : [];
    if (!got)
      return [`step ${number}: expected ${printStep(wanted)}, but the code stopped before it`];
    const heading = `step ${number}: expected ${printStep(wanted)}, received ${printStep(got)}`;
    return [heading, ...(difference?.lines().map((line) => indent(line)) ?? [])];
  };
  return { rule, matching, distance: difference?.distance ?? Number.MAX_SAFE_INTEGER, lines };
}

function isCloser(a: ChainDifference, b: ChainDifference): number {
  return (
    b.matching - a.matching ||
    a.distance - b.distance ||
    Math.sign(b.rule.missing) - Math.sign(a.rule.missing)
  );
}

/** The chain that a run follows the furthest. Undefined if the call is no step of any chain. */
export function closestChain(scope: Scope, run: Run): ChainDifference | undefined {
  if (!run.mock.previous && !run.mock.continuation) return undefined;
  const chains = chainsFrom(scope, firstStepOf(run.mock));
  const allowing = chains.filter(({ most }) => most !== 0);
  return limited(allowing.length > 0 ? allowing : chains)
    .map((rule) => compareWithChain(rule, run))
    .sort(isCloser)[0];
}

export function describeClosestChain(difference: ChainDifference): string {
  const { rule } = difference;
  const lines = difference.lines();
  if (lines.length === 0)
    lines.push('It is used up. Add a one-off for each run, or a rule for the rest.');
  return `Closest chain (${placeOf(rule)}): ${summaryOf(rule)}\n${indent(lines.join('\n'))}`;
}

/** For a chain that is still owed a call, the run that came closest. */
export function describeClosestRun(rule: RuleState): string | undefined {
  const first = firstStepOf(rule.mock);
  const calls = pastCalls(rule.sandbox, (mock) => firstStepOf(mock) === first).slice(-200);
  const continued = new Set(calls.map(({ args }) => stepBefore(args)?.args));
  const [nearest] = calls
    .filter((call) => call.order > rule.after && call.rule !== rule && !continued.has(call.args))
    .map((call) => ({ call, ...compareWithChain(rule, call) }))
    .sort(isCloser);
  if (!nearest) return undefined;
  const run = printCall(nearest.call.mock, nearest.call.args);
  const lines = nearest.lines();
  if (lines.length > 0) return `Closest run: ${run}\n${indent(lines.join('\n'))}\n${FIX_EITHER}`;
  return nearest.call.rule?.chainEnd
    ? `${run} ran, but nothing awaited it. A longer chain goes on from there, so this one counts when it is awaited.`
    : undefined;
}
