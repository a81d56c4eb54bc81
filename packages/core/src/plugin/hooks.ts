// The life cycle of files and tests, as the plugins drive it from their runner's hooks.
import { runner, type RunnerTraits } from '../host/host';
import { hasAsyncContext, printError, thread } from '../platform';
import { own, runTheirs } from '../platform/own-work';
import { Context, fileSandbox, NO_ACTIVATIONS, runIn, world } from '../sandbox/current';
import { endLasting } from '../sandbox/lasting';
import type { Standing } from '../sandbox/ledger';
import { closeSandbox, lastFailures, openSandbox, runInside, runThen } from '../sandbox/life-cycle';
import type { Sandbox } from '../sandbox/sandbox';
import { nextCallOrder } from '../sandbox/sweeps';
import { diagnosis, isLibraryLoaded, type Failure } from '../sandbox/wording';

const GIVEN_UP: Standing = { interrupted: true, shown: [] };

// A file that fails to load is never closed by its hooks, so the next file closes it. That one may
// have other globals, but it has the same Node modules, patches and all.
const CLOSE_LAST_FILE = Symbol.for('mockwright.closeLastFile');

/** Opens the file's sandbox. Returns undefined if it is open, since the setup was loaded twice. */
export function openFile(traits: RunnerTraits): Sandbox | undefined {
  const path = traits.testPath();
  if (world.file && world.file.name === path) return undefined;
  (thread[CLOSE_LAST_FILE] as (() => void) | undefined)?.();
  // Before Node 24, tracking async context slows every promise, and this file may not need it.
  world.storage.disable();
  endLasting();
  runner.traits = traits;
  world.abandoned = undefined;
  const file = openSandbox('file', world.root, path);
  thread[CLOSE_LAST_FILE] = (): void => void closeFile(file, GIVEN_UP, false);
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
export const closeFile = own(
  (file: Sandbox, standing: Standing, isWhole: boolean): Error | undefined => {
    if (!file.open) return undefined;
    delete thread[CLOSE_LAST_FILE];
    const warning =
      file.rulesMade && isWhole && !standing.interrupted && diagnosis().deadLines(file);
    const report = reportOf(closeSandbox(file, standing));
    world.file = world.abandoned = undefined;
    if (warning && !report) printError(warning);
    return report;
  },
);

/** Closes a file in which no test ran, and so nothing is owed. */
export function giveUpFile(file: Sandbox): void {
  closeFile(file, GIVEN_UP, false);
}

/** Whether tests should carry an async context. It has a cost, so files that use no doubles do not. */
export function needsContext(): boolean {
  return hasAsyncContext && (isLibraryLoaded() || world.abandoned !== undefined);
}

/**
 * Runs a `beforeAll` or `afterAll` that may overlap with a test. Until it ends its calls are the
 * file's; those of a server that it leaves behind go to the running test.
 */
export const runFileHook = own(<T>(file: Sandbox, hook: () => T): T => {
  const context = new Context(file, NO_ACTIVATIONS);
  context.isInFileHook = true;
  const ended = (error?: unknown): unknown => {
    context.isInFileHook = false;
    return error;
  };
  return runThen(() => runIn(context, () => runTheirs(hook) as T), ended, ended);
});

export const runInTest = own(runInside);

/** Where a test is declared: the sandbox that it lies in, and the environments that are on there. */
export function placeOfTest(outerTest: Sandbox | undefined): Context {
  const context = world.storage.getStore();
  const outer = outerTest ?? fileSandbox();
  // A `sandbox()` may lie between the two.
  const isInside = context?.sandbox.open && context.sandbox.chain.includes(outer);
  return isInside ? context : new Context(outer, NO_ACTIVATIONS);
}

/** As `runInTest`, with the environments of the place where the test was declared. */
export const runInPlace = own(<T>(test: Sandbox, place: Context, fn: () => T): T =>
  runIn(new Context(test, place.activations), () => runTheirs(fn) as T),
);

export const openTest = own(
  (
    name: string,
    isConcurrent: boolean,
    standing: () => Standing,
    outer: Sandbox = fileSandbox(),
  ): Sandbox => {
    const test = openSandbox('test', outer, name);
    test.overlaps = isConcurrent;
    test.standing = standing;
    // With no host, native mocks number their calls apart from ours.
    if (isLibraryLoaded() && runner.host) test.firstCallOrder = nextCallOrder();
    return test;
  },
);

/** What may explain the errors that a test has of its own. To be asked before it is closed. */
export const noteOn = own((test: Sandbox): Error | undefined => {
  const errors = isLibraryLoaded() ? (test.standing?.().shown ?? []) : [];
  const text = errors.length > 0 && diagnosis().notes(test, errors);
  if (!text) return undefined;
  const name = 'Mockwright note';
  return Object.assign(new Error(text), { name, stack: `${name}: ${text}` });
});

/** Verifies a test for the last time, but leaves its calls to be read. Returns any report. */
export const verifyTest = own((test: Sandbox): Error | undefined => reportOf(lastFailures(test)));

/** Returns a `VerificationError` if anything failed. */
export const closeTest = own((test: Sandbox, hasTimedOut: boolean): Error | undefined => {
  if (hasTimedOut) {
    test.abandoned = true;
    world.abandoned = test;
  }
  return reportOf(closeSandbox(test));
});

/** Closes a test that the runner will not report on, and passes what failed to the file. */
export const closeSkippedTest = own((test: Sandbox): void => {
  test.file?.ledger.takeOver(test.ledger);
  closeSandbox(test, GIVEN_UP);
});
