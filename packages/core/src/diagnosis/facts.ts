// From each kind of fact to its words and its error.
import {
  MockwrightError,
  OutOfOrderError,
  TooManyCallsError,
  UnexpectedCallError,
  UsageError,
  VerificationError,
} from '../failures/errors';
import { print, printKey, printThrown, withoutColours } from '../failures/print';
import { framesOf, locationOf, pointAt } from '../failures/stack';
import { kinds } from '../platform';
import { noRealCode } from '../rules/answers';
import type { RuleFact } from '../rules/facts';
import { delayNeedsPromise } from '../rules/timing';
import type { NotUndone } from '../sandbox/ledger';
import type { Fact } from '../sandbox/model';
import { amongConcurrentTests } from '../sandbox/overlap';
import type { Untellable } from '../sandbox/untellable';
import type { Escaped } from '../sandbox/violations';
import type { Words } from '../sandbox/wording';
import { wordInVain, wordOverlooked, wordShortfall } from './owed';
import { wordLate, wordOutOfOrder, wordRunaway, wordTooMany } from './refused';
import {
  nameOf,
  wordUncomparable,
  wordUnexpected,
  wordUsedAsValue,
  type Wording,
} from './unexpected';

type AnyFact = RuleFact | Escaped | NotUndone | Untellable;

/** Each kind's error, and what to say of it if nothing more can be. */
const KINDS: Record<AnyFact['kind'], [new (message: string) => MockwrightError, string]> = {
  unexpected: [UnexpectedCallError, 'got a call that matches no rule'],
  uncomparable: [UnexpectedCallError, 'got a call that could not be compared with its rules'],
  'used as value': [UnexpectedCallError, 'was used as a value, but has none'],
  late: [UnexpectedCallError, 'was called from a test that had ended'],
  'after the file': [UnexpectedCallError, 'was called after its file had ended'],
  'too many': [TooManyCallsError, 'was called more often than expected, which may be never'],
  runaway: [TooManyCallsError, "was called past the sandbox's maxCalls"],
  'out of order': [OutOfOrderError, 'was called out of order'],
  missing: [VerificationError, 'was called less often than expected'],
  unused: [VerificationError, 'has a rule that took no call'],
  overlooked: [VerificationError, 'may have been answered by the wrong rule'],
  'in vain': [VerificationError, 'was not called while untilCalled() waited'],
  'no real code': [UsageError, 'has no real code to call'],
  'no forward method': [UsageError, 'is missing from the target given to forward()'],
  'not delayable': [UsageError, 'has a delay(), but gave no promise'],
  'not undone': [UsageError, 'could not be restored'],
  untellable: [UsageError, 'was used among concurrent tests, and a browser has no async context'],
  escaped: [MockwrightError, 'ran an answer or a listener that failed'],
};

function wordEscaped({ from, mock, name, error, ended }: Escaped): Wording {
  const source = {
    answer: `An assertion in the answer of ${mock?.label} failed:`,
    'call listener': `A listener to the calls of ${mock?.label} threw`,
    'creation listener': `A listener to the creation of ${name} threw`,
  }[from];
  const late = ended
    ? `\nThat was after ${nameOf(ended)} had ended. Is an await missing there?`
    : '';
  const text = `${source} ${withoutColours(printThrown(error))}${late}`;
  const frames = kinds.isNativeError(error) ? framesOf(error) : [];
  return frames.length > 0 ? { text, frames } : { text };
}

function wordingOf(fact: AnyFact, frames: readonly string[]): Wording {
  switch (fact.kind) {
    case 'unexpected':
      return wordUnexpected(fact.call);
    case 'uncomparable':
      return wordUncomparable(fact);
    case 'used as value':
      return wordUsedAsValue(fact);
    case 'late':
    case 'after the file':
      return wordLate(fact, locationOf(frames));
    case 'too many':
      return wordTooMany(fact, locationOf(frames));
    case 'runaway':
      return wordRunaway(fact);
    case 'out of order':
      return wordOutOfOrder(fact, locationOf(frames));
    case 'missing':
    case 'unused':
      return wordShortfall(fact);
    case 'overlooked':
      return wordOverlooked(fact);
    case 'in vain':
      return wordInVain(fact);
    case 'no real code':
      return { text: noRealCode(fact.mock) };
    case 'no forward method':
      return {
        text:
          `${fact.mock.label} was called, but the target given to forward() has no method ` +
          `${printKey(fact.mock.member).replace(/^\./, '')}. Add it to the target, or give the call a rule with when().`,
      };
    case 'not delayable':
      return { text: delayNeedsPromise(fact.rule, `gave ${print(fact.result)}`) };
    case 'not undone':
      return { text: printThrown(fact.error), frames: [] };
    case 'untellable':
      return { text: amongConcurrentTests(`${fact.use} (${locationOf(frames)})`) };
    case 'escaped':
      return wordEscaped(fact);
  }
}

export function word(fact: Fact, frames: readonly string[]): Words {
  try {
    return { frames, ...wordingOf(fact as AnyFact, frames) };
  } catch {
    const [, what] = KINDS[(fact as AnyFact).kind];
    return {
      text: `${String(fact.mock?.member ?? 'Something')} ${what}. No more could be said of it.`,
      frames,
    };
  }
}

export function errorOf(fact: Fact, { text, frames, comparison }: Words): MockwrightError {
  const [Type] = KINDS[(fact as AnyFact).kind];
  return pointAt(Object.assign(new Type(text), comparison), frames);
}
