/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is what keeps generic methods usable */
import type { AsymmetricMatcher, Loosened, NamedArguments, RestArguments } from '../arguments/arg';
import type { Constructions } from '../constructors';
import type { AnyFunction } from '../platform/values';

type Signature = [args: any[], result: unknown];

// A generic function may not fit the signatures inferred from it; `AnyFunction` lets it pass.
// prettier-ignore
type Overloads<F> = F extends AnyFunction | {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3;
  (...args: infer A4): infer R4; (...args: infer A5): infer R5; (...args: infer A6): infer R6;
  (...args: infer A7): infer R7; (...args: infer A8): infer R8; (...args: infer A9): infer R9;
  (...args: infer A10): infer R10; (...args: infer A11): infer R11; (...args: infer A12): infer R12;
}
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8], [A9, R9], [A10, R10], [A11, R11], [A12, R12]]
  : never;

/** A function's signatures, in order. Most have one, which is tested for first as it is cheap. */
export type Signatures<F> = 0 extends 1 & F
  ? [[any[], any]]
  : F extends (...args: infer A) => infer R
    ? ((...args: A) => R) extends F
      ? [[A, R]]
      : [...Overloads<F>, ...Constructions<F>]
    : Constructions<F>;

export type ArgumentsOf<F> = Extract<Signatures<F>[number], Signature>[0];
export type ResultOf<F> = Extract<Signatures<F>[number], Signature>[1];

/** The first arguments of a list: none of them, one, two and so on. */
type Starts<A> = A extends [infer First, ...infer Others]
  ? [] | [First, ...Starts<Others>]
  : A extends unknown[]
    ? '0' extends keyof A
      ? A extends [(infer First)?, ...infer Others]
        ? [] | [First | undefined, ...Starts<Others>]
        : []
      : A
    : [];

type Loose<T> =
  | T
  | AsymmetricMatcher
  | (T extends AnyFunction ? never : T extends object ? LooseFields<T> & Loosened : never);
// A generic signature is read with its type parameters unknown, which can turn a parameter to `never`.
type LooseFields<T> = { [K in keyof T]: [Required<T>[K]] extends [never] ? any : Loose<T[K]> };

/**
 * The other ways to give a signature's arguments: with the runner's matchers, or fewer of them.
 * Without `never[]`, the shorter lists would add `undefined` to the type of each later position.
 */
export type OpenArguments<A> =
  | Extract<LooseFields<A>, unknown[]>
  | [...Starts<LooseFields<A>>, RestArguments, ...never[]]
  | [NamedArguments, ...never[]];

// One signature for each overload, so that the arguments select the answer's type and give
// `arg.*` its own. A generic `calledWith<A>` would lose the latter.
type Exact<F, S> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? ((...args: A) => Rule<F, A, R>) & Exact<F, Others>
  : unknown;

type Open<F, S> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? ((...args: OpenArguments<A>) => Rule<F, A, R>) & Open<F, Others>
  : unknown;

type Resolved<R> = unknown extends R ? unknown : R extends PromiseLike<infer V> ? V : never;

type Yielded<R> = unknown extends R
  ? unknown
  : R extends Iterable<infer V> | Iterator<infer V>
    ? Generator<V, any, any> extends R
      ? V
      : never
    : never;

type YieldedAsync<R> = unknown extends R
  ? unknown
  : R extends AsyncIterable<infer V> | AsyncIterator<infer V>
    ? AsyncGenerator<V, any, any> extends R
      ? V
      : never
    : never;

/** As the type of `this`, turns a part that cannot apply into a compile error that says why. */
type Needs<R, Kind, Message> = unknown extends R
  ? unknown
  : [Extract<R, Kind>] extends [never]
    ? Message
    : unknown;
type NeedsPromise<R> = Needs<R, PromiseLike<unknown>, 'a function that returns a promise'>;

/** An error, an error class or a message. */
export type Throwable = Error | (new (...args: any[]) => Error) | string;

declare const isRule: unique symbol;

/** A rule of any mock function. */
export interface AnyRule {
  readonly [isRule]: true;
}

/**
 * Says which calls it takes, how it answers and how often. Made by `when`. Its parts chain in any
 * order, and all are optional.
 *
 * @example
 * const rule: Rule<Api['fetch']> = when(api.fetch).calledWith('/users/1').resolves(ada).once();
 */
export interface Rule<F, A extends unknown[] = ArgumentsOf<F>, R = ResultOf<F>> extends AnyRule {
  /** Takes only calls with these arguments, compared as `toHaveBeenCalledWith` does. */
  calledWith: Exact<F, Signatures<F>> & Open<F, Signatures<F>>;

  /** Answers with this value. */
  returns(value: R): this;
  /** Answers with a promise of this value. */
  resolves(this: NeedsPromise<R>, value: Resolved<R>): this;
  /** Throws an error, a new instance of an error class, or an `Error` with a message. */
  throws(error: Throwable): this;
  /** Answers with a promise that rejects. It is made at the call. */
  rejects(this: NeedsPromise<R>, error: Throwable): this;
  /** Answers with the result of `fn`, which gets the call's arguments and `this`. */
  answers(fn: (this: any, ...args: A) => R): this;
  /** Runs the real code, or the method of the double's class. */
  callsReal(): this;
  /** Answers with the object that was called, for chained calls. */
  returnsSelf(this: Needs<R, object, 'a function that returns an object'>): this;

  /** Answers with each value in turn. It owes no call, and takes no more than it has values. */
  returnsInOrder(...values: R[]): this;
  /** Answers with each value in turn, then starts again. */
  returnsInCycle(...values: R[]): this;
  /** Answers each call with a fresh generator of these values. */
  yields(...values: Yielded<R>[]): this;
  /** Answers each call with a fresh async generator of these values. */
  yieldsAsync(...values: YieldedAsync<R>[]): this;

  /** Expects exactly one call. */
  once(): this;
  /** Expects exactly two calls. */
  twice(): this;
  /** Expects exactly `count` calls. */
  times(count: number): this;
  /** Expects `count` calls or more. It combines with `atMost`. */
  atLeast(count: number): this;
  /** Fails the call after `count`, whatever other rules of its layer would take it. */
  atMost(count: number): this;
  /** Fails any call that it matches. */
  never(): this;

  /** Reruns an answer that throws or rejects, `count` runs at most, as one call. */
  attempts(count: number): this;
  /** Holds back a promise's outcome until `ms` after the call, on the test's clock. */
  delay(this: NeedsPromise<R>, ms: number): this;
  /** Fails an answer that takes longer than `ms` with `AnswerTimeoutError`. */
  timeout(ms: number): this;

  /** Uses this rule only when no other rule, in any layer, matches. */
  byDefault(): this;
}
