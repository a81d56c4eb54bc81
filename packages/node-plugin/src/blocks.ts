// Gives each `describe` block its sandbox.
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { closeBlock, runBlockBody, startBlock } from '../../core/src/plugin/blocks';
import { sandboxOfBlock, type Block } from '../../core/src/sandbox/blocks';
import { runThen } from '../../core/src/sandbox/life-cycle';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import {
  addErrors,
  errorsOf,
  fullName,
  isPartlyRerun,
  mayOverlap,
  tasksIn,
  whereDeclared,
  type Task,
} from './internals';

export class Blocks {
  private readonly blocks = new WeakMap<Task, Block>();

  constructor(private readonly file: Sandbox) {}

  runBody(suite: Task, body: () => unknown): unknown {
    const callbacks: (() => void)[] = [];
    const block: Block = {
      key: suite,
      name: fullName(suite),
      parent: suite.parent ? this.blocks.get(suite.parent) : undefined,
      afterBody: (callback) => callbacks.push(callback),
    };
    this.blocks.set(suite, block);
    const ended = (error?: unknown): unknown => {
      for (const callback of callbacks) callback();
      return error;
    };
    return runThen(() => runBlockBody(this.file, block, body), ended, ended);
  }

  /** Starts a suite, unless it has started. Returns the sandbox that its tests and hooks lie in. */
  enter(suite: Task | null | undefined): Sandbox {
    const sandbox = this.sandboxOf(suite);
    if (suite?.parent && sandbox.kind === 'block') {
      this.enter(suite.parent);
      whereDeclared(suite, () => startBlock(sandbox, mayOverlap(suite)));
    }
    return sandbox;
  }

  close(suite: Task): void {
    if (!this.blocks.has(suite)) return;
    const shown = [suite, ...tasksIn(suite)].flatMap(errorsOf);
    const report = closeBlock(this.sandboxOf(suite), {
      interrupted: shown.length > 0 || isPartlyRerun(suite),
      shown,
    });
    if (report) addErrors(suite, [report]);
  }

  private sandboxOf(suite: Task | null | undefined): Sandbox {
    return sandboxOfBlock(this.file, suite ? this.blocks.get(suite) : undefined);
  }
}

methodsAsLibraryCode(Blocks.prototype);
