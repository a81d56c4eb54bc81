/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- where the runners' types differ, only `any` fits them all */
// A mock function as Jest and Vitest describe one. It imports neither, so it is the same whichever
// is installed, and a project loads no types of a runner that it does not use.
import type { MatchersOrLiterals } from './matchers';

export type Procedure = (...args: any[]) => any;

// `Parameters` and `ReturnType`, but for any `F`: `CalledWithMock` cannot constrain its own.
type ArgumentsOf<F> = F extends (...args: infer A) => any ? A : never;
export type ResultOf<F> = F extends (...args: any) => infer R ? R : any;

type Implementation<F> = (this: any, ...args: ArgumentsOf<F>) => ResultOf<F>;

// Jest looks for the promise among the last four overloads.
// prettier-ignore
type OverloadResults<F> = F extends {
  (...args: any[]): infer R1; (...args: any[]): infer R2; (...args: any[]): infer R3; (...args: any[]): infer R4;
} ? R1 | R2 | R3 | R4 : never;

// Jest unwraps one promise, and Vitest all.
type UnwrapOnce<R> = R extends PromiseLike<infer V> ? V : never;
type Settled<F> = Awaited<ResultOf<F>> | UnwrapOnce<OverloadResults<F>>;
// `@types/jest` takes a promise of the value too.
type Resolved<F> = Settled<F> | PromiseLike<Settled<F>>;

type Result<R> =
  | { type: 'return'; value: R }
  | { type: 'throw'; value: any }
  | { type: 'incomplete'; value: undefined };

/** What a mock function has recorded. */
type MockRecord<F> = {
  calls: ArgumentsOf<F>[];
  lastCall: ArgumentsOf<F> | undefined;
  results: Result<ResultOf<F>>[];
  // Vitest 4 has a `type` that Vitest 3's types would reject.
  settledResults: { type: any; value: any }[];
  contexts: any[];
  instances: any[];
  invocationCallOrder: number[];
};

/** `Disposable`, in a project whose `lib` may not have it. */
type DisposableIfAvailable = Record<
  SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never,
  () => void
>;

/**
 * A mock function with the native setters of both runners.
 *
 * @example
 * const ofTea: NativeMock<Prices['of']> = prices.of.calledWith('tea');
 */
export interface NativeMock<F> extends Function, DisposableIfAvailable {
  (...args: ArgumentsOf<F>): ResultOf<F>;
  new (...args: ArgumentsOf<F>): ResultOf<F>;

  /** The calls so far, and their results. */
  mock: MockRecord<F>;

  /** Answers every call with this value. */
  mockReturnValue(value: ResultOf<F>): this;
  /** Answers one call with this value. */
  mockReturnValueOnce(value: ResultOf<F>): this;
  /** Answers every call with a promise of this value. */
  mockResolvedValue(value: Resolved<F>): this;
  /** Answers one call with a promise of this value. */
  mockResolvedValueOnce(value: Resolved<F>): this;
  /** Answers every call with a promise that rejects with this value. */
  mockRejectedValue(error: unknown): this;
  /** Answers one call with a promise that rejects with this value. */
  mockRejectedValueOnce(error: unknown): this;
  /** Throws this value at every call. */
  mockThrow(error: unknown): this;
  /** Throws this value at one call. */
  mockThrowOnce(error: unknown): this;
  /** Answers every call with the object that was called. */
  mockReturnThis(): this;
  /** Answers every call with the result of `fn`. */
  mockImplementation(fn: Implementation<F>): this;
  /** Answers one call with the result of `fn`. */
  mockImplementationOnce(fn: Implementation<F>): this;
  /** Answers with `fn` until the promise of `during` settles. */
  withImplementation(fn: Implementation<F>, during: () => Promise<unknown>): Promise<any>;
  /** Answers with `fn` while `during` runs. */
  withImplementation(fn: Implementation<F>, during: () => unknown): this;
  /** The function that answers every call, if one was given. */
  getMockImplementation(): F | undefined;
  /** Returns a mock function whose answers apply to calls with equal arguments. */
  whenCalledWith(...args: ArgumentsOf<F> | MatchersOrLiterals<ArgumentsOf<F>>): NativeMock<F>;

  /** Sets the name that failures show. */
  mockName(name: string): this;
  /** The name that failures show. */
  getMockName(): string;
  /** Clears the calls. */
  mockClear(): this;
  /** Clears the calls, and removes the answers from native setters. */
  mockReset(): this;
  /** The same as `mockReset`. */
  mockRestore(): void;

  // Jest's type requires these two.
  _isMockFunction: true;
  _protoImpl: Function;
}

/**
 * A mock function of `mockwright/extended`.
 *
 * @example
 * const of: ExtendedMock<Prices['of']> = prices.of;
 */
export interface ExtendedMock<F> extends NativeMock<F> {
  /**
   * Returns a mock function whose answers apply to calls that start with these arguments.
   *
   * @example
   * prices.of.calledWith('tea', anyNumber()).mockReturnValue(3);
   */
  calledWith: (...args: ArgumentsOf<F> | MatchersOrLiterals<ArgumentsOf<F>>) => NativeMock<F>;
  /** Exists only for the compiler, so that `when` can separate this type from the method's own. */
  readonly '~added': ExtendedMock<F>;
}
