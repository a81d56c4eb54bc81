// The life cycle of a test, as a plugin drives it from its runner's hooks.
import { historyOf } from '../calls/history';
import { nextCallOrder } from '../host/call-order';
import type { TestOutcome } from '../ledger/ledger';
import { diagnosis, isLibraryLoaded } from '../ledger/wording';
import { asLibraryCode } from '../platform/library-code';

import { world } from '../sandbox/current';
import { closeSandbox, lastFailures, openSandbox, runInside } from '../sandbox/life-cycle';
import type { Sandbox } from '../sandbox/sandbox';
import { NOT_RUN, reportOf } from './files';

export const runInTest = asLibraryCode(runInside);

export const openTest = asLibraryCode(
  (name: string, isConcurrent: boolean, outcome: () => TestOutcome, outer: Sandbox): Sandbox => {
    const test = openSandbox('test', outer, name);
    test.overlaps = isConcurrent;
    test.outcome = outcome;
    if (!isLibraryLoaded()) return test;
    test.firstCallOrder = nextCallOrder();
    if (test.options.scope === 'block') historyOf(test).inheritSetupCalls();
    return test;
  },
);

export const NOTE_NAME = 'Mockwright note';

/** What may explain the errors that a test has of its own. Ask before the test is closed. */
export const noteOn = asLibraryCode((test: Sandbox): Error | undefined => {
  const errors = isLibraryLoaded() ? (test.outcome?.().shown ?? []) : [];
  const text = errors.length > 0 && diagnosis().notes(test, errors);
  if (!text) return undefined;
  return Object.assign(new Error(text), { name: NOTE_NAME, stack: `${NOTE_NAME}: ${text}` });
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
  const outcome = test.outcome?.();
  if (outcome?.interrupted === false)
    for (const { group } of test.chain) if (group) group.hasRunTest = true;
  return reportOf(closeSandbox(test, outcome));
});

/** Closes a test that the runner will not report on, and passes its failures to the file. */
export const closeSkippedTest = asLibraryCode((test: Sandbox): void => {
  test.file?.ledger.takeOver(test.ledger);
  closeSandbox(test, NOT_RUN);
});
