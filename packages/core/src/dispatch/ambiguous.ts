import { violation } from '../ledger/violations';
import { fileSandbox, world } from '../sandbox/current';
import type { Fact, MockFunction } from '../sandbox/model';

/** A use of a double among tests that cannot be told apart. The code under test may swallow its error. */
export interface AmbiguousTest extends Fact {
  readonly kind: 'ambiguous test';
  /** What was done, as the start of a sentence. */
  readonly use: string;
}

/**
 * Writes such a use down, and returns the error to throw. Where several tests are running the file
 * keeps it, since to fail them all would fail those that use no doubles.
 */
export function ambiguousTestError(mock: MockFunction | undefined, use: string): unknown {
  const [only, ...others] = world.running;
  const keeper = only && others.length === 0 ? only : fileSandbox();
  return violation<AmbiguousTest>(keeper, { kind: 'ambiguous test', mock, use });
}
