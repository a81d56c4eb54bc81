import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { doubleOf } from '../host/identity';
import { asLibraryCode } from '../platform/library-code';
import { isObject } from '../platform/values';
import { currentLayer } from '../sandbox/current';
import { Scoped } from '../sandbox/scoped';
import { membersOf } from './members';

/**
 * Backs a double with any object whose method names fit, until the sandbox ends. Members with no
 * rule call the target's. Returns the double; the target is not changed.
 *
 * @example
 * const cache = forward(mock<Cache>('Cache'), new Map());
 */
export const forward = asLibraryCode(<T>(double: T, target: object): T => {
  const callable = membersOf(double)?.double;
  const state = doubleOf(double) ?? (callable?.target === double ? callable : undefined);
  if (!state) {
    throw wrongArgument(
      'forward(double, target)',
      'a double first',
      double,
      'For one function, write when(fn).answers(target).',
    );
  }
  if (!isObject(target))
    throw wrongArgument('forward(double, target)', 'an object as its target', target);
  if (target === double)
    throw new UsageError('forward() cannot back a double with itself. Give it another object.');
  (state.forwarded ??= new Scoped()).set(currentLayer(), target);
  return double;
});
