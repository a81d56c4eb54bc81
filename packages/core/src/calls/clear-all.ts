// The effect of the runner's `clearAllMocks()` and `resetAllMocks()` on our mock functions.
import type { ClearAll } from '../host/host';
import { counters, nextSerial } from '../platform/state';
import { callScope, fileSandbox, world } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { EVERYTHING } from '../sandbox/selection';
import { historyOf } from './history';

function clearSandbox(sandbox: Sandbox, isReset: boolean): void {
  const calls = historyOf(sandbox);
  calls.drop(calls.logsOf(EVERYTHING));
  calls.count = 0;
  if (isReset) calls.allResetAt = nextSerial();
  sandbox.children?.forEach((child) => clearSandbox(child, isReset));
}

export function clearAll(kind: ClearAll): void {
  // Nothing lists the drop-in doubles, so that they can be collected. Each reads these counters.
  counters.clears++;
  if (kind === 'reset') counters.resets++;
  const [only = fileSandbox(), ...others] = world.running;
  // Among concurrent tests we cannot know whose calls were meant.
  if (others.length > 0 || only.overlaps || world.blocks.some(({ overlaps }) => overlaps)) return;
  if (!only.group) return clearSandbox(only, kind === 'reset');

  // Between tests, this reaches the file and the running blocks, but no block that is still to come.
  for (const sandbox of callScope().sandbox.chain) {
    const calls = historyOf(sandbox);
    calls.drop(calls.logsOf(EVERYTHING));
    calls.count = 0;
  }
  if (kind === 'reset') historyOf(callScope().sandbox).allResetAt = nextSerial();
}
