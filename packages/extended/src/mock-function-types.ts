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
type Results<F> = F extends {
  (...args: any[]): infer R1; (...args: any[]): infer R2; (...args: any[]): infer R3; (...args: any[]): infer R4;
} ? R1 | R2 | R3 | R4 : never;

// Jest unwraps one promise, and Vitest all.
type Promised<R> = R extends PromiseLike<infer V> ? V : never;
type Resolved<F> = Awaited<ResultOf<F>> | Promised<Results<F>>;

type Result<R> =
  | { type: 'return'; value: R }
  | { type: 'throw'; value: any }
  | { type: 'incomplete'; value: undefined };

/** What a mock function has recorded. */
type MockRecord<F> = {
  calls: ArgumentsOf<F>[];
  lastCall: ArgumentsOf<F> | undefined;
  results: Result<ResultOf<F>>[];
  // Vitest 4 has a kind that Vitest 3 would refuse.
  settledResults: { type: any; value: any }[];
  contexts: any[];
  instances: any[];
  invocationCallOrder: number[];
};

/** `Disposable`, in a project whose `lib` may not have it. */
type Disposing = Record<
  SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never,
  () => void
>;

/**
 * A mock function with the native setters of both runners.
 *
 * @example
 * const ofTea: NativeMock<Prices['of']> = prices.of.calledWith('tea');
 */
export interface NativeMock<F> extends Function, Disposing {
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
  /** Gives a mock function whose answers go to calls with equal arguments. */
  whenCalledWith(...args: ArgumentsOf<F> | MatchersOrLiterals<ArgumentsOf<F>>): NativeMock<F>;

  /** Sets the name that failures show. */
  mockName(name: string): this;
  /** The name that failures show. */
  getMockName(): string;
  /** Forgets the calls. */
  mockClear(): this;
  /** Forgets the calls, and the answers that native setters gave. */
  mockReset(): this;
  /** As `mockReset`. */
  mockRestore(): void;

  // Jest's type asks for these two.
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
   * Gives a mock function whose answers go to calls that start with these arguments.
   *
   * @example
   * prices.of.calledWith('tea', anyNumber()).mockReturnValue(3);
   */
  calledWith: (...args: ArgumentsOf<F> | MatchersOrLiterals<ArgumentsOf<F>>) => NativeMock<F>;
  /** For the compiler alone: lets `when` tell this type from the method's own. */
  readonly '~added': ExtendedMock<F>;
}
