// The life cycle of files and tests, as the plugins drive it from their runner's hooks.
import { nextCallOrder } from '../host/call-order';
import type { RunnerTraits } from '../host/host';
import type { TestOutcome } from '../ledger/ledger';
import { diagnosis, isLibraryLoaded, type Failure } from '../ledger/wording';
import { hasAsyncContext, printError, thread } from '../platform';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { counters, runner, state } from '../platform/state';
import { Context, fileSandbox, NO_ACTIVATIONS, runIn, world } from '../sandbox/current';
import { closeSandbox, lastFailures, openSandbox, runInside, runThen } from '../sandbox/life-cycle';
import type { Sandbox } from '../sandbox/sandbox';

const NOT_RUN: TestOutcome = { interrupted: true, shown: [] };

/** Opens the file's sandbox. Returns undefined if it is open, since the setup was loaded twice. */
export function openFile(traits: RunnerTraits): Sandbox | undefined {
  const path = traits.testPath();
  if (world.file && world.file.name === path) return undefined;
  thread.closeLastFile?.();
  // Before Node 24, tracking async context slows every promise, and this file may not need it.
  world.storage.disable();
  // Without isolation, a drop-in double in a shared module would bring one file's state to the next.
  counters.clears++;
  counters.resets++;
  for (const undo of state.beforeNextFile.splice(0).reverse()) undo();
  runner.traits = traits;
  world.abandoned = undefined;
  const file = openSandbox('file', world.root, path);
  thread.closeLastFile = (): void => void closeFile(file, NOT_RUN, false);
  return (world.file = file);
}

function reportOf(failures: readonly Failure[]): Error | undefined {
  return failures.length > 0 ? diagnosis().report(failures) : undefined;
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
    const warning =
      file.rulesMade && isWhole && !outcome.interrupted && diagnosis().unusedLines(file);
    const report = reportOf(closeSandbox(file, outcome));
    world.file = world.abandoned = undefined;
    if (warning && !report) printError(warning);
    return report;
  },
);

/** Closes a file in which no test ran, and so nothing is owed. */
export function abandonFile(file: Sandbox): void {
  closeFile(file, NOT_RUN, false);
}

/** Whether tests should carry an async context. It has a cost, so files that use no doubles do not. */
export function needsContext(): boolean {
  return hasAsyncContext && (isLibraryLoaded() || world.abandoned !== undefined);
}

/**
 * Runs a `beforeAll` or `afterAll` that may overlap with a test. Until it ends its calls are the
 * file's; those of a server that it leaves behind go to the running test.
 */
export const runFileHook = asLibraryCode(<T>(file: Sandbox, hook: () => T): T => {
  const context = new Context(file, NO_ACTIVATIONS);
  context.isInFileHook = true;
  const ended = (error?: unknown): unknown => {
    context.isInFileHook = false;
    return error;
  };
  return runThen(() => runIn(context, () => callUserCode(hook) as T), ended, ended);
});

export const runInTest = asLibraryCode(runInside);

/** Where a test is declared: the sandbox that it lies in, and the environments that are on there. */
export function placeOfTest(outerTest: Sandbox | undefined): Context {
  const context = world.storage.getStore();
  const outer = outerTest ?? fileSandbox();
  // A `sandbox()` may lie between the two.
  const isInside = context?.sandbox.open && context.sandbox.chain.includes(outer);
  return isInside ? context : new Context(outer, NO_ACTIVATIONS);
}

/** As `runInTest`, with the environments of the place where the test was declared. */
export const runInPlace = asLibraryCode(<T>(test: Sandbox, place: Context, fn: () => T): T =>
  runIn(new Context(test, place.activations), () => callUserCode(fn) as T),
);

export const openTest = asLibraryCode(
  (
    name: string,
    isConcurrent: boolean,
    outcome: () => TestOutcome,
    outer: Sandbox = fileSandbox(),
  ): Sandbox => {
    const test = openSandbox('test', outer, name);
    test.overlaps = isConcurrent;
    test.outcome = outcome;
    // With no host, native mocks number their calls apart from ours.
    if (isLibraryLoaded() && runner.host) test.firstCallOrder = nextCallOrder();
    return test;
  },
);

/** What may explain the errors that a test has of its own. To be asked before it is closed. */
export const noteOn = asLibraryCode((test: Sandbox): Error | undefined => {
  const errors = isLibraryLoaded() ? (test.outcome?.().shown ?? []) : [];
  const text = errors.length > 0 && diagnosis().notes(test, errors);
  if (!text) return undefined;
  const name = 'Mockwright note';
  return Object.assign(new Error(text), { name, stack: `${name}: ${text}` });
});

/** Verifies a test for the last time, but leaves its calls to be read. Returns any report. */
export const verifyTest = asLibraryCode((test: Sandbox): Error | undefined =>
  reportOf(lastFailures(test)),
);

/** Returns a `VerificationError` if anything failed. */
export const closeTest = asLibraryCode((test: Sandbox, hasTimedOut: boolean): Error | undefined => {
  if (hasTimedOut) {
    test.abandoned = true;
    world.abandoned = test;
  }
  return reportOf(closeSandbox(test));
});

/** Closes a test that the runner will not report on, and passes what failed to the file. */
export const closeSkippedTest = asLibraryCode((test: Sandbox): void => {
  test.file?.ledger.takeOver(test.ledger);
  closeSandbox(test, NOT_RUN);
});
