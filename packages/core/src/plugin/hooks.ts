// The life cycle of files and tests, as the plugins drive it from their runner's hooks.
import { AsyncLocalStorage } from 'node:async_hooks';
import { throwIfAny } from '../failures/report';
import { runner } from '../host/host';
import '../platform/clock';
import { fileSandbox, NO_ACTIVATIONS, world, type Context } from '../sandbox/current';
import { closeSandbox, openSandbox, runThen } from '../sandbox/life-cycle';
import type { Sandbox, Standing } from '../sandbox/sandbox';

const GIVEN_UP: Standing = { interrupted: true, shown: [] };

// A file in which no test runs is never closed by its hooks, so the next file closes it. That one may
// have other globals, but it has the same Node modules, patches and all. So the note is left on one.
const CLOSE_LAST_FILE = Symbol.for('mockwright.closeLastFile');
const thread = AsyncLocalStorage as { [CLOSE_LAST_FILE]?: () => void };

/** Opens the file's sandbox. Returns undefined if it is open, since the setup was loaded twice. */
export function openFile(path: string | undefined): Sandbox | undefined {
  if (world.file && world.file.name === path) return undefined;
  thread[CLOSE_LAST_FILE]?.();
  world.abandoned = undefined;
  const file = openSandbox('file', world.root, path);
  thread[CLOSE_LAST_FILE] = (): void => void closeSandbox(file, GIVEN_UP);
  return (world.file = file);
}

/** Throws a `VerificationError` if anything failed. */
export function closeFile(file: Sandbox, standing: Standing): void {
  delete thread[CLOSE_LAST_FILE];
  const failures = closeSandbox(file, standing);
  world.file = world.abandoned = runner.host = undefined;
  // Before Node 24, tracking async context slows every promise in the process.
  world.storage.disable();
  throwIfAny(failures);
}

/**
 * Runs a `beforeAll` or `afterAll` that may overlap with a test. Until it ends its calls are the
 * file's; those of a server that it leaves behind go to the running test.
 */
export function runFileHook<T>(file: Sandbox, hook: () => T): T {
  const context: Context = { sandbox: file, activations: NO_ACTIVATIONS, isInFileHook: true };
  const ended = (error?: unknown): unknown => {
    context.isInFileHook = false;
    return error;
  };
  return runThen(() => world.storage.run(context, hook), ended, ended);
}

export function openTest(name: string, isConcurrent: boolean, standing: () => Standing): Sandbox {
  const test = openSandbox('test', fileSandbox(), name);
  test.overlaps = isConcurrent;
  test.standing = standing;
  return test;
}

/** Throws a `VerificationError` if anything failed. */
export function closeTest(test: Sandbox, hasTimedOut: boolean): void {
  if (hasTimedOut) {
    test.abandoned = true;
    world.abandoned = test;
  }
  throwIfAny(closeSandbox(test));
}

/** Whether a test has timed out, so that later ones need an async context to be told from it. */
export function hasAbandonedTest(): boolean {
  return world.abandoned !== undefined;
}
