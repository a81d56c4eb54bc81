// A fixture of file or worker scope is set up inside the first test that uses it, but what it makes
// must last as long as the fixture.
import { throwIfAny } from '../ledger/wording';
import { callUserCode, methodsAsLibraryCode } from '../platform/library-code';
import { Context, fileSandbox, NO_ACTIVATIONS, runIn, world } from '../sandbox/current';
import { closeSandbox, openSandbox } from '../sandbox/life-cycle';

export class SharedFixture {
  private readonly context: Context;
  private endRun: (() => void) | undefined;

  constructor(scope: 'file' | 'worker') {
    const { file } = world;
    let sandbox = fileSandbox();
    if (scope === 'worker') {
      sandbox = world.worker = openSandbox('worker', world.worker ?? world.root);
      file?.moveInto(sandbox);
    }
    this.context = new Context(sandbox, NO_ACTIVATIONS);
  }

  /** Runs the fixture's code. Its calls and rules are the fixture's until `pause`. */
  run<T>(code: () => T): T {
    let result: T | undefined;
    this.context.isInHook = true;
    // A browser has no async context, and holds this one until the promise settles.
    const paused = new Promise<void>((resolve) => (this.endRun = resolve));
    void runIn(this.context, () => {
      result = callUserCode(code) as T;
      return paused;
    });
    return result as T;
  }

  /** Call this when the fixture hands over its value. */
  pause(): void {
    this.context.isInHook = false;
    this.endRun?.();
  }

  /** Await this before its teardown starts. */
  resume(): Promise<void> {
    return this.run(() => Promise.resolve());
  }

  /** Call this after its teardown. Throws if anything failed. */
  close(interrupted: boolean): void {
    const { sandbox } = this.context;
    this.pause();
    if (sandbox.kind !== 'worker' || !sandbox.open) return;
    // A fixture whose setup failed ends while the file goes on.
    for (const child of [...(sandbox.children ?? [])]) child.moveInto(sandbox.parent);
    if (world.worker === sandbox) world.worker = sandbox.parent;
    throwIfAny(closeSandbox(sandbox, { interrupted, shown: [] }));
  }
}

methodsAsLibraryCode(SharedFixture.prototype);
