// Finds an assertion that the calls of earlier tests would satisfy by themselves.
import type { StaleCalls } from '../../record';
import { Map } from '../built-ins';
import { startsWith } from '../compare';
import { isJudged, type Attempt, type CallAssertion, type Check } from '../model';
import type { Site } from '../stacks';

/** A file gets one finding, so a few suspects are enough to choose from. */
const MOST_SUSPECTS = 50;

interface Stale {
  readonly attempt: Attempt;
  readonly earlier: Attempt;
  readonly hasOwnCalls: boolean;
}

/**
 * Whether the calls from `start` to `end` would satisfy the assertion if the test had made none.
 *
 * @param own The index of the test's own first call.
 */
function isSatisfiedBy(assertion: CallAssertion, start: number, end: number, own: number): boolean {
  const { state, subject, args, count } = assertion;
  const { calls } = state.mock.mock;
  const isMatch = (call: readonly unknown[] = []): boolean =>
    !args || (call.length === args.length && startsWith(call, args));
  // The assertion has passed. If the test made no call, it needs no second comparison.
  const hasNoOwnCalls = own === calls.length;

  if (typeof subject === 'number') return subject >= start && subject < end;
  if (subject === 'count') return count === own;
  if (subject === 'last') return end === own && (hasNoOwnCalls || isMatch(calls[end - 1]));
  if (calls.slice(start, end).some(isMatch)) return true;
  return hasNoOwnCalls && end === own && state.ranges.every(({ attempt }) => attempt);
}

export class StaleCallsCheck implements Check {
  private readonly found = new Map<Site, Stale>();

  asserted(assertion: CallAssertion): void {
    const { state, attempt, isNegated } = assertion;
    if (isNegated || this.found.size >= MOST_SUSPECTS) return;
    const { ranges } = state;
    const hasOwnCalls = ranges.at(-1)?.attempt === attempt;
    // The index of the test's own first call.
    const own = ranges.at(hasOwnCalls ? -2 : -1)?.end ?? 0;

    let start = 0;
    for (const { attempt: earlier, end } of ranges) {
      const isEarlierTest = earlier !== undefined && earlier.id !== attempt.id;
      if (isEarlierTest && isSatisfiedBy(assertion, start, end, own)) {
        const site = assertion.site();
        if (site && !this.found.has(site)) this.found.set(site, { attempt, earlier, hasOwnCalls });
        return;
      }
      start = end;
    }
  }

  suspects(): StaleCalls[] {
    return [...this.found]
      .filter(([, { attempt }]) => isJudged(attempt))
      .map(([site, { attempt, earlier, hasOwnCalls }]) => ({
        type: 'stale-calls',
        stack: site.stack,
        test: attempt.name,
        earlierTest: earlier.name,
        hasOwnCalls,
      }));
  }
}
