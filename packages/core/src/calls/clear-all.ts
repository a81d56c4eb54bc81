// Follows the runner's `clearAllMocks()` and `resetAllMocks()`.
import { sweepLasting } from '../drop-in/store';
import { runner, type ClearAll } from '../host/host';
import { isLibraryLoaded } from '../ledger/wording';
import { shared } from '../platform/shared';
import { fileSandbox, world } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { EVERYTHING } from '../sandbox/selection';

const counters = shared('counters', () => ({ serial: 0, order: 0 }));

/** A number that tells which of two rules or resets came first. */
export function nextSerial(): number {
  return ++counters.serial;
}

/** The place of a call among all calls, native ones included if there is a runner to ask. */
export function nextCallOrder(): number {
  const { host } = runner;
  return host === undefined ? ++counters.order : (counters.order = host.mocks.nextCallOrder());
}

export function latestCallOrder(): number {
  return counters.order;
}

/** Jest sends no word of a sweep, so this is asked before anything that one would change is used. */
export function applyPendingClear(): void {
  if (isLibraryLoaded()) runner.host?.mocks.flush();
}

function sweepSandbox(sandbox: Sandbox, isReset: boolean): void {
  sandbox.dropCalls(sandbox.logsOf(EVERYTHING));
  sandbox.callCount = 0;
  if (isReset) sandbox.resetAt = nextSerial();
  sandbox.children?.forEach((child) => sweepSandbox(child, isReset));
}

export function sweep(kind: ClearAll): void {
  sweepLasting(kind === 'reset');
  const [only = fileSandbox(), ...others] = world.running;
  // Among concurrent tests there is no telling whose calls were meant.
  if (others.length === 0 && !only.overlaps) sweepSandbox(only, kind === 'reset');
}
