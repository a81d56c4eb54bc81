import { wrongArgument } from '../failures/checks';
import { identityOf } from '../host/identity';
import { Double } from '../mock-functions/double';
import { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { isObject } from '../platform/values';
import { makeModuleDouble } from '../runner-mocks/module';
import { Members } from './members';
import { nest } from './nested';
import { makeProxy } from './proxy';
import type { MakeDoubles } from './types';

export type { Class, Values } from './types';

export function checkValues(usage: string, values: unknown): asserts values is object | undefined {
  if (
    values === undefined ||
    (typeof values === 'object' && values !== null && !identityOf(values))
  )
    return;
  throw wrongArgument(usage, 'an object of values', values, 'Write { key: value }.');
}

export function prototypeOf(usage: string, type: unknown, remedy: string): object {
  const prototype: unknown = typeof type === 'function' ? type.prototype : undefined;
  if (!isObject(prototype)) throw wrongArgument(usage, 'a class', type, remedy);
  return prototype;
}

function nameOf(name: unknown): string {
  if (typeof name === 'symbol') return name.description ?? '';
  return typeof name === 'string' ? name : '';
}

function makeDouble<T>(
  creator: 'mock' | 'stub',
  form: 'flat' | 'deep' | 'callable',
  first: unknown,
  second: unknown,
): T {
  const isClass = typeof first === 'function';
  const prototype = isClass
    ? prototypeOf(`${creator}(Class)`, first, `For a function, write ${creator}.fn<F>().`)
    : undefined;
  const isNamed =
    isClass || typeof first === 'string' || typeof first === 'symbol' || first === undefined;
  const values = isNamed ? second : first;
  checkValues(creator, values);
  if (!isNamed && second !== undefined) {
    throw wrongArgument(`${creator}(name, values)`, 'a name or a class first', first);
  }

  const name = isClass ? first.name : nameOf(first);
  const double = new Double(name || 'double', creator === 'mock');
  const members = new Members(double, prototype, form !== 'flat');
  double.members = members;
  if (form === 'callable') {
    const root = new MockFunction(double, double.name, 'call', undefined, '');
    nest(root, members);
    double.target = root.fn;
  } else makeProxy(members);
  if (values !== undefined) members.supply(values);
  return double.announce();
}

function makeFunction<F>(creator: 'mock' | 'stub', name: unknown = 'fn'): F {
  if (typeof name !== 'string') {
    throw wrongArgument(
      `${creator}.fn(name)`,
      'a name',
      name,
      'To give it code, write when(fn).answers(code).',
    );
  }
  const double = new Double(name, creator === 'mock');
  double.target = new MockFunction(double, name, 'call', undefined, '').fn;
  return double.announce();
}

function creators(creator: 'mock' | 'stub'): MakeDoubles {
  const inForm = (
    form: 'flat' | 'deep' | 'callable',
  ): (<T>(first?: unknown, second?: unknown) => T) =>
    asLibraryCode(<T>(first?: unknown, second?: unknown): T =>
      makeDouble(creator, form, first, second),
    );
  return Object.assign(inForm('flat'), {
    deep: inForm('deep'),
    callable: inForm('callable'),
    module: asLibraryCode(<T>(namespace: T, name?: string): T =>
      makeModuleDouble(creator, namespace, name),
    ),
    fn: asLibraryCode(<F>(name?: string): NonNullable<F> => makeFunction(creator, name)),
  });
}

/**
 * Makes a strict double: a call that no rule takes fails the test. Its type is plain `T`.
 *
 * @example
 * const api = mock<Api>('Api');
 * const client = mock(Client, { host: 'localhost' });
 */
export const mock: MakeDoubles = creators('mock');

/**
 * Makes a lenient double: a call that no rule takes returns `undefined`. Calls are recorded, but
 * its rules take no counts.
 *
 * @example
 * const logger = stub<Logger>('Logger');
 */
export const stub: MakeDoubles = creators('stub');
