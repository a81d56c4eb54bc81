/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is what keeps generic methods usable */
import type { AsymmetricMatcher, Loosened, NamedArguments, RestArguments } from '../arguments/arg';
import type { AnyFunction } from '../platform/values';
import type { Answer, AnswerParameters } from './answer-types';
import type { ArgumentsOf, ResultOf, Signatures } from './signature-types';

export type { ArgumentsOf, ResultOf } from './signature-types';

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
  ? ((...args: A) => Rule<F, A, Answer<F, R>>) & Exact<F, Others>
  : unknown;

type Open<F, S> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? ((...args: OpenArguments<A>) => Rule<F, A, Answer<F, R>>) & Open<F, Others>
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

/** An error, an error class, a message, or any other value but a function and `undefined`. */
export type Throwable =
  | Error
  | (new (...args: any[]) => object)
  | { readonly [key: string]: any; readonly apply?: never }
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null;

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
export interface Rule<
  F,
  A extends unknown[] = ArgumentsOf<F>,
  R = Answer<F, ResultOf<F>>,
> extends AnyRule {
  /** Takes only calls with these arguments, compared as `toHaveBeenCalledWith` does. */
  calledWith: Exact<F, Signatures<F>> & Open<F, Signatures<F>>;

  /** Answers with this value. */
  returns(value: R): this;
  /** Answers with a promise of this value. */
  resolves(this: NeedsPromise<R>, value: Resolved<R>): this;
  /** Throws a new instance of a class, an `Error` with a message, or any other value as it is. */
  throws(error: Throwable): this;
  /** Answers with a promise that rejects. It is made at the call. */
  rejects(this: NeedsPromise<R>, error: Throwable): this;
  /** Answers with the result of `fn`, which gets the call's arguments and `this`. */
  answers(fn: (this: any, ...args: AnswerParameters<A>) => R): this;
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

  /**
   * Takes one matching call ahead of its layer's other rules, then steps aside. It owes no call, so
   * stubs take it too.
   *
   * @example
   * when(api.fetch).rejects('offline').oneOff();
   */
  oneOff(): this;
  /** Uses this rule only when no other rule, in any layer, matches. */
  byDefault(): this;
}
