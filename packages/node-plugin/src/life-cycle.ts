import { setImmediate } from 'node:timers';
import { failProcess, printError } from '../../core/src/platform';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { placeIn, runGroupHook } from '../../core/src/plugin/blocks';
import { closeFile, startFile } from '../../core/src/plugin/files';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { Attempt } from './attempt';
import { Blocks } from './blocks';
import {
  around,
  errorsOf,
  isPartlyRerun,
  isRoot,
  reportOnFile,
  tasksIn,
  watchTasks,
  type Task,
  type Watcher,
} from './internals';

// Taken now, since fake timers replace even this module's.
const soon = setImmediate;

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle implements Watcher {
  /** A hook gets only the context of its test, and the two have the same signal. */
  private readonly tests = new WeakMap<AbortSignal, Task>();
  private readonly attempts = new WeakMap<Task, Attempt>();
  private readonly suites = new WeakMap<AbortSignal, Task>();
  private readonly blocks: Blocks;
  private root: Task | undefined;

  constructor(private readonly file: Sandbox) {
    this.blocks = new Blocks(file);
  }

  run(task: Task, run: () => Promise<void>): Promise<void> {
    if (isRoot(task)) return run().then(() => void soon(() => this.rest(task)));
    if (task.parent) {
      this.root ??= around(task).at(-1);
      this.tests.set(task.signal, task);
    }
    return run();
  }

  call(task: Task, signal: AbortSignal | undefined, call: () => unknown): unknown {
    const test = signal && this.tests.get(signal);
    // A test opens no sooner than this, since it starts by waiting for the `before` hooks.
    if (test) return (this.attempts.get(test) ?? this.open(test)).run(call);

    // What is left is a suite's function, `before` or `after`.
    this.file.isIdle = false;
    const outer = this.attemptAround(task);
    if (placeIn(outer?.sandbox ?? this.file).sandbox.kind === 'manual') return call();
    if (outer) return outer.run(call);
    if (task.hookType !== undefined)
      return runGroupHook(this.blocks.enter(signal && this.suites.get(signal)), call);
    this.suites.set(task.signal, task);
    return this.blocks.runBody(task, call);
  }

  open(test: Task): Attempt {
    startFile(this.file);
    const attempt = new Attempt(
      test,
      this.attemptAround(test)?.sandbox ?? this.blocks.enter(test.parent),
    );
    this.attempts.set(test, attempt);
    // Node goes on to run a test that it has cancelled and reported meanwhile.
    if (test.endTime === null) this.file.isIdle = false;
    else attempt.close();
    return attempt;
  }

  attemptAround(task: Task): Attempt | undefined {
    return around(task)
      .map((outer) => this.attempts.get(outer))
      .find((attempt) => attempt?.sandbox.open);
  }

  settle(task: Task): void {
    this.attempts.get(task)?.close();
    this.blocks.close(task);
  }

  /** Node has run the `after` hooks, but a file that is waiting at its top level may go on. */
  rest(root: Task): void {
    this.file.isIdle = root.subtests.every(({ finished }) => finished);
  }

  /** @param root Undefined if the process is exiting, when it is too late for the report. */
  end(root?: Task): void {
    const tasks = this.root ? [this.root, ...tasksIn(this.root)] : [];
    const shown = tasks.flatMap(errorsOf);
    const isWhole = tasks.every(({ skipped, filtered }) => !skipped && !filtered);
    const isRerun = this.root !== undefined && isPartlyRerun(this.root);
    // Node is about to cancel, and so to fail, a test that is waiting for nothing.
    const isStuck = root !== undefined && tasksIn(root).some(({ endTime }) => endTime === null);
    const outcome = { interrupted: shown.length > 0 || isStuck || isRerun, shown };
    const report = closeFile(this.file, outcome, isWhole);
    if (!report) return;
    failProcess();
    if (!root || !reportOnFile(root, this.file.name ?? '', report))
      printError(`\n${report.stack}\n`);
  }
}

methodsAsLibraryCode(LifeCycle.prototype);

export function followLifeCycle(file: Sandbox): void {
  const cycle = new LifeCycle(file);
  watchTasks(cycle);
  process.on('exit', () => cycle.end());
}
