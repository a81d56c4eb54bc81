/* eslint-disable @typescript-eslint/no-unsafe-function-type -- constructors too */
import type { ArgumentsOf, OpenArguments } from '../rules/types';

export interface MatcherResult {
  readonly pass: boolean;
  /** The failure's message: the matcher's if it did not pass, else that of its `.not`. */
  readonly message: () => string;
}

export type MatcherLogic = (received: unknown, ...args: unknown[]) => MatcherResult;

/** The arguments that a matcher takes for the function `T`; any, where `T` is not known. */
export type ExpectedArguments<T> = [NonNullable<T>] extends [Function]
  ? [ArgumentsOf<NonNullable<T>>] extends [never]
    ? unknown[]
    : OpenArguments<ArgumentsOf<NonNullable<T>>>
  : unknown[];

/** The matchers that the plugins add. `T` is what was given to `expect`. */
export interface MockwrightMatchers<R, T> {
  /**
   * There was one call in all, and it matches.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledOnceWith('/users/1');
   */
  toHaveBeenCalledOnceWith(...args: ExpectedArguments<T>): R;
  /**
   * `count` calls match, whatever the others were.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledTimesWith(2, '/users/1');
   */
  toHaveBeenCalledTimesWith(count: number, ...args: ExpectedArguments<T>): R;
  /**
   * There was a call, and every call matches.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledOnlyWith(arg.containing('/users/'));
   */
  toHaveBeenCalledOnlyWith(...args: ExpectedArguments<T>): R;
  /**
   * There were `count` calls or more.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledAtLeast(2);
   */
  toHaveBeenCalledAtLeast(count: number): R;
  /**
   * There were `count` calls or fewer.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledAtMost(2);
   */
  toHaveBeenCalledAtMost(count: number): R;
  /**
   * A double or mock function has no failure to report.
   *
   * @example
   * expect(api).toHaveMetExpectations();
   */
  toHaveMetExpectations(): R;
  /**
   * No member of a double was called.
   *
   * @example
   * expect(mailer).toHaveNoCalls();
   */
  toHaveNoCalls(): R;
}
