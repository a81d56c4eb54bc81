// Finds a `Once` answer that one test set and a later test got. The later test then leaves its own last
// answer behind, and so on down the file. All of that is one suspect, at the answer that began it.
import { LEAK_EFFECTS, type LeakedOnce, type LeakEffect } from '../../record';
import { Map, Set, sourceOf, WeakMap, type AnyFunction } from '../built-ins';
import { matches } from '../compare';
import {
  entryOf,
  isFromEarlierTest,
  isImplementation,
  type Answer,
  type Attempt,
  type Check,
  type MockState,
} from '../model';
import type { Site } from '../stacks';

interface Leak {
  readonly answer: Answer;
  readonly laterTests: Set<Attempt>;
  effect: LeakEffect;
}

interface Queue {
  /** The unused answers that tests have set, oldest first. A reset may have dropped some. */
  answers: Answer[];
  /** Set while the test that is running has taken an answer that is not its own. */
  shift?: { readonly attempt: Attempt; readonly leak: Leak; readonly ownAnswers: Answer[] };
  /** Whether an answer has moved for a reason that is no fault of its test, such as a failure. */
  isUnreliable: boolean;
}

const KEYWORDS =
  /\b(__awaiter|async|await|false|function|new|null|return|throw|true|undefined|void|yield)\b/g;

/** Whether two functions have the same source, and read no variable that could tell them apart. */
function isSameCode(a: unknown, b: unknown): boolean {
  if (typeof a !== 'function' || typeof b !== 'function') return false;
  const [code = '', other] = [a, b].map((fn) => sourceOf(fn as AnyFunction).replace(/\s+/g, ' '));
  const withoutText = code.replace(/(['"]).*?\1|\.\w+|\w+:|\b(Promise|\w*Error)\b/g, '');
  return a === b || (code === other && !/[a-z_$]/i.test(withoutText.replace(KEYWORDS, '')));
}

/** Whether a call would have had the same result from either. */
function isSameAnswer(got: Answer, own: Answer): boolean {
  if (got === own) return true;
  const isFromSameHook = got.phase === 'before' && got.site === own.site;
  if (got.isInferred) return isFromSameHook;
  const kindOf = ({ setter }: Answer): string => setter.replace(/Once$/, '');
  const isSameGiven = isImplementation(got) ? isSameCode : matches;
  return kindOf(got) === kindOf(own) && (isFromSameHook || isSameGiven(own.given, got.given));
}

/** @param own What the call gets when its test runs alone. */
function effectOf(got: Answer, own: Answer | undefined, attempt: Attempt): LeakEffect {
  if (!own) return got.state.isSpy ? 'default-answer' : 'no-answer';
  if (isSameAnswer(got, own)) return 'same-answer';
  const isSetForTest = own.attempt === attempt && (own.isOnce || own.phase === 'body');
  return isSetForTest ? 'own-answer' : 'default-answer';
}

export class LeakedOnceCheck implements Check {
  private readonly queues = new WeakMap<MockState, Queue>();
  private readonly leaks = new Map<Site, Leak>();
  /** For an answer that was left over only because its test got another, the leak behind that. */
  private readonly causes = new WeakMap<Answer, Leak>();

  answerSet(answer: Answer): void {
    if (!answer.isOnce) return;
    const queue = entryOf(this.queues, answer.state, () => ({ answers: [], isUnreliable: false }));
    queue.answers.push(answer);
    if (queue.shift?.attempt === answer.attempt) queue.shift?.ownAnswers.push(answer);
  }

  answerUsed(answer: Answer, attempt: Attempt | undefined): void {
    const queue = answer.isOnce ? this.queues.get(answer.state) : undefined;
    const index = queue?.answers.indexOf(answer) ?? -1;
    if (!queue || index < 0) return;
    queue.answers.splice(0, index + 1);

    const { attempt: source, site } = answer;
    if (source !== attempt && !isFromEarlierTest(answer, attempt)) queue.isUnreliable = true;
    if (queue.isUnreliable || !attempt || !site) return;

    if (source !== attempt) {
      const leak =
        this.causes.get(answer) ??
        entryOf(this.leaks, site, () => ({
          answer,
          laterTests: new Set(),
          effect: 'same-answer' as const,
        }));
      leak.laterTests.add(attempt);
      const ownAnswers =
        queue.shift?.attempt === attempt
          ? queue.shift.ownAnswers
          : queue.answers.filter((each) => each.attempt === attempt);
      queue.shift = { attempt, leak, ownAnswers };
    }
    if (queue.shift?.attempt !== attempt) return;

    const { leak, ownAnswers } = queue.shift;
    const own = ownAnswers.shift();
    if (own) this.causes.set(own, leak);
    const effect = effectOf(answer, own ?? answer.state.lasting, attempt);
    if (LEAK_EFFECTS.indexOf(effect) > LEAK_EFFECTS.indexOf(leak.effect)) leak.effect = effect;
  }

  suspects(): LeakedOnce[] {
    return [...this.leaks].map(([site, { answer, laterTests, effect }]) => ({
      type: 'leaked-once',
      stack: site.stack,
      test: (answer.attempt as Attempt).name,
      setter: answer.setter,
      isFromHook: answer.phase === 'before',
      laterTests: [...new Set([...laterTests].map(({ name }) => name))],
      effect,
      hasFailedTest: [...laterTests].some(({ outcome }) => outcome === 'failed'),
      isInferred: answer.isInferred,
    }));
  }
}
