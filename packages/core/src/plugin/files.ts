// The life cycle of a test file, as a plugin drives it from its runner's hooks.
import { UsageError } from '../failures/errors';
import type { RunnerTraits } from '../host/host';
import type { TestOutcome } from '../ledger/ledger';
import { diagnosis, isLibraryLoaded, type Failure } from '../ledger/wording';
import { hasAsyncContext, nodeVersion, printError, thread } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { counters, runner, state } from '../platform/state';
import { world } from '../sandbox/current';
import { closeSandbox, openSandbox } from '../sandbox/life-cycle';
import type { Sandbox } from '../sandbox/sandbox';

export const NOT_RUN: TestOutcome = { interrupted: true, shown: [] };

export function checkNodeVersion(least: string): void {
  const [major = 0, minor = 0] = least.split('.').map(Number);
  const version = nodeVersion();
  const [hasMajor = Infinity, hasMinor = 0] = version?.split('.').map(Number) ?? [];
  if (hasMajor > major || (hasMajor === major && hasMinor >= minor)) return;
  throw new UsageError(
    `Mockwright needs Node ${least} or later here, but this is Node ${version}. Install a newer Node.`,
  );
}

/** Opens the file's sandbox. Returns undefined if it is open, because the setup was loaded twice. */
export function openFile(traits: RunnerTraits): Sandbox | undefined {
  checkNodeVersion('20.0');
  const path = traits.testPath();
  if (world.file && world.file.name === path) return undefined;
  thread.closeLastFile?.();
  // Before Node 24, tracking async context slows every promise, and this file may not need it.
  world.storage.disable();
  // Without isolation, a drop-in double in a shared module would bring one file's state to the next.
  if (runner.traits) {
    counters.clears++;
    counters.resets++;
    for (const undo of state.beforeNextFile.splice(0).reverse()) undo.deref()?.();
  }
  runner.traits = traits;
  world.abandoned = undefined;
  const file = openSandbox('file', world.worker ?? world.root, path);
  thread.closeLastFile = (): void => abandonFile(file);
  return (world.file = file);
}

/** What the `recommended` setup lines add to the others. */
export function useRecommendedOptions(): void {
  world.file?.configure(
    hasAsyncContext ? { scope: 'block', lateCalls: 'fail' } : { scope: 'block' },
  );
}

/** Call this before the file's first hook or test. */
export function startFile({ group }: Sandbox): void {
  if (group) group.hasStarted = true;
}

export function reportOf(failures: readonly Failure[], block?: string): Error | undefined {
  return failures.length > 0 ? diagnosis().report(failures, { block }) : undefined;
}

/**
 * Returns a `VerificationError` if anything failed.
 *
 * @param isWhole Whether every test of the file ran.
 */
export const closeFile = asLibraryCode(
  (file: Sandbox, outcome: TestOutcome, isWhole: boolean): Error | undefined => {
    if (!file.open) return undefined;
    thread.closeLastFile = undefined;
    const report = reportOf(closeSandbox(file, outcome));
    const warning =
      file.group?.ruleLines && isWhole && !outcome.interrupted && diagnosis().unusedLines(file);
    world.file = world.abandoned = undefined;
    if (warning && !report) printError(warning);
    return report;
  },
);

/** Closes a file in which no test ran, so that it owes no calls. */
export function abandonFile(file: Sandbox): void {
  closeFile(file, NOT_RUN, false);
}

/** Whether tests and hooks should be wrapped. An async context has a cost, so most files avoid it. */
export function isInUse(): boolean {
  return isLibraryLoaded() || world.abandoned !== undefined;
}
