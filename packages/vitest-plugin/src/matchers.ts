/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any, @typescript-eslint/no-namespace -- see below */
// Nothing here may add to Vitest's `Assertion`. Vitest 3 and 4 add to it themselves, and if `tsc` meets
// this file first, it keeps two versions of that interface and loses other packages' matchers.
// Importing Vitest first would fix the order, but would load its types in Jest projects too. So the
// build drops the import below.
import type {} from 'vitest';
import type { ExpectedArguments, MockwrightMatchers } from '../../core/src/matchers/types';

// For Vitest 3 and 4, whose `Assertion` extends this interface.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends MockwrightMatchers<R, T> {}
  }
}

// For Vitest 5, which does not use `jest.Matchers`. Older versions must not get the matchers twice.
// Only in 5 are `MatcherState` and `Assertion` in scope here; elsewhere they are errors, and so `any`.
declare module 'vitest' {
  /** @ts-ignore */
  type MockwrightAddedMatchers = unknown extends MatcherState ? {} : MockwrightMatchersIn5;
  /** @ts-ignore */
  type MockwrightReceived<A> = A extends Assertion<any, infer T> ? T : unknown;
  type MockwrightArguments<A> = ExpectedArguments<MockwrightReceived<A>>;

  // Only a declaration with no type parameters merges with that of every version. So the matchers
  // read the type that was given to `expect` from `this`. The polymorphic `this` type would be
  // shorter than a parameter, but its recursion crashes TypeScript 5.9.
  interface Matchers extends MockwrightAddedMatchers {}

  interface MockwrightMatchersIn5 {
    /**
     * The mock function was called exactly once, and with these arguments.
     *
     * @example
     * expect(api.fetch).toHaveBeenCalledOnceWith('/users/1');
     */
    toHaveBeenCalledOnceWith<A>(this: A, ...args: MockwrightArguments<A>): void;
    /**
     * Exactly `count` calls had these arguments. Calls with other arguments are ignored.
     *
     * @example
     * expect(api.fetch).toHaveBeenCalledTimesWith(2, '/users/1');
     */
    toHaveBeenCalledTimesWith<A>(this: A, count: number, ...args: MockwrightArguments<A>): void;
    /**
     * The mock function was called, and every call had these arguments.
     *
     * @example
     * expect(api.fetch).toHaveBeenCalledOnlyWith(arg.containing('/users/'));
     */
    toHaveBeenCalledOnlyWith<A>(this: A, ...args: MockwrightArguments<A>): void;
    /**
     * The mock function was called `count` times or more.
     *
     * @example
     * expect(api.fetch).toHaveBeenCalledAtLeast(2);
     */
    toHaveBeenCalledAtLeast(count: number): void;
    /**
     * The mock function was called `count` times or fewer.
     *
     * @example
     * expect(api.fetch).toHaveBeenCalledAtMost(2);
     */
    toHaveBeenCalledAtMost(count: number): void;
    /**
     * The double or mock function has met its counts so far, and has no failure to report.
     *
     * @example
     * expect(api).toHaveMetExpectations();
     */
    toHaveMetExpectations(): void;
    /**
     * No member of the double was called.
     *
     * @example
     * expect(mailer).toHaveNoCalls();
     */
    toHaveNoCalls(): void;
  }
}
