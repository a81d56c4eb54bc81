// The shapes that sandboxes, rules and doubles share. They refer to one another, so they live together.
import type { Failure } from '../failures/report';
import type { Identity } from '../host/identity';
import type { AnyFunction, Key } from '../platform/values';

export interface Double extends Identity {
  readonly kind: 'double';
  /** The object that the user holds. */
  readonly target: object;
  readonly name: string;
  readonly strict: boolean;
}

export interface MockFunction extends Identity {
  readonly kind: 'function';
  /** The function that the user holds. */
  readonly fn: AnyFunction;
  readonly owner: Double;
  readonly member: Key;
  readonly access: 'call' | 'get' | 'set';
  /** `Api.fetch`. */
  readonly label: string;
  /** The function that this one stands for. `callsReal()` runs it, and it names the parameters. */
  readonly original: AnyFunction | undefined;
  /** The code that runs while a call sees no rule, if there is any. */
  realCode(): AnyFunction | undefined;
}

export type Subject = Double | MockFunction;

/** Something that can be owed when a sandbox is verified: a rule, or a wait for a call. */
export interface Expectation {
  readonly mock: MockFunction;
  /** Set once its shortfall has been reported, so that it is reported only once. */
  reported: boolean;
  shortfall(): Failure | undefined;
}

export interface Options {
  /** Record each call's arguments as they were at the call. Default: `false`. */
  copyArguments: boolean;
  /** `'fail'` reports a test's rules that took no call. Default: `'ignore'`. */
  unusedRules: 'fail' | 'ignore';
  /** The most calls that one sandbox records. Default: 1,000,000. */
  maxCalls: number;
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

/** Whether a mock function is the subject, one of its members, or nested in it. No subject is all. */
export function belongsTo(mock: MockFunction | undefined, subject: Subject | undefined): boolean {
  if (subject === undefined || mock === subject || mock?.owner === subject) return true;
  return (
    subject.kind === 'function' &&
    mock?.owner === subject.owner &&
    mock.label.startsWith(subject.label) &&
    /^[.[]/.test(mock.label.slice(subject.label.length))
  );
}
