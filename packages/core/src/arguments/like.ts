import { print } from '../failures/print';
import type { AnyConstructor } from '../platform/values';
import { hasSubset } from './equality';
import { Matcher } from './matcher';

/** The matcher behind `arg.like` and, with a class, `arg.instanceOf`. */
export function like(some: object | undefined, type?: AnyConstructor): Matcher {
  const describe = (): string =>
    type
      ? `arg.instanceOf(${type.name}${some ? `, ${print(some)}` : ''})`
      : `arg.like(${print(some)})`;
  const test = (actual: unknown): boolean =>
    (type === undefined || actual instanceof type) &&
    (some === undefined || hasSubset(actual, some));
  return new Matcher(describe, test, { some, type });
}
