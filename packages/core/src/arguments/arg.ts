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
import type { Matchers } from './types';

function matcher(
  describe: () => string,
  test: (actual: unknown) => boolean,
  traits?: Traits,
): Matcher {
  return new Matcher(describe, test, traits);
}

function spanning(name: string, describe: () => string, span: Matcher['span']): Matcher {
  const refuse = (): never => {
    throw new UsageError(
      `${name} stands for several arguments, so it works only directly in calledWith() and in Mockwright's ` +
        "own matchers, such as toHaveBeenCalledOnceWith(). Inside a value or the runner's matchers, write arg.any().",
    );
  };
  return new Matcher(describe, refuse, { span });
}

/**
 * Argument matchers. Each takes its type from its position, at any depth.
 *
 * @example
 * when(mailer.send).calledWith(arg.containing('@'), arg.like({ subject: 'Welcome' })).resolves();
 */
export const arg = methodsAsLibraryCode<Record<keyof Matchers, AnyFunction>>({
  any(): unknown {
    return matcher(
      () => 'arg.any()',
      () => true,
    );
  },

  containing(text: string): unknown {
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

  matching(pattern: RegExp): unknown {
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

  like(some: unknown): unknown {
    if (!isObject(some))
      throw wrongArgument('arg.like(some)', 'an object', some, 'Give a plain value as it is.');
    return like(some);
  },

  instanceOf(type: unknown, fields?: unknown): unknown {
    if (typeof type !== 'function' || !isObject(type.prototype))
      throw wrongArgument(
        'arg.instanceOf(Class)',
        'a class',
        type,
        'For a plain object, write arg.like(…).',
      );
    if (fields !== undefined && !isObject(fields))
      throw wrongArgument('arg.instanceOf(Class, fields)', 'an object of fields', fields);
    return like(fields, type as AnyConstructor);
  },

  same(reference: unknown): unknown {
    return matcher(
      () => `arg.same(${print(reference)})`,
      (actual) => Object.is(actual, reference) || Object.is(originalOf(actual), reference),
      { same: { reference } },
    );
  },

  where(predicate: AnyFunction): unknown {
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

  rest(): unknown {
    return spanning('arg.rest()', () => 'arg.rest()', 'rest');
  },

  capture(): unknown {
    return new Capturing();
  },

  named(values: Readonly<Record<string, unknown>>): unknown {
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
}) as unknown as Matchers;

markUncalled(arg);
