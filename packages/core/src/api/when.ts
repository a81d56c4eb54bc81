import { addChain } from '../chains/chain';
import { firstStep } from '../chains/first-step';
import { recordChain } from '../chains/record';
import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { isNativeMock } from '../host/host';
import { mockStateOf } from '../host/identity';
import { checkInForce } from '../native/setters';
import { asLibraryCode } from '../platform/library-code';
import { trace, type Trace } from '../platform/trace';
import { isObject, type AnyFunction } from '../platform/values';
import { RuleBuilder } from '../rules/builder';
import { RuleState } from '../rules/rule';
import { addRule } from '../rules/rule-set';
import type { Spy } from '../rules/signature-types';
import type { PromiseFor, Rule } from '../rules/types';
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

const addChainTo = asLibraryCode(
  (double: unknown, chain: AnyFunction, origin: Trace): RuleBuilder => {
    const usage = 'when(double, chain)';
    if (!isObject(double)) throw wrongArgument(usage, 'a double first', double);
    const actions = recordChain(chain);
    const start = firstStep(double, actions, (value) => {
      if (mockStateOf(value) || isNativeMock(value)) return mockFunctionFor(usage, value);
      throw new UsageError(
        `${usage} needs a chain that starts at a mock function, but it reached ${print(value)}. ` +
          'Give it a double, or a module after mock.module(). For a real object, write patch(object, key) first.',
      );
    });
    checkInForce(usage, start.mock, currentScope());
    return new RuleBuilder(addChain(start, origin));
  },
);

/**
 * Adds one rule for a chain of reads and calls. `chain` runs once, on a recorder. The rule's answer and
 * count belong to the last step.
 *
 * @example
 * when(db, (db) => db.selectFrom('user').where('id', '=', 1).execute()).resolves([ada]).once();
 */
export function when<T extends object, R>(
  double: T,
  chain: (double: T) => R,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no type can see the last step's parameters
): Rule<never, any[], R | PromiseFor<R>>;
/**
 * Adds a rule to a mock function, and returns it. `jest.fn()`, `vi.fn()` and spies take rules too.
 * Counts are verified when the test ends.
 *
 * @example
 * when(api.fetch).calledWith('/users/1').resolves({ name: 'Ada' }).once();
 * when(api.remove).never();
 */
// It comes last, since `fns.map(when)` and `ReturnType<typeof when>` read the last overload.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
export function when<F extends Function | Spy>(fn: F | undefined): Rule<F>;
export function when(subject: unknown, chain?: unknown): unknown {
  // Taken first, and outside `asLibraryCode`: each frame on the way to the user's adds to its cost.
  const origin = trace(when, 1);
  // `fns.map(when)` passes an index too.
  return typeof chain === 'function'
    ? addChainTo(subject, chain as AnyFunction, origin)
    : addRuleTo(subject, origin);
}
