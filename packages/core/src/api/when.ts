import { checkInForce } from '../native/setters';
import { asLibraryCode } from '../platform/library-code';
import { trace, type Trace } from '../platform/trace';
import { RuleBuilder } from '../rules/builder';
import { RuleState } from '../rules/rule';
import { addRule } from '../rules/rule-set';
import type { Rule } from '../rules/types';
import { currentLayer, currentScope } from '../sandbox/current';
import { mockFunctionFor } from './subject';

const addRuleTo = asLibraryCode((fn: unknown, origin: Trace): RuleBuilder => {
  const mock = mockFunctionFor('when(fn)', fn);
  const scope = currentScope();
  checkInForce('when(fn)', mock, scope);
  const rule = new RuleState(mock, currentLayer(scope.sandbox), scope.sandbox, origin);
  addRule(rule);
  return new RuleBuilder(rule);
});

/**
 * Adds a rule to a mock function, and returns it. `jest.fn()` and `vi.fn()` take rules too. Counts
 * are verified when the test ends.
 *
 * @example
 * when(api.fetch).calledWith('/users/1').resolves({ name: 'Ada' }).once();
 * when(api.remove).never();
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
export function when<F extends Function>(fn: F | undefined): Rule<F> {
  // Taken first, and outside `own`: each frame on the way to the user's adds to its cost.
  return addRuleTo(fn, trace(when, 1)) as unknown as Rule<F>;
}
