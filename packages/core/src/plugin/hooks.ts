// The life cycle of files and tests, as the plugins drive it from their runner's hooks.
import { throwIfAny } from '../failures/report';
import { runner } from '../host';
import '../real-clock';
import { fileSandbox, world } from '../sandbox/current';
import { closeSandbox, openSandbox } from '../sandbox/life-cycle';
import type { Sandbox, Standing } from '../sandbox/sandbox';

const GIVEN_UP: Standing = { interrupted: true, shown: [] };

/** Opens the file's sandbox. Returns undefined if it is open, since the setup was loaded twice. */
export function openFile(path: string | undefined): Sandbox | undefined {
  const { file } = world;
  if (file && file.name === path) return undefined;
  // Without isolation, a file in which no test ran is never closed by its hooks.
  if (file) closeSandbox(file, GIVEN_UP);
  world.abandoned = undefined;
  return (world.file = openSandbox('file', world.root, path));
}

/** Throws a `VerificationError` if anything failed. */
export function closeFile(file: Sandbox, standing: Standing): void {
  const failures = closeSandbox(file, standing);
  world.file = world.abandoned = runner.host = undefined;
  // Before Node 24, tracking async context slows every promise in the process.
  world.storage.disable();
  throwIfAny(failures);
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
