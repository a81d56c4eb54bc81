import type { Class } from '../doubles/types';
import { checkFunction, wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { isNativeMock } from '../host/host';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { callUserCode, methodsAsLibraryCode } from '../platform/library-code';
import { activity } from '../platform/state';
import {
  isObject,
  isPlainObject,
  sourceOf,
  type AnyConstructor,
  type AnyFunction,
} from '../platform/values';
import { Capturing } from './capture';
import { originalOf } from './copy';
import { like } from './like';
import { markUncalled, Matcher, type Traits } from './matcher';

declare const spans: unique symbol;
declare const loosened: unique symbol;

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

/** The parameter's own type, among all that its position accepts. */
type Actual<T> = 0 extends 1 & T
  ? T
  : T extends RestArguments | NamedArguments | AsymmetricMatcher
    ? never
    : typeof loosened extends keyof T
      ? never
      : T;

/** What `arg.capture()` has seen. */
export interface Captor<T> {
  /** The arguments of the calls that its rule took, oldest first. */
  readonly values: T[];
  readonly last: T | undefined;
}

/** Keeps a type from being inferred here. `NoInfer` does the same from TypeScript 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];

type Some<T> = T extends AnyFunction | Date | RegExp
  ? T
  : T extends object
    ? { [K in keyof T]?: Some<T[K]> }
    : T;

// A matcher's type is that of the argument it stands for, so that it fits at any depth.
function matcher<T>(
  describe: () => string,
  test: (actual: unknown) => boolean,
  traits?: Traits,
): T {
  return new Matcher(describe, test, traits) as T;
}

function spanning<T>(name: string, describe: () => string, span: Matcher['span']): T {
  const refuse = (): never => {
    throw new UsageError(
      `${name} stands for several arguments, so it works only directly in calledWith() and in Mockwright's ` +
        "own matchers, such as toHaveBeenCalledOnceWith(). Inside a value or the runner's matchers, write arg.any().",
    );
  };
  return new Matcher(describe, refuse, { span }) as T;
}

/**
 * Argument matchers. Each takes its type from its position, at any depth.
 *
 * @example
 * when(mailer.send).calledWith(arg.containing('@'), arg.like({ subject: 'Welcome' })).resolves();
 */
export const arg = methodsAsLibraryCode({
  /** Any one argument, `undefined` too. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an earlier overload may give no type
  any<T = any>(): Actual<T> {
    return matcher(
      () => 'arg.any()',
      () => true,
    );
  },

  /** A string that contains `text`. */
  containing<T extends string = string>(text: string): T {
    if (typeof text !== 'string')
      throw wrongArgument(
        'arg.containing(text)',
        'a string',
        text,
        'For objects, write arg.like(…).',
      );
    return matcher(
      () => `arg.containing(${print(text)})`,
      (actual) => typeof actual === 'string' && actual.includes(text),
    );
  },

  /** A string that `pattern` matches. */
  matching<T extends string = string>(pattern: RegExp): T {
    if (!kinds.isRegExp(pattern)) {
      throw wrongArgument(
        'arg.matching(regex)',
        'a RegExp',
        pattern,
        'For plain text, write arg.containing(…).',
      );
    }
    // Unlike `test`, `search` keeps no place between calls when the pattern is global.
    return matcher(
      () => `arg.matching(${print(pattern)})`,
      (actual) => typeof actual === 'string' && actual.search(pattern) >= 0,
    );
  },

  /** An object that has at least these fields, as `toMatchObject` compares them. */
  like<T>(some: Some<Actual<Given<T>>>): Actual<T> {
    if (!isObject(some))
      throw wrongArgument('arg.like(some)', 'an object', some, 'Give a plain value as it is.');
    return like(some) as Actual<T>;
  },

  /** An instance of a class, with at least these fields. */
  instanceOf<T>(type: Class<T>, fields?: Some<Given<T>>): T {
    if (typeof type !== 'function' || !isObject(type.prototype))
      throw wrongArgument(
        'arg.instanceOf(Class)',
        'a class',
        type,
        'For a plain object, write arg.like(…).',
      );
    if (fields !== undefined && !isObject(fields))
      throw wrongArgument('arg.instanceOf(Class, fields)', 'an object of fields', fields);
    return like(fields as object | undefined, type as unknown as AnyConstructor) as T;
  },

  /** This very object, not an equal one. */
  same<T>(reference: T): T {
    return matcher(
      () => `arg.same(${print(reference)})`,
      (actual) => Object.is(actual, reference) || Object.is(originalOf(actual), reference),
      { same: { reference } },
    );
  },

  /** An argument that `predicate` accepts. */
  where<T>(predicate: (value: Actual<T>) => boolean): Actual<T> {
    checkFunction('arg.where(predicate)', predicate, 'Write arg.where((value) => …).');
    const source = (): string => sourceOf(predicate).replace(/\s+/g, ' ');
    return matcher(
      () => `arg.where(${predicate.name || source()})`,
      (actual) => {
        // A native mock would record the call.
        if (activity.isDiagnosing && isNativeMock(predicate) && !identityOf(predicate))
          return false;
        const verdict = callUserCode(predicate, undefined, [actual]);
        if (!kinds.isPromise(verdict)) return Boolean(verdict);
        throw new UsageError(
          'The predicate of arg.where() returned a promise, which would accept anything. Make it synchronous.',
        );
      },
      { isPredicate: true },
    );
  },

  /** Any further arguments, none included. It comes last. */
  rest(): RestArguments {
    return spanning('arg.rest()', () => 'arg.rest()', 'rest');
  },

  /** Any one argument, kept in `.values` and `.last` when its rule takes the call. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped, it must fit any position
  capture<T = any>(): Actual<T> & Captor<T> {
    return new Capturing() as unknown as Actual<T> & Captor<T>;
  },

  /** Arguments by the names that the class or real function gives them. It stands alone. */
  named(values: Readonly<Record<string, unknown>>): NamedArguments {
    if (!isPlainObject(values) || Object.keys(values).length === 0) {
      throw wrongArgument(
        'arg.named(values)',
        'an object with at least one name',
        values,
        "Write arg.named({ password: 'x' }).",
      );
    }
    return spanning('arg.named()', () => `arg.named(${print(values)})`, values);
  },
});

markUncalled(arg);
