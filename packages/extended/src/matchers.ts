/* eslint-disable @typescript-eslint/no-explicit-any -- an untyped matcher must fit any position */

/**
 * Decides whether an argument matches.
 *
 * @example
 * const isEven: MatcherFn<number> = (value) => value % 2 === 0;
 */
export type MatcherFn<T> = (actual: T) => boolean;

/**
 * Any asymmetric matcher, the runner's included.
 *
 * @example
 * const name: MatcherLike<string> = expect.stringContaining('Ada');
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the runner's matchers carry no type
export interface MatcherLike<_T> {
  asymmetricMatch(actual: unknown): boolean;
  toString(): string;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

/**
 * Makes a matcher of `T` from an expected value of type `E`.
 *
 * @example
 * const longerThan: MatcherCreator<string, number> = (length = 0) =>
 *   new Matcher((text) => text.length > length, 'longerThan()');
 */
export interface MatcherCreator<T, E = T> {
  (expected?: E): Matcher<T>;
}

/**
 * A list of arguments, each of which may be a matcher.
 *
 * @example
 * const args: MatchersOrLiterals<[string, number]> = ['tea', anyNumber()];
 */
export type MatchersOrLiterals<A extends any[]> = { [K in keyof A]: A[K] | MatcherLike<A[K]> };

// Both runners print an object with this `$$typeof` by calling its `toAsymmetricMatcher`.
const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher');

/**
 * A matcher for `calledWith`, and for the runner's own assertions.
 *
 * @example
 * const even = new Matcher<number>((value) => value % 2 === 0, 'even');
 */
export class Matcher<T> implements MatcherLike<T> {
  $$typeof: symbol = ASYMMETRIC;
  declare inverse?: boolean;

  constructor(
    readonly asymmetricMatch: MatcherFn<T>,
    private readonly description = 'matcher',
  ) {}

  toString(): string {
    return this.description;
  }

  toAsymmetricMatcher(): string {
    return this.description;
  }

  getExpectedType(): string {
    return 'undefined';
  }
}

/**
 * Matches any argument, and keeps each one that it is compared with. Made by `captor`.
 *
 * @example
 * const saved: CaptorMatcher<User> = captor();
 */
export class CaptorMatcher<T> {
  $$typeof: symbol = ASYMMETRIC;
  /** The newest argument. */
  declare readonly value: T;
  /** Every argument, oldest first. */
  readonly values: T[] = [];

  readonly asymmetricMatch: MatcherFn<T> = (actual) => {
    (this as { value: T }).value = actual;
    this.values.push(actual);
    return true;
  };

  toString(): string {
    return 'captor';
  }

  toAsymmetricMatcher(): string {
    return 'captor';
  }

  getExpectedType(): string {
    return 'Object';
  }
}

/**
 * Makes a matcher that keeps the arguments it sees.
 *
 * @example
 * const saved = captor<User>();
 * expect(users.save).toHaveBeenCalledWith(saved);
 * expect(saved.value.name).toBe('Ada');
 */
export function captor<T = any>(): CaptorMatcher<T> {
  return new CaptorMatcher();
}

/**
 * An argument that `predicate` accepts.
 *
 * @example
 * prices.of.calledWith(matches((name) => name.startsWith('t'))).mockReturnValue(3);
 */
export function matches<T = any>(predicate: MatcherFn<T>): Matcher<T> {
  return new Matcher(predicate, 'matches()');
}

function matcherCreator<T, E>(
  name: string,
  test: (actual: unknown, expected: unknown) => boolean,
): MatcherCreator<T, E> {
  return (expected) => new Matcher((actual) => test(actual, expected), `${name}()`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/**
 * Any argument, `undefined` too.
 *
 * @example
 * cache.set.calledWith('key', any()).mockReturnValue(true);
 */
export const any: MatcherCreator<any> = matcherCreator('any', () => true);

/**
 * `true` or `false`.
 *
 * @example
 * cache.set.calledWith('key', anyBoolean()).mockReturnValue(true);
 */
export const anyBoolean: MatcherCreator<boolean> = matcherCreator(
  'anyBoolean',
  (actual) => typeof actual === 'boolean',
);

/**
 * Any number but `NaN`.
 *
 * @example
 * cache.set.calledWith('key', anyNumber()).mockReturnValue(true);
 */
export const anyNumber: MatcherCreator<number> = matcherCreator(
  'anyNumber',
  (actual) => typeof actual === 'number' && !Number.isNaN(actual),
);

/**
 * Any string, the empty one too.
 *
 * @example
 * cache.set.calledWith('key', anyString()).mockReturnValue(true);
 */
export const anyString: MatcherCreator<string> = matcherCreator(
  'anyString',
  (actual) => typeof actual === 'string',
);

/**
 * Any function or class.
 *
 * @example
 * cache.set.calledWith('key', anyFunction()).mockReturnValue(true);
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes too
export const anyFunction: MatcherCreator<Function> = matcherCreator(
  'anyFunction',
  (actual) => typeof actual === 'function',
);

/**
 * Any symbol.
 *
 * @example
 * cache.set.calledWith('key', anySymbol()).mockReturnValue(true);
 */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- fits both `Matcher<symbol>` and `Matcher<Symbol>`
export const anySymbol: MatcherCreator<Symbol> = matcherCreator(
  'anySymbol',
  (actual) => typeof actual === 'symbol',
);

/**
 * Any object, arrays included, but not a function or `null`.
 *
 * @example
 * cache.set.calledWith('key', anyObject()).mockReturnValue(true);
 */
export const anyObject: MatcherCreator<any> = matcherCreator('anyObject', isObject);

/**
 * Any array.
 *
 * @example
 * cache.set.calledWith('key', anyArray()).mockReturnValue(true);
 */
export const anyArray: MatcherCreator<any[]> = matcherCreator('anyArray', (actual) =>
  Array.isArray(actual),
);

/**
 * Any `Map`.
 *
 * @example
 * cache.set.calledWith('key', anyMap()).mockReturnValue(true);
 */
export const anyMap: MatcherCreator<Map<any, any>> = matcherCreator(
  'anyMap',
  (actual) => actual instanceof Map,
);

/**
 * Any `Set`.
 *
 * @example
 * cache.set.calledWith('key', anySet()).mockReturnValue(true);
 */
export const anySet: MatcherCreator<Set<any>> = matcherCreator(
  'anySet',
  (actual) => actual instanceof Set,
);

/**
 * An instance of this class.
 *
 * @example
 * cache.set.calledWith('key', isA(Date)).mockReturnValue(true);
 */
export const isA: MatcherCreator<any> = matcherCreator(
  'isA',
  (actual, type) => actual instanceof (type as new () => unknown),
);

/**
 * An array that contains this item, compared by identity.
 *
 * @example
 * cache.set.calledWith('key', arrayIncludes('tea')).mockReturnValue(true);
 */
export const arrayIncludes: MatcherCreator<any[], any> = matcherCreator(
  'arrayIncludes',
  (actual, item) => Array.isArray(actual) && actual.includes(item),
);

/**
 * A `Set` that contains this item, compared by identity.
 *
 * @example
 * cache.set.calledWith('key', setHas('tea')).mockReturnValue(true);
 */
export const setHas: MatcherCreator<Set<any>, any> = matcherCreator(
  'setHas',
  (actual, item) => actual instanceof Set && actual.has(item),
);

/**
 * A `Map` that has this key.
 *
 * @example
 * cache.set.calledWith('key', mapHas('tea')).mockReturnValue(true);
 */
export const mapHas: MatcherCreator<Map<any, any>, any> = matcherCreator(
  'mapHas',
  (actual, key) => actual instanceof Map && actual.has(key),
);

/**
 * An object whose value for this key, own or inherited, is not `undefined`.
 *
 * @example
 * cache.set.calledWith('key', objectContainsKey('id')).mockReturnValue(true);
 */
export const objectContainsKey: MatcherCreator<any, string> = matcherCreator(
  'objectContainsKey',
  (actual, key) => isObject(actual) && actual[key as string] !== undefined,
);

/**
 * An object that has this value in an own property, compared by identity.
 *
 * @example
 * cache.set.calledWith('key', objectContainsValue('Ada')).mockReturnValue(true);
 */
export const objectContainsValue: MatcherCreator<any> = matcherCreator(
  'objectContainsValue',
  (actual, value) => isObject(actual) && Object.values(actual).includes(value),
);

/**
 * Anything but `null`.
 *
 * @example
 * cache.set.calledWith('key', notNull()).mockReturnValue(true);
 */
export const notNull: MatcherCreator<any> = matcherCreator('notNull', (actual) => actual !== null);

/**
 * Anything but `undefined`.
 *
 * @example
 * cache.set.calledWith('key', notUndefined()).mockReturnValue(true);
 */
export const notUndefined: MatcherCreator<any> = matcherCreator(
  'notUndefined',
  (actual) => actual !== undefined,
);

/**
 * Anything but `null`, `undefined` and the empty string. An empty array matches.
 *
 * @example
 * cache.set.calledWith('key', notEmpty()).mockReturnValue(true);
 */
export const notEmpty: MatcherCreator<any> = matcherCreator(
  'notEmpty',
  (actual) => actual !== null && actual !== undefined && actual !== '',
);
