import { withCauses } from '../failures/causes';
import { checkFunction } from '../failures/checks';
import { MockwrightError, UsageError } from '../failures/errors';
import { dropOwnFrames } from '../failures/stack';
import { applyPendingClear } from '../host/call-order';
import { identityOf } from '../host/identity';
import { cleanupFailures } from '../ledger/ledger';
import { diagnosis, throwIfAny, type Failure } from '../ledger/wording';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { isThenable } from '../platform/values';
import { certainSandbox, Context, fileSandbox, NO_ACTIVATIONS, runIn, world } from './current';
import { Sandbox, type SandboxKind } from './sandbox';
import { EVERYTHING } from './selection';

function runPendingCleanups(): void {
  for (const cleanup of world.pendingCleanups) if (cleanup()) world.pendingCleanups.delete(cleanup);
}

export function openSandbox(kind: SandboxKind, parent: Sandbox, name?: string): Sandbox {
  applyPendingClear();
  runPendingCleanups();
  const opened = new Sandbox(kind, parent, name);
  if (opened.test === opened)
    world.running = [...world.running.filter((other) => !parent.chain.includes(other)), opened];

  return opened;
}

/** All that a sandbox, and those still open inside it, have to report at their end. */
export function lastFailures(closing: Sandbox, outcome = closing.outcome?.()): Failure[] {
  closing.isClosing = true;
  applyPendingClear();
  const failures = closing.failures(EVERYTHING, 'final', outcome);
  if (!closing.children?.size) return failures;
  // A block that is still open has not run, so it owes no calls.
  const ofChild = (child: Sandbox): Failure[] =>
    lastFailures(child, child.group ? { shown: [], ...outcome, interrupted: true } : outcome);
  return [...[...closing.children].flatMap(ofChild), ...failures];
}

/** A test runs again when the last of its subtests ends. */
function stopRunning(test: Sandbox): void {
  const others = world.running.filter((other) => other !== test);
  const outer = test.parent?.chain.find((each) => each.test)?.test;
  const resumes = outer && !others.some(({ chain }) => chain.includes(outer));
  world.running = resumes ? [...others, outer] : others;
}

function endSandbox(closing: Sandbox): unknown[] {
  const errors = closing.children?.size ? [...closing.children].reverse().flatMap(endSandbox) : [];
  closing.parent?.children?.delete(closing);
  if (closing.group) world.blocks = world.blocks.filter((block) => block !== closing);
  if (closing.test === closing) stopRunning(closing);
  if (closing.rulesMade) diagnosis().noteRuleLines(closing);
  errors.push(...closing.end());
  return errors;
}

/** Verifies a sandbox, undoes all that it owns, and returns what failed. */
export function closeSandbox(closing: Sandbox, outcome = closing.outcome?.()): Failure[] {
  if (!closing.open) return [];
  let failures: Failure[] = [];
  try {
    failures = lastFailures(closing, outcome);
  } finally {
    failures.push(...cleanupFailures(endSandbox(closing)));
    runPendingCleanups();
  }
  if (outcome?.shown.length && closing.kind !== 'manual')
    for (const error of withCauses(outcome.shown)) if (!identityOf(error)) dropOwnFrames(error);
  return failures;
}

function layersIn(sandbox: Sandbox): Pick<Sandbox, 'expectations'>[] {
  return [
    sandbox,
    ...(sandbox.activations ?? []),
    ...[...(sandbox.children ?? [])].flatMap(layersIn),
  ];
}

/** Closes a sandbox whose function threw, and returns the error to go on with. */
function closeAfterError(closing: Sandbox, error: unknown): unknown {
  const owed = layersIn(closing).flatMap(({ expectations }) => expectations);
  const failures = closeSandbox(closing, { interrupted: true, shown: [error] });
  if (failures.length > 0) return diagnosis().report(failures, { error });

  // The test may have expected the error, so what is owed passes to it. After a failure of ours, a
  // missing call would be a second complaint.
  const { parent } = closing;
  if (parent?.open && parent.kind !== 'root' && !(error instanceof MockwrightError))
    parent.expectations = parent.expectations.concat(owed.filter(({ missing }) => missing > 0));
  return error;
}

/** Runs a sync or async function, then `done` or, to get the error to throw, `failed`. */
export function runThen<T>(fn: () => T, done: () => void, failed: (error: unknown) => unknown): T {
  let result: T;
  try {
    result = fn();
  } catch (error) {
    throw failed(error);
  }
  if (!isThenable(result)) {
    done();
    return result;
  }
  return Promise.resolve(result).then(
    asLibraryCode((value: unknown) => {
      done();
      return value;
    }),
    asLibraryCode((error: unknown) => {
      throw failed(error);
    }),
  ) as T;
}

// To find a rule's line, V8 unpacks the frame of the user's function and the one below it. A call
// through a proxy is never inlined, which keeps the latter small.
const runApart = new Proxy(callUserCode, {});

/** Runs the user's `fn` with `inside` as the sandbox of its async flow. */
export function runInside<T>(inside: Sandbox, fn: () => T): T {
  const outer = inside.kind === 'manual' ? world.storage.getStore() : undefined;
  return runIn(new Context(inside, outer?.activations ?? NO_ACTIVATIONS), () => runApart(fn) as T);
}

/**
 * Runs a sync or async function in a sandbox of its own, verifies it, and returns the function's
 * result. For Mocha, Bun and scripts, or nested in a test.
 *
 * @example
 * test('signs up', () =>
 *   sandbox(async () => {
 *     const mailer = mock<Mailer>('Mailer');
 *     when(mailer.send).resolves().once();
 *     await signUp(mailer);
 *   }));
 */
export const sandbox = asLibraryCode(<T>(fn: () => T): T => {
  checkFunction('sandbox(fn)', fn, 'Write sandbox(() => { … }).');
  if (world.defining) {
    throw new UsageError(
      'sandbox() cannot be called while an environment is being defined. Call it from the test.',
    );
  }
  // Where concurrent tests cannot be told apart this is the remedy, so it opens there too.
  const opened = openSandbox('manual', certainSandbox() ?? fileSandbox());
  opened.overlaps = true;
  return runThen(
    () => runInside(opened, fn),
    () => throwIfAny(closeSandbox(opened)),
    (error) => closeAfterError(opened, error),
  );
});
