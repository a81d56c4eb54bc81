// Follows the runner's `clearAllMocks()` and `resetAllMocks()`.
import { runner, type Sweep } from '../host/host';
import { shared } from '../platform/shared';
import { fileSandbox, world } from './current';
import { sweepLasting } from './lasting';
import type { Sandbox } from './sandbox';
import { EVERYTHING } from './selection';
import { isLibraryLoaded } from './wording';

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
export function followSweeps(): void {
  if (isLibraryLoaded()) runner.host?.mocks.catchUp();
}

function sweepSandbox(sandbox: Sandbox, isReset: boolean): void {
  sandbox.dropCalls(sandbox.logsOf(EVERYTHING));
  sandbox.callCount = 0;
  if (isReset) sandbox.resetAt = nextSerial();
  sandbox.children?.forEach((child) => sweepSandbox(child, isReset));
}

export function sweep(kind: Sweep): void {
  sweepLasting(kind === 'reset');
  const [only = fileSandbox(), ...others] = world.running;
  // Among concurrent tests there is no telling whose calls were meant.
  if (others.length === 0 && !only.overlaps) sweepSandbox(only, kind === 'reset');
}
