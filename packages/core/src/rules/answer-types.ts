/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is what keeps generic methods usable */
// What an answer may take and give, where a signature alone would say too little.
import type { AnyFunction } from '../platform/values';
import type { Declared } from './signature-types';

// No type can apply a generic signature to arguments. It can only ask whether the result would fit.
type Gives<F, A, R> = F extends (...args: Extract<A, unknown[]>) => R ? true : false;

type AllOptions<A> = { [K in keyof A]: A[K] & Required<A[K]> };

type Needed<T> = { [K in keyof T as T extends Record<K, unknown> ? K : never]: T[K] };
type Empty = Record<never, never>;

/** The query, with each of its options in turn given alone and empty: `{ select: {} }`. */
type EmptyOptions<Q, K extends keyof Q = keyof Q> = K extends unknown
  ? Empty extends Q[K]
    ? Needed<Q> & Record<K, Empty>
    : never
  : never;

type GivesEach<F, Q, R> = Q extends unknown
  ? Gives<F, [Q], unknown> extends true
    ? Gives<F, [Q], R>
    : true
  : never;

/** Whether a generic function's result changes with its options, as a query's does with `select`. */
type Varies<F> = F extends (...args: infer A) => infer R
  ? false extends
      | Gives<F, AllOptions<A>, R>
      | (((...args: A) => R) extends F ? true : GivesEach<F, EmptyOptions<NonNullable<A[0]>>, R>)
    ? true
    : false
  : false;

/** A value with fields left out or added. Those that it shares with `T` have their types. */
type Reshaped<T> = T extends AnyFunction | Date
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: Reshaped<T[K]> }
    : T extends object
      ? T | ({ [K in keyof T]?: Reshaped<T[K]> } & Record<string, any>)
      : T;

// Options can also turn a plain result into an object, as `select` does to a count.
type VariedValue<V> = V extends string | number | boolean ? V | Record<string, any> : Reshaped<V>;
type Varied<R> = R extends PromiseLike<infer V> ? Promise<VariedValue<V>> : VariedValue<R>;

/** A result such as `T[K]` reads as `never` while `T` is unknown. This opens it again. */
// prettier-ignore
type Reopened<R> =
  [R] extends [never] ? any
  : R extends [] ? never
  : R extends never[] ? any[]
  : R extends PromiseLike<infer V> ? ([V] extends [never[]] ? Promise<Reopened<V>> : never)
  : never;

/** What a rule of `F` may answer where the signature says `R`. In a test, `process.exit` may return. */
export type Answer<F, R> = 0 extends 1 & F
  ? R
  : | R
    | ([R] extends [never] ? void : never)
    | (true extends Varies<Declared<F>> ? Varied<R> : never)
    | ([Reopened<R>] extends [never]
        ? never
        : false extends Gives<Declared<F>, any[], R>
          ? Reopened<R>
          : never);

type Heads<A> = A extends [infer Head, ...unknown[]] ? [Head] : never;
type Tails<A> = A extends [unknown, ...infer Tail] ? Tail : never;
type Differ<U, All = U> = U extends unknown ? ([All] extends [U] ? never : true) : never;

type Merged<A> = [A] extends [[unknown, ...unknown[]]]
  ? [true extends Differ<Heads<A>> ? any : A[0], ...Merged<Tails<A>>]
  : any[];

/**
 * The parameters of an answer. Until `calledWith` selects an overload, it may be written for any
 * of them, so a position in which they differ is `any`.
 */
export type AnswerParameters<A extends unknown[]> = true extends Differ<A> ? Merged<A> : A;
