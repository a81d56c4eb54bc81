import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { messageOf, printThrown } from '../failures/print';
import { reportOf, throwIfAny, type Failure } from '../failures/report';
import { runner } from '../host/host';
import { isThenable } from '../platform/values';
import { certainSandbox, fileSandbox, NO_ACTIVATIONS, world } from './current';
import { Sandbox, type SandboxKind, type Standing } from './sandbox';

/**
 * Follows the runner's `clearAllMocks()`. Runners send no word of it, so this is asked before calls
 * are recorded or read, and before the set of running tests changes.
 */
export function followClearedMocks(): void {
  if (!runner.host?.wereMocksCleared()) return;
  const [only = fileSandbox(), ...others] = world.running;
  // Among concurrent tests there is no telling whose calls were meant.
  if (others.length === 0 && !only.overlaps) dropAllCalls(only);
}

function dropAllCalls(sandbox: Sandbox): void {
  sandbox.dropCalls(sandbox.logsOf(undefined));
  if (sandbox.test) sandbox.children?.forEach(dropAllCalls);
}

export function openSandbox(kind: SandboxKind, parent: Sandbox, name?: string): Sandbox {
  followClearedMocks();
  const opened = new Sandbox(kind, parent, name);
  if (opened.test === opened) world.running = [...world.running, opened];
  if (parent.kind !== 'root') (parent.children ??= new Set()).add(opened);
  return opened;
}

/** Verifies a sandbox, undoes all that it owns, and returns what failed. */
export function closeSandbox(closing: Sandbox, standing = closing.standing?.()): Failure[] {
  if (!closing.open) return [];
  const failures: Failure[] = [];
  closing.isClosing = true;
  try {
    followClearedMocks();
    for (const child of closing.children ?? []) failures.push(...closeSandbox(child, standing));
    failures.push(...closing.failures(undefined, true, standing));
  } finally {
    closing.parent?.children?.delete(closing);
    if (closing.test === closing)
      world.running = world.running.filter((other) => other !== closing);
    failures.push(...closing.end());
  }
  return failures;
}

/** Closes a sandbox whose function threw, and returns the error to go on with. */
function closeAfterError(closing: Sandbox, error: unknown): unknown {
  const standing: Standing = { interrupted: true, shown: [messageOf(error)] };
  const failures = closeSandbox(closing, standing);
  if (failures.length === 0) return error;
  const report = reportOf(failures, `\n\nThe function then threw ${printThrown(error)}`);
  return Object.defineProperty(report, 'cause', {
    value: error,
    configurable: true,
    writable: true,
  });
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
    (value) => {
      done();
      return value;
    },
    (error: unknown) => {
      throw failed(error);
    },
  ) as T;
}

/** Runs `fn` with `inside` as the sandbox of its async flow. */
export function runInside<T>(inside: Sandbox, fn: () => T): T {
  const outer = inside.kind === 'manual' ? world.storage.getStore() : undefined;
  return world.storage.run(
    { sandbox: inside, activations: outer?.activations ?? NO_ACTIVATIONS },
    fn,
  );
}

/** Runs `fn` inside a sandbox that closes when `fn` is done. */
function runAndClose<T>(opened: Sandbox, fn: () => T): T {
  return runThen(
    () => runInside(opened, fn),
    () => throwIfAny(closeSandbox(opened)),
    (error) => closeAfterError(opened, error),
  );
}

/**
 * Runs a sync or async function in a sandbox of its own, verifies it, and returns the function's
 * result. For `node:test`, Mocha and scripts, or nested in a test.
 *
 * @example
 * test('signs up', () =>
 *   sandbox(async () => {
 *     const mailer = mock<Mailer>('Mailer');
 *     when(mailer.send).resolves().once();
 *     await signUp(mailer);
 *   }));
 */
export function sandbox<T>(fn: () => T): T {
  checkFunction('sandbox(fn)', fn, 'Write sandbox(() => { … }).');
  if (world.defining) {
    throw new UsageError(
      'sandbox() cannot be called while an environment is being defined. Call it from the test.',
    );
  }
  // Where concurrent tests cannot be told apart this is the remedy, so it opens there too.
  const opened = openSandbox('manual', certainSandbox() ?? fileSandbox());
  opened.overlaps = true;
  return runAndClose(opened, fn);
}
