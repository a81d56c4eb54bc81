import * as vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from 'vitest';
import { hasAsyncContext } from '../../core/src/platform';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { placeIn, runInPlace } from '../../core/src/plugin/blocks';
import { closeFile, isInUse, startFile } from '../../core/src/plugin/files';
import { runInTest } from '../../core/src/plugin/tests';
import { sandboxOfBlock } from '../../core/src/sandbox/blocks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { Attempt } from './attempt';
import { aroundFile } from './before-4.1';
import { blockOf, followBlock, outcomeOfAll } from './blocks';
import { giveGroupContext } from './contexts';
import { currentAccess, tasksIn, unsupported, type Access, type RunningTest } from './internals';

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  readonly isConcurrent: boolean;
  private readonly tasks: RunnerTask[];
  private readonly suites: RunnerTestSuite[];
  private readonly hasAroundHooks: boolean;
  private readonly attempts = new Map<RunnerTestCase, Attempt>();
  private readonly handling: Promise<unknown>[] = [];
  private isWrapped = false;

  constructor(
    private readonly access: Access,
    root: RunnerTestSuite,
    private readonly file: Sandbox,
  ) {
    this.tasks = tasksIn(root);
    this.suites = this.tasks.filter((task) => task.type === 'suite');
    this.hasAroundHooks = this.suites.some((suite) => access.getHooks(suite).aroundEach?.length);
    startFile(file);
    if (file.options.scope === 'block')
      for (const suite of this.suites.slice(1)) followBlock(file, suite);
    this.isConcurrent = hasAsyncContext && this.tasks.some(({ concurrent }) => concurrent);

    access.getHooks(root).beforeEach.unshift(({ task }) => void this.attemptAt(task));
    access.afterBodies(this.tasks, (test) => this.attempts.get(test)?.countAsAssertion());
    this.wrapIfNeeded();
  }

  sandboxOf(suite: RunnerTestSuite | undefined): Sandbox {
    return sandboxOfBlock(this.file, blockOf(suite));
  }

  /** The running attempt at a test. The first part of it to ask opens it. */
  attemptAt(test: RunnerTestCase): Attempt {
    const attempt =
      this.attempts.get(test) ??
      new Attempt(
        test as RunningTest,
        this.sandboxOf(test.suite),
        this.hasAroundHooks,
        (handling) => {
          this.attempts.delete(test);
          if (handling) this.handling.push(handling);
          this.wrapIfNeeded();
        },
      );
    this.attempts.set(test, attempt);
    return attempt;
  }

  /** Opens each sandbox outside the user's `aroundEach`, and gives its test an async context. */
  wrapIfNeeded(): void {
    if (this.isWrapped || !(this.hasAroundHooks || this.isConcurrent || isInUse())) return;
    this.isWrapped = true;
    this.access.aroundTests(this.tasks, (test) => {
      const attempt = this.attemptAt(test);
      return (call) => attempt.run(call);
    });
    for (const suite of this.suites) {
      const [hooks, sandbox] = [this.access.getHooks(suite), this.sandboxOf(suite)];
      giveGroupContext(hooks, sandbox);
      // Among concurrent blocks, only a context shows which of them an `aroundAll` belongs to.
      if (this.isConcurrent && sandbox.kind === 'block' && hooks.aroundAll?.length)
        hooks.aroundAll.unshift((run) => runInPlace(sandbox, placeIn(sandbox), run));
    }
  }

  async settle(): Promise<void> {
    if (this.handling.length > 0) await Promise.all(this.handling);
  }

  close(): void {
    const hasOpenBlock = this.suites
      .map((suite) => this.sandboxOf(suite))
      .some(({ kind, open, group }) => kind === 'block' && open && group?.hasRunTest);
    const isWhole = this.tasks.every(({ mode }) => mode !== 'skip');
    const report = closeFile(this.file, outcomeOfAll(this.tasks), isWhole);
    if (report) throw report;
    if (this.attempts.size > 0 || hasOpenBlock)
      throw unsupported('it ran a test or a suite without marking its end');
  }
}

methodsAsLibraryCode(LifeCycle.prototype);

export function followLifeCycle(file: Sandbox): void {
  const { aroundAll } = vitest as Partial<typeof vitest>;
  if (!aroundAll) return aroundFile((access, root) => new LifeCycle(access, root, file));
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
  aroundAll(async (run, {}, root) => {
    const cycle = new LifeCycle(currentAccess(), root, file);
    try {
      await (cycle.isConcurrent ? runInTest(file, run) : run());
    } finally {
      await cycle.settle();
      cycle.close();
    }
  });
}
