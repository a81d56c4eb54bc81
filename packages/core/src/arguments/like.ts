import { print } from '../failures/print';
import { hasSubset } from './equality';
import { Matcher } from './matcher';

/** The matcher behind `arg.like`. */
export function like(some: object): Matcher {
  return new Matcher(
    () => `arg.like(${print(some)})`,
    (actual) => hasSubset(actual, some),
    { some },
  );
}
