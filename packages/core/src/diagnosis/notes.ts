// What the library knows that may explain a test's own failure.
import { escapeFrames, messageOf, plural } from '../failures/print';
import { linesOf } from '../failures/source';
import { framesOf, locationOf } from '../failures/stack';
import { isAssertionError } from '../ledger/violations';
import { isObject } from '../platform/values';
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
import { failingPassage, textOf } from './passages';
import { missingAwaitNote, missingPromises } from './promises';
import { isLogging } from './undefined';
import { nameOf } from './unexpected';

const TIMEOUT = /Exceeded timeout of|[Tt]est timed out|Promise resolution is still pending/;
const ABOUT_CALLS = /expect\(\s*[\w$.]*?([\w$]+)\s*\)\s*(\.not\s*)?\.to(?:HaveBeen|Be)\w*Called/;
const MISSING_EXPORT = /\(0 ?, _?([\w$]+?)(?:_\d+)?\.([\w$]+)\) is not a function/;
const MOST_NOTES = 4;
const MOST_CALLS_TRIED = 500;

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

/** Jest gives `undefined` for an export that a factory leaves out. Vitest has its own error for that. */
function missingExportNote({ file }: Sandbox, errors: readonly unknown[]): string | undefined {
  const [, module = '', name] = errors.flatMap(
    (error) => MISSING_EXPORT.exec(messageOf(error)) ?? [],
  );
  const letters = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();
  const factories = textOf(linesOf(file?.name ?? '')).matchAll(/jest\.mock\((['"])(.*?)\1,/g);
  const [, , path] =
    [...factories].find(([, , each = '']) => name && letters(each).includes(letters(module))) ?? [];
  return (
    path &&
    `The factory of jest.mock('${path}') gives no function ${name}. Add it, or spread jest.requireActual('${path}') into the result.`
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
  const [, member, isNegated] = ABOUT_CALLS.exec(failingPassage(errors)?.at ?? '') ?? [];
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
      [missingAwaitNote(calls, failingPassage(errors)), missingExportNote(test, errors)].filter(
        (note) => note !== undefined,
      ),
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
