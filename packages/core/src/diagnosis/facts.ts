// The message and the error class for each kind of fact.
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
import type { Escaped, Fact } from '../ledger/facts';
import type { Message } from '../ledger/wording';
import { kinds } from '../platform';
import { noRealCode } from '../rules/answers';
import { delayNeedsPromise } from '../rules/timing';
import { amongConcurrentTests } from '../sandbox/overlap';
import { describeFailedWait, describeShortfall } from './owed';
import { describeLate, describeOutOfOrder, describeRunaway, describeTooMany } from './refused';
import {
  describeUncomparable,
  describeUnexpected,
  describeUsedAsValue,
  nameOf,
  type PartialMessage,
} from './unexpected';

/** Each kind's error class, and the message to use if the full one cannot be built. */
const KINDS: Record<Fact['kind'], [new (message: string) => MockwrightError, string]> = {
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

  'wait failed': [VerificationError, 'was not called while untilCalled() waited'],
  'no real code': [UsageError, 'has no real code to call'],
  'no forward method': [UsageError, 'is missing from the target given to forward()'],
  'not delayable': [UsageError, 'has a delay(), but gave no promise'],
  'cleanup failed': [UsageError, 'could not be restored'],
  'ambiguous test': [
    UsageError,
    'was used among concurrent tests, and a browser has no async context',
  ],
  escaped: [MockwrightError, 'ran an answer or a listener that failed'],
};

function describeEscaped({ from, mock, name, error, ended }: Escaped): PartialMessage {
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

function describeFact(fact: Fact, frames: readonly string[]): PartialMessage {
  switch (fact.kind) {
    case 'unexpected':
      return describeUnexpected(fact, frames);
    case 'uncomparable':
      return describeUncomparable(fact);
    case 'used as value':
      return describeUsedAsValue(fact);
    case 'late':
    case 'after the file':
      return describeLate(fact, locationOf(frames));
    case 'too many':
      return describeTooMany(fact, locationOf(frames));
    case 'runaway':
      return describeRunaway(fact);
    case 'out of order':
      return describeOutOfOrder(fact, locationOf(frames));
    case 'missing':
    case 'unused':
      return describeShortfall(fact);

    case 'wait failed':
      return describeFailedWait(fact);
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
    case 'cleanup failed':
      return { text: printThrown(fact.error), frames: [] };
    case 'ambiguous test':
      return { text: amongConcurrentTests(`${fact.use} (${locationOf(frames)})`) };
    case 'escaped':
      return describeEscaped(fact);
  }
}

export function describe(fact: Fact, frames: readonly string[]): Message {
  try {
    return { frames, ...describeFact(fact, frames) };
  } catch {
    const [, what] = KINDS[fact.kind];
    return {
      text: `${String(fact.mock?.member ?? 'Something')} ${what}. No more could be said of it.`,
      frames,
    };
  }
}

export function errorOf(fact: Fact, { text, frames, comparison }: Message): MockwrightError {
  const [Type] = KINDS[fact.kind];
  return pointAt(Object.assign(new Type(text), comparison), frames);
}
