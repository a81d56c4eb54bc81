// Why code may never have reached a call. These serve a missing call and a test's own error alike.
import { messageOf, plural } from '../failures/print';
import { linesOf } from '../failures/source';
import { builtInOf } from '../host/built-ins';
import { currentFakeClock } from '../host/fake-clock';
import { identityOf } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { isObject, sourceOf, type AnyFunction } from '../platform/values';
import { placeOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';
import { shortly } from './brief';
import { hadRuleWithNoAnswer, type PastCall } from './history';
import { escapeForRegExp, failingPassage, textOf } from './passages';

const GIVES_ONE_VALUE = /^(returns|resolves|mock(Return|Resolved)Value)$/;
const GIVES_VALUES = /^(returns|resolves|mock(Return|Resolved)Value)/;
/** More than this many were read by code that reads everything, such as a printer. */
const MOST_FLAGS = 3;

/** The function that a call was given and that its answer cannot have called. */
export function unusedCallback(call: PastCall): AnyFunction | undefined {
  const isFixed =
    call.miss ?? (hadRuleWithNoAnswer(call) || GIVES_VALUES.test(call.rule?.answer?.part ?? ''));
  if (!isFixed || call.mock.access !== 'call') return undefined;
  return call.args.findLast((value) => typeof value === 'function' && !identityOf(value)) as
    AnyFunction | undefined;
}

export function describeUnusedCallback(call: PastCall): string {
  const at = call.args.lastIndexOf(unusedCallback(call));
  const parameters = [...call.args.slice(0, at).map((_, index) => `arg${index + 1}`), 'callback'];
  const why = call.rule
    ? `its rule (${placeOf(call.rule)}) does not call it`
    : 'it has no answer that calls it';
  return (
    `${shortly(call)} was given a callback, but ${why}. ` +
    `To call it, write when(${call.mock.expression}).answers((${parameters.join(', ')}) => callback(…)).`
  );
}

/** @param members The names of members that should have been called. */
export function callbackLead(
  calls: readonly PastCall[],
  members: readonly string[],
): string | undefined {
  const patterns = members.map(
    (name) => new RegExp(`(?<![\\w$])${escapeForRegExp(name)}(\\)|\\?\\.)?\\(`),
  );
  const call = calls.findLast((each) => {
    const callback = unusedCallback(each);
    return callback && patterns.some((pattern) => pattern.test(sourceOf(callback)));
  });
  return call && describeUnusedCallback(call);
}

/** The code may be waiting for the latest answer still. */
export function delayLead(calls: readonly PastCall[]): string | undefined {
  const rule = calls.at(-1)?.rule;
  if (rule?.timing?.delay === undefined) return undefined;
  return (
    `The last call was to ${rule.mock.label}, whose answer has a delay (${placeOf(rule)}). ` +
    'If the code was still waiting for it, the test is missing an await.'
  );
}

export function timerLead(test: Sandbox): string | undefined {
  const clock = currentFakeClock() ?? test.calls?.fakeClock;
  const count = clock?.countTimers?.() ?? 0;
  if (count === 0) return undefined;
  return (
    `${plural(count, 'fake timer')} ${count === 1 ? 'was' : 'were'} still pending at the end. ` +
    'If the code waits for one, advance the clock further, with advanceTimersByTimeAsync(…).'
  );
}

/** Members that the code read but never called, and that the test does not name. */
export function flagLead(
  test: Sandbox,
  calls: readonly PastCall[],
  errors: readonly unknown[] = [],
): string | undefined {
  const called = new Set(calls.map(({ mock }) => mock));
  const source = textOf(linesOf(test.file?.name ?? ''));
  const isNamedByTest = ({ member }: MockFunction): boolean =>
    new RegExp(
      `(expect|when|mocked|verify|callsOf)\\([\\w$.]*\\.${escapeForRegExp(String(member))}\\)|\\.${escapeForRegExp(String(member))}\\.(mock|calledWith)`,
    ).test(source);
  const flags = test.chain
    .flatMap((sandbox) => sandbox.calls?.guessed ?? [])
    .filter((mock) => mock.lastReadAt >= (test.test ?? test).firstCallOrder && !mock.hasHadRule)
    .filter((mock) => !called.has(mock) && !mock.members?.mockFunctions().length)
    .filter((mock) => typeof mock.member === 'string' && !isNamedByTest(mock));
  const typeErrors = errors.filter(
    (error) => isObject(error) && (error as Error).name === 'TypeError',
  );
  const evidence = [...typeErrors.map(messageOf), failingPassage(typeErrors)?.at].join('\n');
  const nested = flags.find(({ member }) =>
    new RegExp(`\\.${escapeForRegExp(String(member))}\\.[\\w$]+`).test(evidence),
  );
  if (nested) {
    const maker = nested.store.endsWithSandbox ? `${nested.owner.maker}.deep` : 'mockDeep';
    return `${nested.label} has no value, so it is a mock function with no members. For members that nest, make the double with ${maker}().`;
  }
  const [first] = flags;
  if (!first || flags.length > MOST_FLAGS) return undefined;
  const [verb, pronoun] = flags.length === 1 ? ['was', 'it'] : ['were', 'each'];
  return (
    `${flags.map(({ label }) => label).join(' and ')} ${verb} read but never called. With no value, ${pronoun} is a mock function, and so truthy. ` +
    `If it is data, give it a value: mock({ ${String(first.member)}: … }).`
  );
}

function kindThatIsUsedUp(value: unknown): string | undefined {
  if (!isObject(value) || identityOf(value)) return undefined;
  if (builtInOf(value)?.hasBody) return (value as Response).bodyUsed ? 'Response' : undefined;
  if (/Generator\]$/.test(Object.prototype.toString.call(value))) return 'generator';
  const { locked, readableEnded } = value as { locked?: unknown; readableEnded?: unknown };
  return ('getReader' in value && locked === true) || readableEnded === true ? 'stream' : undefined;
}

/** A rule that gave several calls one object that can be read only once. */
export function reuseLead(calls: readonly PastCall[]): string | undefined {
  for (const rule of new Set<RuleState | undefined>(calls.map((call) => call.rule))) {
    const { part = '', given = [] } = rule?.answer ?? {};
    const kind = rule && rule.taken > 1 && GIVES_ONE_VALUE.test(part) && kindThatIsUsedUp(given[0]);
    if (!kind) continue;
    const remedy =
      kind === 'generator'
        ? 'yields(…) or yieldsAsync(…)'
        : `answers(${/esolve/.test(part) ? 'async ' : ''}() => …)`;
    return (
      `${rule.mock.label} gave the same ${kind} to ${rule.taken} calls (${placeOf(rule)}), but it can be read only once. ` +
      `Make a new one for each call, with ${remedy}.`
    );
  }
  return undefined;
}
