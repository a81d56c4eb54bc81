// Types that most folders use.
import type { Fact } from '../ledger/facts';
import type { Occasion } from '../ledger/ledger';
import type { Double } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';

export type Subject = Double | MockFunction;

/** Something that can be owed when a sandbox is verified, such as a rule or a wait for a call. */
export interface Expectation {
  readonly mock: MockFunction;
  /** Whether it is still owed after `reset`. */
  readonly outlastsReset?: boolean;
  /** How many calls it lacks. */
  readonly missing: number;
  /** The ledger's note of when it last reported this. */
  reportedAt: number | undefined;
  shortfall(occasion: Occasion): Fact | undefined;
}

export interface Options {
  /** Record each call's arguments, and each rule's, as they were then. Default: `false`. */
  copyArguments: boolean;
  /**
   * `'fail'` reports a test's rules that took no call. `'warn'` prints the lines of a test file whose
   * rules took none in any test. Default: `'ignore'`.
   */
  unusedRules: 'fail' | 'warn' | 'ignore';
  /** The most calls that one sandbox records. Default: 1,000,000. */
  maxCalls: number;
  /** `'fail'` fails the file for a call from a test that has ended. Default: `'count'`. */
  lateCalls: 'count' | 'fail';
  /** `'block'` gives each `describe` block a sandbox of its own. Default: `'file'`. */
  scope: 'file' | 'block';
  /** Keys that some library probes, which doubles should lack until they are supplied. */
  absentKeys: readonly (string | symbol)[];
}

/**
 * A named set of rules that can be switched on and off. Made by `environment`.
 *
 * @example
 * const offline: Environment = environment('offline', () => { when(api.fetch).rejects('down'); });
 */
export interface Environment {
  readonly name: string;
  /** Runs `fn` with the environment on for its async flow alone, and returns its result. */
  run<T>(fn: () => T): T;
  /** Switches the environment on for the whole sandbox, in place of the one entered before. */
  enter(): void;
  /** Leaves the environment and verifies its counts. */
  exit(): void;
}

/** How a call ended. A promise is recorded as itself. */
export type CallResult<R> =
  | { readonly type: 'return'; readonly value: R }
  | { readonly type: 'throw'; readonly value: unknown }
  | { readonly type: 'incomplete'; readonly value: undefined };

/**
 * One recorded call, as `callsOf`, `onCall` and `untilCalled` give it.
 *
 * @example
 * const names = callsOf(api).map((call: Call) => call.member);
 */
export interface Call<A = unknown[], R = unknown, M = string | symbol> {
  /** The double, or the real object that was called. */
  readonly target: object;
  /** The name of the double or of its class. */
  readonly name: string;
  readonly member: M;
  readonly args: A;
  readonly result: CallResult<R>;
  /** The innermost environment that was on. */
  readonly environment: Environment | undefined;
}

/** A new double, as `onCreate` gives it. */
export interface Creation {
  readonly target: object;
  readonly name: string;
  /** The arguments of its constructor, if one ran. */
  readonly args: unknown[];
}
