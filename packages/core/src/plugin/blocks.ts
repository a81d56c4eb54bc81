// The life cycle of `describe` blocks, and of the hooks and fixtures that run outside any test.
import { applyPendingClear } from '../host/call-order';
import type { TestOutcome } from '../ledger/ledger';
import { hasAsyncContext } from '../platform';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { counters } from '../platform/state';
import { sandboxOfBlock, type Block } from '../sandbox/blocks';
import { Context, NO_ACTIVATIONS, runIn, world } from '../sandbox/current';
import { closeSandbox, runThen } from '../sandbox/life-cycle';
import type { Sandbox } from '../sandbox/sandbox';
import { reportOf } from './files';

/** The sandbox that a block's tests lie in: the block's own or, under `scope: 'file'`, the file's. */
export { sandboxOfBlock } from '../sandbox/blocks';

/**
 * The sandbox and the environments that the running code has inside `outer`. A hook around the tests
 * may have put a `sandbox()` or an environment's `run` there.
 */
export function placeIn(outer: Sandbox): Context {
  const context = world.storage.getStore();
  if (!context?.sandbox.open || context.hasOutlivedHook) return new Context(outer, NO_ACTIVATIONS);
  const { sandbox, activations } = context;
  if (sandbox.chain.find((each) => each === outer || each.kind !== 'manual') === outer)
    return context;
  return new Context(outer, outer.chain.includes(sandbox) ? activations : NO_ACTIVATIONS);
}

export const runInPlace = asLibraryCode(<T>(sandbox: Sandbox, place: Context, fn: () => T): T =>
  runIn(new Context(sandbox, place.activations), () => callUserCode(fn) as T),
);

/** Starts a block, and those around it, unless they have started. */
export const startBlock = asLibraryCode((block: Sandbox, isConcurrent: boolean): void => {
  const { group, parent } = block;
  if (block.kind !== 'block' || !group || !parent || group.hasStarted || !block.open) return;
  startBlock(parent, false);
  const { sandbox } = placeIn(parent);
  if (sandbox !== parent) block.moveInto(sandbox);
  block.overlaps = isConcurrent;
  world.blocks = [...world.blocks, block];
  group.hasStarted = true;
  group.setActive(true);
});

/** Returns a `VerificationError` if anything failed. */
export const closeBlock = asLibraryCode(
  (block: Sandbox, outcome: TestOutcome): Error | undefined => {
    if (block.kind !== 'block') return undefined;
    const interrupted = outcome.interrupted || !block.group?.hasRunTest;
    return reportOf(closeSandbox(block, { ...outcome, interrupted }), block.name);
  },
);

/** Gives a block that has ended a new sandbox, for a runner that runs it again. */
export function forgetBlock(file: Sandbox, { key }: Block): void {
  file.group?.blocks.delete(key);
}

/**
 * Runs a `beforeAll` or an `afterAll`, which may overlap with a test. Until it ends, its calls belong to
 * its block or file. Those of a server that it leaves running go to the current test.
 */
export const runGroupHook = asLibraryCode(<T>(outer: Sandbox, hook: () => T): T => {
  const before = world.storage.getStore();
  const place = placeIn(outer);
  const context = new Context(place.sandbox, place.activations);
  const setup = { from: counters.callOrder, to: Infinity };
  outer.group?.setups.push(setup);
  context.isInHook = true;
  const ended = (error?: unknown): unknown => {
    // Noticed any later, a reset of all mocks would count for the next block.
    applyPendingClear();
    context.isInHook = false;
    setup.to = counters.callOrder;
    const held = hasAsyncContext ? undefined : world.storage.getStore();
    if (held && held !== before) held.hasOutlivedHook = true;
    return error;
  };
  const run = (): T => callUserCode(hook) as T;
  return runThen(hasAsyncContext ? (): T => runIn(context, run) : run, ended, ended);
});

/** Runs the body of a block, under a runner that does not say which block is being declared. */
export const runBlockBody = asLibraryCode(<T>(file: Sandbox, block: Block, body: () => T): T => {
  const context = new Context(sandboxOfBlock(file, block, true), placeIn(file).activations);
  context.isInHook = true;
  const ended = (error?: unknown): unknown => {
    context.isInHook = false;
    return error;
  };
  return runThen(() => runIn(context, () => callUserCode(body) as T), ended, ended);
});
