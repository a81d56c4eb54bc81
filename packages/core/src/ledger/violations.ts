// Finds the ledger for a violation, however late it comes.
import { withoutColours } from '../failures/print';
import { identityOf } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { isBun, printError } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { runner } from '../platform/state';
import { isObject } from '../platform/values';
import type { Sandbox } from '../sandbox/sandbox';
import type { Escaped, Fact } from './facts';
import { Ledger } from './ledger';

/** Prints a violation that no report is left to hold, and fails the run. */
export function failAfterFile(fact: Fact): void {
  const error = new Ledger().write(fact) as Error;
  printError(`\n${error.stack}\n`);
  runner.traits?.failRun(error);
}

/**
 * Writes a violation down in a sandbox or, if that has closed, in the nearest that has not.
 * Returns the error to throw.
 *
 * @param thrown What goes to the caller, if not an error of ours. `null` if nothing does.
 */
export function violation(
  sandbox: Sandbox,
  fact: Fact,
  thrown?: { error: unknown } | null,
): unknown {
  let keeper = sandbox;
  while (!keeper.open && keeper.parent) keeper = keeper.parent;
  if (keeper.kind !== 'root') return keeper.ledger.write(fact, thrown);

  // With no plugin nobody reads the ledger, and the error is all that there is.
  const error = new Ledger().write(fact, thrown);
  if (sandbox.file) failAfterFile(fact);
  return error;
}

export const escaped = asLibraryCode(
  (
    sandbox: Sandbox,
    mock: MockFunction | undefined,
    source: Pick<Escaped, 'from' | 'name'>,
    error: unknown,
  ): void => {
    const ended = sandbox.open ? undefined : sandbox;
    violation(sandbox, { kind: 'escaped', mock, ...source, error, ended }, { error });
  },
);

/** A label or a custom matcher leaves Bun's error with no other sign than its top frame. */
function isThrownByMatcher({ name, stack = '' }: Error): boolean {
  const [, top = ''] = stack.split('\n    at ');
  return name === 'UnreachableError' || (name === 'Error' && /^to[A-Z]\w* \(unknown\)/.test(top));
}

export function isAssertionError(error: unknown): boolean {
  try {
    if (!isObject(error) || identityOf(error)) return false;
    // Those of Node and Chai, then Jest and Playwright, then Bun.
    const { name, message } = error as Error;
    return (
      name === 'AssertionError' ||
      'matcherResult' in error ||
      /^(Jest(Assertion|Extend)Error)$/.test(error.constructor.name) ||
      /^expect\(received\)\./.test(withoutColours(message)) ||
      (isBun && isThrownByMatcher(error as Error))
    );
  } catch {
    return false;
  }
}
