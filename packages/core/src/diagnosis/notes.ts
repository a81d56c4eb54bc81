// What the library knows that may explain a test's own failure.
import { escapeFrames, messageOf, plural } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import { isAssertionError } from '../ledger/violations';
import { isAsyncFunction, isObject, isThenable } from '../platform/values';
import { placeOf } from '../rules/describe';
import type { Sandbox } from '../sandbox/sandbox';
import { shortly } from './brief';
import { pastCalls, type PastCall } from './history';
import { bypassNote, hiddenRules, overrideNote } from './idle-rules';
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
const ABOUT_CALLS = /expect\(\s*[\w$.]*?([\w$]+)\s*\)\s*(\.not\s*)?\.to(?:HaveBeen|Be)\w*Called/;
const NO_THEN = /([\w$]+)\)?\(\.\.\.\)\.(?:then|catch|finally) is not a function/;
const MOST_NOTES = 4;
const MOST_CALLS_TRIED = 500;

function* missingPromises(calls: PastCall[], errors: readonly unknown[]): Generator<string> {
  const [, chained] = errors.flatMap((error) => NO_THEN.exec(messageOf(error)) ?? []);
  for (const rule of new Set(calls.map((call) => call.rule))) {
    const { part = '', given = [] } = rule?.answer ?? {};
    const real = rule?.mock.original;
    if (!rule || !/^(returns$|mockReturnValue)/.test(part) || isThenable(given[0])) continue;
    const isAsync = real !== undefined && isAsyncFunction(real);
    if (!isAsync && rule.mock.label.split('.').at(-1) !== (chained ?? null)) continue;
    const other = part === 'returns' ? 'resolves' : part.replace('Return', 'Resolved');
    yield `${rule.mock.label} ${isAsync ? 'is async' : 'is used as a promise'}, but its rule (${placeOf(rule)}) answers with no promise. Write ${other}(…) in place of ${part}(…).`;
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

/** A drop-in double that tests share keeps their calls, as on the peers. */
function leftOverCallsNote(test: Sandbox, member: string): string | undefined {
  const shared = test.chain.slice(1).flatMap(({ calls }) => calls?.guessed ?? []);
  const [mock, ...others] = shared.filter(
    (each) => each.member === member && !each.store.endsWithSandbox,
  );
  const log = others.length === 0 ? mock?.store.log(mock, test) : undefined;
  const count = log ? log.args.length - log.ownIndexes(test).length : 0;
  if (!mock || count === 0) return undefined;
  return (
    `${mock.label} still has ${plural(count, 'call')} from before this test, which expect() sees too. ` +
    `To start each test with none, add beforeEach(() => mockClear(${mock.owner.variable ?? 'double'})).`
  );
}

/** A lead for a timeout, or for a failed assertion about calls. */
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
  const [, member, isNegated] = ABOUT_CALLS.exec(failing?.at ?? '') ?? [];
  if (member === undefined) return undefined;
  const leftOver = leftOverCallsNote(test, member);
  return leftOver ?? (isNegated ? undefined : (callbackLead(calls, [member]) ?? timerLead(test)));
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
      [reuseLead(calls), stallNote(test, calls, errors), overrideNote(test, calls)].filter(
        (note) => note !== undefined,
      ),
      hiddenRules(test, calls),
      missingPromises(calls, errors),
      lateCallNotes(test),
    ];
    for (const source of sources) {
      let count = 0;
      for (const note of source) if (found.push(note) >= MOST_NOTES || ++count === 2) break;
    }
    // These have the least evidence, so they come only if there is nothing else.
    const last =
      found.length === 0 &&
      (flagLead(test, calls, errors) ?? (errors.some(isAssertionError) && bypassNote(test, calls)));
    if (last) found.push(last);
  } catch {
    // A bug in a note must not hide the test's own failure.
  }
  return found.length === 0 ? undefined : escapeFrames(found.join('\n\n'));
}
