import type { StaleCalls } from '../record';
import type { Verdict } from './finding';

export function judgeStaleCalls({ earlierTest, hasOwnCalls }: StaleCalls): Verdict {
  const consequence = hasOwnCalls
    ? "It would pass even if this test's own call were missing."
    : 'This test made no such call itself.';
  return {
    kind: 'stale-calls',
    level: 'warning',
    message: `The mock still holds calls from the earlier test "${earlierTest}", which satisfy this assertion. ${consequence}`,
    fix: "Set clearMocks: true in the runner's configuration, so that each test starts with no calls. That fixes the whole file.",
  };
}
