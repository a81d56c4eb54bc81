// The shapes that sandboxes, rules and doubles share. They refer to one another, so they live together.
import type { Lasting } from '../drop-in/store';
import type { Identity } from '../host/identity';
import type { AnyFunction, Key } from '../platform/values';
import type { Sandbox } from './sandbox';

export interface Double extends Identity {
  readonly kind: 'double';
  /** The object that the user holds. */
  readonly target: object;
  readonly name: string;
  /** What a test would call it, if that is known. */
  readonly variable: string | undefined;
  /** Whether a call that no rule takes fails. */
  readonly strict: boolean;
  readonly takesCounts: boolean;
  /** The doubles and mock functions that it holds, whoever made them. */
  parts(): Subject[];
}

export interface MockFunction extends Identity {
  readonly kind: 'function';
  /** The function that the user holds. */
  readonly fn: AnyFunction;
  readonly owner: Double;
  readonly member: Key;
  readonly access: 'call' | 'get' | 'set';
  /** What follows the owner's name in the label: `.fetch`. */
  readonly path: string;
  /** `Api.fetch`. */
  readonly label: string;
  /** The function that this one stands for. `callsReal()` runs it, and it names the parameters. */
  readonly original: AnyFunction | undefined;
  /** The sandbox that made it, where only one did. */
  readonly creator: Sandbox | undefined;
  /** On a drop-in double, the calls and answers that no sandbox owns. */
  readonly lasting: Lasting | undefined;
  /** For what the native `calledWith` or `whenCalledWith` gave, the mock function that it is of. */
  readonly parentMock: MockFunction | undefined;
  /** For the same, the arguments that lead to it. */
  readonly parentArgs: { readonly written: readonly unknown[] } | undefined;
  /** Whether any rule of its has ever had a count, without which no call to a lenient double fails. */
  hasHadCount: boolean;
  /** The code that runs while a call sees no rule, if there is any. */
  realCode(): AnyFunction | undefined;
  parts(): Subject[];
}

export type Subject = Double | MockFunction;

/** Something that went wrong, as data. Only the diagnosis folder turns it into words. */
export interface Fact {
  readonly kind: string;
  readonly mock: MockFunction | undefined;
}

/** Something that can be owed when a sandbox is verified, such as a rule or a wait for a call. */
export interface Expectation {
  readonly mock: MockFunction;
  /** Whether it is still owed after `reset`. */
  readonly outlastsReset?: boolean;
  /** How many calls it lacks. */
  readonly missing: number;
  /** The ledger's note of when it last reported this. */
  reportedAt: number | undefined;
  shortfall(): Fact | undefined;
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
