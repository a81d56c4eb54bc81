import { setImmediate } from 'node:timers';
import { failProcess, printError } from '../../core/src/platform';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { closeFile, placeOfTest, runFileHook } from '../../core/src/plugin/hooks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { Attempt } from './attempt';
import {
  around,
  errorsOf,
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
  /** A hook is told only of the context of its test, and the two have the same signal. */
  private readonly tests = new WeakMap<AbortSignal, Task>();
  private readonly attempts = new WeakMap<Task, Attempt>();
  private root: Task | undefined;

  constructor(private readonly file: Sandbox) {}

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
    if (placeOfTest(outer?.sandbox).sandbox.kind === 'manual') return call();
    return outer ? outer.run(call) : runFileHook(this.file, call);
  }

  open(test: Task): Attempt {
    const attempt = new Attempt(test, this.attemptAround(test));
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
    // Node is about to cancel, and so to fail, a test that is waiting for nothing.
    const isStuck = root !== undefined && tasksIn(root).some(({ endTime }) => endTime === null);
    const outcome = { interrupted: shown.length > 0 || isStuck, shown };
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
