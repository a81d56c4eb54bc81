import { GLOBAL } from '../platform/values';

/** The clock of `@sinonjs/fake-timers`, which Jest and Vitest both use. */
export interface FakeClock {
  countTimers?(): number;
}

export function currentFakeClock(): FakeClock | undefined {
  return (GLOBAL.setTimeout as { clock?: FakeClock } | undefined)?.clock;
}
