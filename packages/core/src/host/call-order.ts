// What only the runner knows about calls: their order, and whether all mocks have been cleared.
import { counters, runner, state } from '../platform/state';

/** The position of a new call among all calls, including those to native mocks. */
export function nextCallOrder(): number {
  const { host } = runner;
  return (counters.callOrder = host ? host.mocks.nextCallOrder() : counters.callOrder + 1);
}

/**
 * Applies any pending `clearAllMocks()` or `resetAllMocks()`. Jest does not announce them, so call
 * this before using anything that they change.
 */
export function applyPendingClear(): void {
  if (state.diagnosis !== undefined) runner.host?.mocks.flush();
}
