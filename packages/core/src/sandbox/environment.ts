import { checkFunction, wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { cleanupFailures, shortfalls } from '../ledger/ledger';
import { violation } from '../ledger/violations';
import { throwIfAny, type Failure } from '../ledger/wording';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { isThenable } from '../platform/values';
import { Context, currentSandbox, enteredIn, NO_ACTIVATIONS, runIn, world } from './current';
import { runThen } from './life-cycle';
import type { Environment } from './model';
import { Activation, type Sandbox } from './sandbox';
import { EVERYTHING } from './selection';

function activate(named: Environment, define: () => unknown, sandbox: Sandbox): Activation {
  if (world.defining) {
    throw new UsageError(
      `Environment "${named.name}" cannot be switched on while "${world.defining.environment.name}" is being ` +
        'defined. To share rules, put them in a function that both call.',
    );
  }
  const activation = new Activation(named, sandbox);
  world.defining = activation;
  try {
    if (isThenable(callUserCode(define))) {
      throw new UsageError(
        `The function that defines environment "${named.name}" returned a promise. Rules made after an ` +
          'await would miss the environment: await what it needs first, and make the function synchronous.',
      );
    }
  } catch (error) {
    activation.end();
    throw error;
  } finally {
    world.defining = undefined;
  }
  (sandbox.activations ??= new Set()).add(activation);
  return activation;
}

function end(activation: Activation): unknown[] {
  activation.sandbox.activations?.delete(activation);
  return activation.end();
}

function leave(activation: Activation): Failure[] {
  const { sandbox, expectations } = activation;
  const owed = sandbox.outcome?.().interrupted ? [] : shortfalls(expectations, EVERYTHING, 'final');
  return [...owed, ...cleanupFailures(end(activation))];
}

/** The test may have expected the error, so what is owed passes to its sandbox and is not lost. */
function leaveAfterError(activation: Activation): void {
  const { sandbox, expectations } = activation;
  sandbox.expectations = sandbox.expectations.concat(expectations);
  for (const error of end(activation))
    violation(sandbox, { kind: 'cleanup failed', mock: undefined, error }, null);
}

/** Ends the environment that a sandbox entered itself; one that it inherits is only hidden. */
function leaveEntered(sandbox: Sandbox): Failure[] {
  const { entered } = sandbox;
  sandbox.entered = null;
  return entered ? leave(entered) : [];
}

/**
 * A named set of rules and patches that can be switched on and off. `define` runs at each
 * activation; what it sets up ends, and its counts are verified, when the environment is left.
 *
 * @example
 * const launch = environment('launch', () => { when(patch(Date, 'now')).returns(100); });
 * await launch.run(() => report()); // only this async flow sees 100
 */
export function environment(name: string, define: () => void): Environment {
  if (typeof name !== 'string')
    throw wrongArgument('environment(name, define)', 'a name first', name);
  checkFunction(
    'environment(name, define)',
    define,
    `Write environment('${name}', () => { when(…) }).`,
  );

  const named: Environment = {
    name,

    run: asLibraryCode(<T>(fn: () => T): T => {
      checkFunction('run(fn)', fn);
      const sandbox = currentSandbox();
      const activation = activate(named, define, sandbox);
      const activations = [
        activation,
        ...(world.storage.getStore()?.activations ?? NO_ACTIVATIONS),
      ];
      return runThen(
        () => runIn(new Context(sandbox, activations), () => callUserCode(fn) as T),
        () => throwIfAny(leave(activation)),
        (error) => {
          leaveAfterError(activation);
          return error;
        },
      );
    }),

    enter: asLibraryCode((): void => {
      const sandbox = currentSandbox();
      const activation = activate(named, define, sandbox);
      const failures = leaveEntered(sandbox);
      sandbox.entered = activation;
      throwIfAny(failures);
    }),

    exit: asLibraryCode((): void => {
      const sandbox = currentSandbox();
      const entered = enteredIn(sandbox)?.environment;
      if (entered !== named) {
        throw new UsageError(
          `exit() was called on environment "${name}", but ${entered ? `"${entered.name}"` : 'none'} is ` +
            'entered. Call enter() first; run(fn) leaves by itself.',
        );
      }
      throwIfAny(leaveEntered(sandbox));
    }),
  };
  return named;
}
