// Finds the answers that a test set in its own body and never used. Most are harmless, so only two
// kinds become suspects: one that may hold an assertion, and one whose test may have missed its case.
import type { Suspect } from '../../record';
import { Map, Set, sourceOf, type AnyFunction } from '../built-ins';
import {
  entryOf,
  isImplementation,
  isJudged,
  type Answer,
  type Attempt,
  type CallAssertion,
  type Check,
  type MockState,
} from '../model';
import type { Site } from '../stacks';
import { MAY_ASSERT } from './swallowed-failure';

/** What is known of all the answers that one line has set. It runs many times in `test.each`. */
interface Line {
  /** Whether any of them was used at all, even after its test. */
  hasRun: boolean;
  /** Whether any of them was used by its test, or was left unused on purpose. */
  isExcused: boolean;
  /** Whether its test got to the mock with another such answer, so that this was one too many. */
  isSpare: boolean;
  test: string | undefined;
  mayAssert: boolean;
  mayThrow: boolean;
  assertsOnlyAbsence: boolean;
}

function sourceMatches(answer: Answer, pattern: RegExp): boolean {
  if (!isImplementation(answer)) return false;
  return answer.isInferred || pattern.test(sourceOf(answer.given as AnyFunction));
}

function mayThrow(answer: Answer): boolean {
  return /Rejected|Throw/.test(answer.setter) || sourceMatches(answer, /throw|reject/);
}

export class UnusedAnswerCheck implements Check {
  private readonly lines = new Map<Site, Line>();
  private readonly unused = new Set<Answer>();
  /** The mocks of which the running test has asserted that they were not called, or how often. */
  private readonly counted = new Set<MockState>();

  /** The mocks that have given the running test one of its own answers, and whether one was an error. */
  private readonly reached = new Map<MockState, boolean>();

  answerSet(answer: Answer): void {
    // What a library sets on a test's behalf is not the answer that the test's line shows.
    if (answer.phase === 'body' && answer.site?.isDirect) this.unused.add(answer);
  }

  answerUsed(answer: Answer): void {
    if (answer.phase !== 'body' || !answer.site) return;
    const line = this.lineOf(answer.site);
    line.hasRun = true;
    if (!this.unused.delete(answer)) return;
    line.isExcused = true;
    this.reached.set(answer.state, this.reached.get(answer.state) === true || mayThrow(answer));
  }

  answerExposed(answer: Answer): void {
    this.answerUsed(answer);
  }

  asserted({ state, isNegated, subject }: CallAssertion): void {
    if (isNegated || subject === 'count') this.counted.add(state);
  }

  testEnded(attempt: Attempt): void {
    const { assertions, absenceAssertions } = attempt;
    for (const answer of this.unused) {
      const line = this.lineOf(answer.site as Site);
      if (!isJudged(attempt)) continue;
      if (this.counted.has(answer.state)) line.isExcused = true;
      line.test ??= attempt.name;
      line.mayAssert ||= sourceMatches(answer, MAY_ASSERT);
      line.mayThrow ||= mayThrow(answer);
      const hasThrown = this.reached.get(answer.state);
      line.isSpare ||= line.mayThrow ? hasThrown === true : hasThrown !== undefined;
      line.assertsOnlyAbsence &&= assertions > 0 && absenceAssertions >= assertions;
    }
    this.unused.clear();
    this.counted.clear();
    this.reached.clear();
  }

  suspects(): Suspect[] {
    const suspects: Suspect[] = [];
    for (const [site, line] of this.lines) {
      const { test, mayAssert, assertsOnlyAbsence } = line;
      if (line.isExcused || test === undefined) continue;
      if (mayAssert && !line.hasRun)
        suspects.push({ type: 'uncalled-implementation', stack: site.stack, test });
      if (!line.isSpare && (assertsOnlyAbsence || line.mayThrow || mayAssert))
        suspects.push({ type: 'unused-answer', stack: site.stack, test, assertsOnlyAbsence });
    }
    return suspects;
  }

  private lineOf(site: Site): Line {
    return entryOf(this.lines, site, () => ({
      hasRun: false,
      isExcused: false,
      isSpare: false,
      test: undefined,
      mayAssert: false,
      mayThrow: false,
      assertsOnlyAbsence: true,
    }));
  }
}
