/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/ban-ts-comment -- see below */
import type {} from 'vitest';
import type { ExpectedArguments } from '../../core/src/matchers/types';

// `Assertion` has other type parameters in Vitest 5 than in 3 and 4, and only a declaration with
// none merges with all three. So the type given to `expect` is read from `this`, in both ways. The
// way that does not fit gives `unknown`, as both do for a user who has no Vitest. The polymorphic
// `this` type would be shorter than a parameter, but its recursion crashes TypeScript 5.9.
declare module 'vitest' {
  /** @ts-ignore */
  type MockwrightReceivedIn5<A> = A extends Assertion<any, infer T> ? T : unknown;
  /** @ts-ignore */
  type MockwrightReceivedBefore5<A> = A extends Assertion<infer T> ? T : unknown;
  type MockwrightArguments<A> = ExpectedArguments<
    unknown extends MockwrightReceivedIn5<A>
      ? MockwrightReceivedBefore5<A>
      : MockwrightReceivedIn5<A>
  >;

  interface Assertion {
    /** There was one call in all, and it matches. */
    toHaveBeenCalledOnceWith<A>(this: A, ...args: MockwrightArguments<A>): void;
    /** `count` calls match, whatever the others were. */
    toHaveBeenCalledTimesWith<A>(this: A, count: number, ...args: MockwrightArguments<A>): void;
    /** There was a call, and every call matches. */
    toHaveBeenCalledOnlyWith<A>(this: A, ...args: MockwrightArguments<A>): void;
    /** There were `count` calls or more. */
    toHaveBeenCalledAtLeast(count: number): void;
    /** There were `count` calls or fewer. */
    toHaveBeenCalledAtMost(count: number): void;
    /** A double or mock function has no failure to report. */
    toHaveMetExpectations(): void;
    /** No member of a double was called. */
    toHaveNoCalls(): void;
  }
}
