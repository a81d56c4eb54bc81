/* eslint-disable @typescript-eslint/no-explicit-any -- an untyped matcher must fit any position */
import type { Class } from '../doubles/types';
import type { AnyFunction } from '../platform/values';

declare const spans: unique symbol;
declare const loosened: unique symbol;
declare const alternatives: unique symbol;

/** The type of `arg.rest()`. */
export interface RestArguments {
  readonly [spans]: 'rest';
}

/** The type of `arg.named(…)`. */
export interface NamedArguments {
  readonly [spans]: 'named';
}

/** The type that `@jest/globals` gives `expect.any(…)` and similar matchers. Other sources give `any`. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
}

/** Marks the copy of a type that has room for those matchers in its fields. */
export interface Loosened {
  readonly [loosened]?: true;
}

/**
 * No value has this type. It tells a matcher that it is in `calledWith`, and not in a real call. The
 * compiler types a matcher once, for the first overload that it tries, so `Others` gives the types
 * that all the overloads have in that position.
 */
export interface InCalledWith<Others = never> {
  readonly [alternatives]: Others;
}

/**
 * Every function has this member, and the matchers that take no arguments declare it wrongly. So `arg.any`
 * without its call does not fit. An optional mark would change which overload a real function selects.
 */
export interface Called {
  readonly caller: object;
}

type Uncalled = 'This matcher must be called. Add () after it.';

/** Keeps a type from being inferred here. `NoInfer` does the same from TypeScript 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** Lets `T` be inferred from an argument, and adds nothing to what that argument may be. */
type InferOnly<T> = [T] extends [InCalledWith] ? T : never;

type Extra = RestArguments | NamedArguments | AsymmetricMatcher | InCalledWith<unknown>;

/** The parameter's own type, among all that its position accepts. */
// prettier-ignore
export type Actual<T> =
  T extends Extra ? (0 extends 1 & T ? T : never)
  : typeof loosened extends keyof T ? never
  : T;

/** What `arg.capture()` has seen. */
export interface Captor<T> {
  /** The arguments of the calls that its rule took, oldest first. */
  readonly values: T[];
  readonly last: T | undefined;
}

type Some<T> = T extends AnyFunction | Date | RegExp
  ? T
  : T extends object
    ? { [K in keyof T]?: Some<T[K]> }
    : T;

/** What a later overload may take here. In a real call, all that can be guessed is one item of an array. */
type Later<T> = 0 extends 1 & T
  ? never
  : T extends InCalledWith<infer Others>
    ? Others
    : T extends readonly (infer Item)[]
      ? Item
      : never;

type Having<T, Fields> = T extends object ? (Fields extends Some<T> ? T : never) : never;

/** The position's own type, unless the fields are those of a later overload's. */
type Like<T, Fields> = [Having<Later<T>, Fields>] extends [never]
  ? Actual<T>
  : [Fields] extends [Some<Actual<T>>]
    ? Actual<T>
    : Having<Later<T>, Fields>;

/** In a step of a chain, the parameter's type. `calledWith` and our matchers have their own place for a span. */
type InStep<T> = [Extract<T, Extra>] extends [never] ? T : unknown;

/** The type of `arg`. A matcher's type is that of the argument it stands for, so that it fits at any depth. */
export type Matchers = {
  /**
   * Any one argument, `undefined` too.
   *
   * @example
   * when(cache.set).calledWith('user:1', arg.any()).once();
   */
  any: { <T = any>(): Actual<T>; readonly caller: Uncalled };

  /**
   * A string that contains `text`.
   *
   * @example
   * when(client.query).calledWith(arg.containing('FROM users')).resolves(result);
   */
  containing<T extends string = string>(text: string): T;

  /**
   * A string that `pattern` matches.
   *
   * @example
   * when(api.fetch).calledWith(arg.matching(/^\/users\/\d+$/)).resolves(ada);
   */
  matching<T extends string = string>(pattern: RegExp): T;

  /**
   * An object that has at least these fields, as `toMatchObject` compares them.
   *
   * @example
   * when(orders.save).calledWith(arg.like({ status: 'paid' })).once();
   */
  like<T = any, Fields = unknown>(
    some: Some<Actual<Given<T>> | Later<Given<T>>> | InferOnly<Fields>,
  ): Like<T, Fields>;

  /**
   * An instance of a class. Its `fields` match as in `arg.like`.
   *
   * @example
   * when(log.error).calledWith(arg.instanceOf(RangeError, { message: 'Too big' })).once();
   */
  instanceOf<T>(type: Class<T>, fields?: { [K in keyof T]?: Some<T[K]> }): T;

  /**
   * This very object, not an equal one.
   *
   * @example
   * when(pool.release).calledWith(arg.same(connection)).once();
   */
  same<T>(reference: T): T;

  /**
   * An argument that `predicate` accepts. The predicate must be synchronous.
   *
   * @example
   * when(account.withdraw).calledWith(arg.where((amount) => amount > 100)).never();
   */
  where<T = any>(predicate: (value: Actual<T>) => boolean): Actual<T>;

  /**
   * Any further arguments, none included. It comes last.
   *
   * @example
   * when(api.fetch).calledWith('/users/1', arg.rest()).resolves(ada);
   */
  rest: { <T>(): RestArguments & InStep<T>; readonly caller: Uncalled };

  /**
   * Any one argument, kept in `.values` and `.last` when its rule takes the call.
   *
   * @example
   * const mail = arg.capture<Mail>();
   * when(mailer.send).calledWith(mail).resolves();
   * await signUp(mailer);
   * expect(mail.last?.subject).toBe('Welcome');
   */
  capture: { <T = any>(): Actual<T> & Captor<T>; readonly caller: Uncalled };

  /**
   * Arguments by the names that the class or real function gives them. It stands alone.
   *
   * @example
   * when(auth.logIn).calledWith(arg.named({ password: 'secret' })).returns(true);
   */
  named<T>(values: Readonly<Record<string, unknown>>): NamedArguments & InStep<T>;
};
