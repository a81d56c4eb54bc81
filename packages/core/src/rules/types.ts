/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- `any` is what keeps generic methods usable, and a parameter may be a `Function` */
import type {
  AsymmetricMatcher,
  Called,
  InCalledWith,
  Loosened,
  NamedArguments,
  RestArguments,
} from '../arguments/types';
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

/** `T` while it depends on a type parameter, where no value fits a conditional type. Otherwise `never`. */
type IfGeneric<T> = { open: T }[T extends InCalledWith ? 'open' : never];

/** What may be given for a parameter of type `T`. */
type Argument<T> = (T extends Function ? T & Called : T) | IfGeneric<T>;

type Loose<T> =
  | Argument<T>
  | AsymmetricMatcher
  | (T extends Function ? never : T extends object ? LooseFields<T> & Loosened : never);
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

type At<All, K> = All extends unknown[] ? (K extends keyof All ? All[K] : never) : never;

// Joined to the parameter's type, the mark does not disturb what other generic calls infer from it.
type ExactArguments<A extends unknown[], All> = {
  [K in keyof A]: Argument<A[K]> | (A[K] & InCalledWith<At<All, K>>);
};

// One signature for each overload, so that the arguments select the answer's type and give
// `arg.*` its own. A generic `calledWith<A>` would lose the latter.
type Exact<F, S> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? ((...args: ExactArguments<A, ArgumentsOf<F>>) => Rule<F, A, Answer<F, R>>) & Exact<F, Others>
  : unknown;

type Open<F, S> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? ((...args: OpenArguments<A>) => Rule<F, A, Answer<F, R>>) & Open<F, Others>
  : unknown;

// `Promise` comes first because comparing one with `PromiseLike` is slow.
// prettier-ignore
type Resolved<R> =
  unknown extends R ? unknown
  : R extends Promise<infer V> ? V
  : R extends PromiseLike<infer V> ? V
  : never;

type Yielded<R> = unknown extends R
  ? unknown
  : R extends Iterable<infer V> | Iterator<infer V>
    ? Generator<V, any, any> extends R
      ? V
      : never
    : never;

// Pages, cursors and streams have more members than a generator, but `for await` needs none of them.
type YieldedAsync<R> = unknown extends R
  ? unknown
  : R extends AsyncIterable<infer V> | AsyncIterator<infer V>
    ? V
    : never;

/** As the type of `this`, turns a part that cannot apply into a compile error that says why. */
type Needs<R, Kind, Message> = unknown extends R
  ? unknown
  : [Extract<R, Kind>] extends [never]
    ? Message
    : unknown;
type NeedsPromise<R> = Needs<R, { then: Function }, 'a function that returns a promise'>;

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
  /**
   * Takes only calls with these arguments, compared as `toHaveBeenCalledWith` does. A chain's rule has
   * its arguments already, so it lacks this part.
   *
   * @example
   * when(api.fetch).calledWith('/users/1', arg.any()).resolves(ada);
   */
  calledWith: Exact<F, Signatures<F>> & Open<F, Signatures<F>>;

  /**
   * Answers with this value.
   *
   * @example
   * when(prices.of).returns(3);
   */
  returns(value: R): this;

  /**
   * Answers with a promise of this value.
   *
   * @example
   * when(api.fetch).resolves({ name: 'Ada' });
   */
  resolves(this: NeedsPromise<R>, value: Resolved<R>): this;

  /**
   * Throws a new instance of a class, an `Error` with a message, or any other value as it is.
   *
   * @example
   * when(parser.parse).throws(SyntaxError);
   */
  throws(error: Throwable): this;

  /**
   * Answers with a promise that rejects. It is made at the call.
   *
   * @example
   * when(api.fetch).rejects(new Error('offline'));
   */
  rejects(this: NeedsPromise<R>, error: Throwable): this;

  /**
   * Answers with the result of `fn`, which gets the call's arguments and `this`.
   *
   * @example
   * when(prices.of).answers((item) => item.length);
   */
  answers(fn: (this: any, ...args: AnswerParameters<A>) => R): this;

  /**
   * Runs the real code, or the method of the double's class.
   *
   * @example
   * when(invoice.total).callsReal().byDefault();
   */
  callsReal(): this;

  /**
   * Answers with the object that was called, for chained calls.
   *
   * @example
   * when(response.status).calledWith(404).returnsSelf();
   */
  returnsSelf(this: Needs<R, object, 'a function that returns an object'>): this;

  /**
   * Answers with each value in turn. It owes no call, and takes no more than it has values.
   *
   * @example
   * when(ids.next).returnsInOrder(1, 2, 3);
   */
  returnsInOrder(...values: R[]): this;

  /**
   * Answers with each value in turn, then starts again.
   *
   * @example
   * when(hosts.pick).returnsInCycle('east', 'west');
   */
  returnsInCycle(...values: R[]): this;

  /**
   * Answers each call with a fresh generator of these values.
   *
   * @example
   * when(file.lines).yields('first', 'second');
   */
  yields(...values: Yielded<R>[]): this;

  /**
   * Answers each call with a fresh async generator of these values.
   *
   * @example
   * when(api.users).yieldsAsync(ada, grace);
   */
  yieldsAsync(...values: YieldedAsync<R>[]): this;

  /**
   * Expects exactly one call.
   *
   * @example
   * when(mailer.send).resolves().once();
   */
  once(): this;

  /**
   * Expects exactly two calls.
   *
   * @example
   * when(api.fetch).rejects('offline').twice();
   */
  twice(): this;

  /**
   * Expects exactly `count` calls.
   *
   * @example
   * when(queue.push).times(3);
   */
  times(count: number): this;

  /**
   * Expects `count` calls or more. It combines with `atMost`.
   *
   * @example
   * when(timer.tick).atLeast(2);
   */
  atLeast(count: number): this;

  /**
   * Fails the call after `count`, whatever other rules of its layer would take it.
   *
   * @example
   * when(api.fetch).resolves(ada).atMost(3);
   */
  atMost(count: number): this;

  /**
   * Fails any call that it matches.
   *
   * @example
   * when(api.remove).never();
   */
  never(): this;

  /**
   * Reruns an answer that throws or rejects, `count` runs at most, as one call.
   *
   * @example
   * when(api.fetch).callsReal().attempts(3);
   */
  attempts(count: number): this;

  /**
   * Holds back a promise's outcome until `ms` after the call, on the test's clock.
   *
   * @example
   * when(api.fetch).resolves(ada).delay(500);
   */
  delay(this: NeedsPromise<R>, ms: number): this;

  /**
   * Fails an answer that takes longer than `ms` with `AnswerTimeoutError`.
   *
   * @example
   * when(api.fetch).callsReal().timeout(1000);
   */
  timeout(ms: number): this;

  /**
   * Takes one matching call ahead of its layer's other rules, then steps aside. It owes no call, so
   * stubs take it too.
   *
   * @example
   * when(api.fetch).rejects('offline').oneOff();
   */
  oneOff(): this;

  /**
   * Uses this rule only when no other rule, in any layer, matches.
   *
   * @example
   * when(flags.isOn).returns(false).byDefault();
   */
  byDefault(): this;
}

/** A builder that can be awaited may be answered with a promise, as `resolves` does. */
// prettier-ignore
export type PromiseFor<R> =
  R extends Promise<infer V> ? (Promise<V> extends R ? never : Promise<V>)
  : R extends PromiseLike<infer V> ? Promise<V>
  : never;
