// Which sandbox a call, or a new rule or patch, belongs to.
import { UsageError } from '../failures/errors';
import { asyncContext, hasAsyncContext } from '../platform';
import type { AsyncContext, Overlap, Store } from '../platform/contract';
import { runner, state } from '../platform/state';
import { sandboxOfBlock } from './blocks';
import type { Layer } from './layer';
import { amongConcurrentTests, overlappingRuns } from './overlap';
import { Sandbox, type Activation, type Scope } from './sandbox';

/** What an async flow carries. */
export class Context implements Store {
  /** Set while the `beforeAll`, `afterAll` or fixture that began the flow is running. */
  isInHook = false;
  /** In a browser, set if a hook began the flow and did not await it. The tests that follow are not inside it. */
  hasOutlivedHook = false;

  /** @param activations The environments whose `run` the flow is in, innermost first. */
  constructor(
    readonly sandbox: Sandbox,
    readonly activations: readonly Activation[],
  ) {}

  get isOver(): boolean {
    return !this.sandbox.open;
  }

  refusal(overlap: Overlap): Error {
    return new UsageError(overlappingRuns(overlap));
  }
}

export interface World {
  readonly storage: AsyncContext<Context>;
  readonly root: Sandbox;
  /** The innermost sandbox that lasts from file to file. */
  worker: Sandbox | undefined;
  file: Sandbox | undefined;
  /** The blocks that have started and not ended. */
  blocks: readonly Sandbox[];
  /** The innermost open tests, and the open `sandbox()` calls that are outside any test. */
  running: readonly Sandbox[];
  /** The environment whose defining function is running. */
  defining: Activation | undefined;
  /** The latest test of this file that timed out. */
  abandoned: Sandbox | undefined;
  /** What to try whenever a sandbox opens or closes, until it returns true. */
  readonly pendingCleanups: Set<() => boolean>;
}

export const world: World = (state.world ??= {
  storage: asyncContext(),
  root: new Sandbox('root', undefined),
  worker: undefined,
  file: undefined,
  blocks: [],
  running: [],
  defining: undefined,
  abandoned: undefined,
  pendingCleanups: new Set(),
});

export const NO_ACTIVATIONS: readonly Activation[] = [];

/**
 * Whether tests may overlap on a platform with no async context, so that a call's test cannot be known.
 * A test marked concurrent counts even while it runs alone. Otherwise the outcome would depend on timing.
 */
export function isCurrentTestAmbiguous(): boolean {
  if (hasAsyncContext) return false;
  const { running, blocks } = world;
  return (
    blocks.some(({ overlaps }) => overlaps) ||
    running.some(({ kind, overlaps }) => kind === 'test' && (overlaps || running.length > 1))
  );
}

export function runIn<T>(context: Context, fn: () => T): T {
  if (isCurrentTestAmbiguous()) throw new UsageError(amongConcurrentTests('sandbox() was called'));
  return world.storage.run(context, fn);
}

export function fileSandbox(): Sandbox {
  return world.file ?? world.root;
}

/** The sandbox for code that is in no test. Undefined if several blocks are running. */
function sandboxOutsideTests(context: Context | undefined): Sandbox | undefined {
  const file = fileSandbox();
  if (file.options.scope !== 'block') return file;
  const declared = runner.traits?.blockBeingDeclared?.();
  if (declared) return sandboxOfBlock(file, declared, true);
  const around = context?.sandbox.chain.find(({ kind, open }) => kind === 'block' && open);
  const running = world.blocks.filter(({ chain }) => !around || chain.includes(around));
  const innermost = running.filter((block) => !running.some((other) => isInside(other, block)));
  return innermost.length > 1 ? around : (innermost[0] ?? around ?? file);
}

function isInside(inner: Sandbox, outer: Sandbox): boolean {
  return inner !== outer && inner.chain.includes(outer);
}

/** The innermost open test or `sandbox()` of an async context, or the sandbox of its running hook. */
function ownerOf(context: Context | undefined): Sandbox | undefined {
  if (context?.isInHook) return context.sandbox;
  let sandbox = context?.sandbox;
  while (sandbox !== undefined && !sandbox.open) sandbox = sandbox.parent;
  if (sandbox?.test === undefined) return undefined;
  // A `sandbox()` around tests, as in `aroundAll`, leaves its calls to the test that is running.
  const isAroundTests = sandbox.test.kind === 'manual' && !world.running.includes(sandbox.test);
  return isAroundTests && world.running.length === 1 ? world.running[0] : sandbox;
}

/** The environment that a sandbox has entered or inherits. It is `null` after `exit()`. */
export function enteredIn(sandbox: Sandbox): Activation | null | undefined {
  let from = sandbox;
  while (from.entered === undefined && from.parent !== undefined) from = from.parent;
  return from.entered;
}

function endedIn({ sandbox }: Context): Sandbox | undefined {
  const origin = sandbox.test ?? sandbox;
  return origin.open ? undefined : origin;
}

function scopeIn(sandbox: Sandbox, context: Context | undefined): Scope {
  const entered = enteredIn(sandbox);
  const running = context === undefined ? NO_ACTIVATIONS : context.activations;
  const ended = context === undefined || context.sandbox.open ? undefined : endedIn(context);
  if (!entered && running.length === 0 && world.defining === undefined)
    return ended === undefined ? sandbox.scope : { ...sandbox.scope, ended };

  const activations = [world.defining, ...running, entered].filter(
    (activation): activation is Activation => activation?.open === true,
  );
  return {
    sandbox,
    layers: [...activations, ...sandbox.chain],
    environments: activations.map(({ environment }) => environment),
    ended,
  };
}

/** The sandboxes that a call with no context may be meant for. */
export function candidates(): readonly Sandbox[] {
  const { running } = world;
  if (!runner.traits?.hasWrappedTests) return running;
  return running.flatMap((each) =>
    each.kind === 'test' && each.children?.size ? [...each.children] : each,
  );
}

function guessFor(creator: Sandbox | undefined, context: Context | undefined): Sandbox {
  // What a block's hook left running belongs to that block's tests, not to a concurrent block's.
  const block = context?.sandbox.kind === 'block' && context.sandbox.open && context.sandbox;
  const running = block ? candidates().filter((each) => isInside(each, block)) : candidates();
  if (running.length === 1) return running[0] as Sandbox;
  if (creator?.open && creator.test) return creator;
  if (!block && world.running.length === 1) return world.running[0] as Sandbox;
  // A call from a test that has ended must not pass for one made in the next block's `beforeAll`.
  const isLeftOver = context?.sandbox.test?.open === false;
  return (isLeftOver ? undefined : sandboxOutsideTests(context)) ?? fileSandbox();
}

/** The scope of a call, or of a look at calls. `creator` is the sandbox that made the double. */
export function callScope(creator?: Sandbox): Scope {
  const context = world.storage.getStore();
  return scopeIn(ownerOf(context) ?? guessFor(creator, context), context);
}

/** The sandbox that the running code is certain to be in, or undefined where that is a guess. */
export function certainSandbox(): Sandbox | undefined {
  if (isCurrentTestAmbiguous()) return undefined;
  const context = world.storage.getStore();
  if (context?.sandbox.test?.abandoned) return undefined;
  const owner = ownerOf(context);
  if (owner !== undefined) return owner;

  const tests = world.running.filter(({ kind }) => kind === 'test');
  if (tests.length === 0) return sandboxOutsideTests(context);
  // With no async context, what is left of a test that timed out is taken for the running test's
  // code. To refuse would fail every later test of the file.
  if (!hasAsyncContext) return tests[0];
  // After a timeout, later tests carry a context. Code without one may be left over from that test.
  if (context === undefined && world.abandoned) return undefined;
  if (tests.length === 1 && !tests[0]?.overlaps) return tests[0];
  return context?.sandbox.group && context.sandbox.open ? context.sandbox : undefined;
}

/** The sandbox that owns what is set up now. */
export function currentSandbox(): Sandbox {
  const sandbox = certainSandbox();
  if (sandbox !== undefined) return sandbox;
  if (!hasAsyncContext) throw new UsageError(amongConcurrentTests('Mockwright was used'));
  throw new UsageError(
    world.abandoned
      ? `This code is not part of the running test. It may be what is left of "${world.abandoned.name}", ` +
          'which timed out. If it is not, call it from the test itself and not from a callback made before it.'
      : 'Tests are running concurrently, and this code is not in the async context of any of them. ' +
          'Move it into the test, or wrap it: await sandbox(async () => { … }).',
  );
}

export function currentScope(): Scope {
  return scopeIn(currentSandbox(), world.storage.getStore());
}

/** The owner of a new rule or patch: the environment being defined, else the sandbox. */
export function currentLayer(sandbox: Sandbox = currentSandbox()): Layer {
  return world.defining ?? sandbox;
}

/** Refuses what only a closing sandbox can check or undo, where none will close. */
export function requireClosing(
  sandbox: Sandbox,
  what: () => string,
  atClosing: 'verified' | 'restored',
): void {
  // Without isolation, a file's sandbox can stay open if none of its tests ran.
  if (sandbox.test || sandbox.kind === 'worker') return;
  if (sandbox.file && sandbox.file.name === runner.traits?.testPath()) return;
  throw new UsageError(
    `${what()} would never be ${atClosing}: no Mockwright plugin is at work in this file. Add its setup line:\n` +
      "  vitest.config.ts: test: { setupFiles: ['mockwright/vitest/setup'] }\n" +
      "  jest.config.js:   setupFilesAfterEnv: ['mockwright/jest/setup']\n" +
      '  node:test:        node --import mockwright/node/setup --test\n' +
      'Under any other runner, wrap the test: sandbox(() => { … }).',
  );
}
