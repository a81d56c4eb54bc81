import { violation } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { fileSandbox, world } from '../sandbox/current';

/**
 * Records that a double was used while the current test could not be identified, and returns the error
 * to throw. If several tests are running, the file fails: some of the tests may use no doubles.
 */
export function ambiguousTestError(mock: MockFunction | undefined, use: string): unknown {
  const [only, ...others] = world.running;
  const sandbox = only && others.length === 0 ? only : fileSandbox();
  return violation(sandbox, { kind: 'ambiguous test', mock, use });
}
