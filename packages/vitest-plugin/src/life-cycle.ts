import * as vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from 'vitest';
import { hasAsyncContext } from '../../core/src/platform';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { closeFile, needsContext, runInTest } from '../../core/src/plugin/hooks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { Attempt } from './attempt';
import { aroundFile } from './before-4.1';
import { giveFileContext } from './contexts';
import {
  currentAccess,
  tasksIn,
  unsupported,
  type Access,
  type Hooks,
  type RunningTest,
} from './internals';

/** Opens and closes the sandboxes of one file's tests. */
class LifeCycle {
  readonly isConcurrent: boolean;
  private readonly tasks: RunnerTask[];
  private readonly hooks: Hooks[];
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
    this.hooks = this.tasks.flatMap((task) => (task.type === 'suite' ? access.getHooks(task) : []));
    this.hasAroundHooks = this.hooks.some(({ aroundEach }) => aroundEach?.length);
    this.isConcurrent = hasAsyncContext && this.tasks.some(({ concurrent }) => concurrent);

    access.getHooks(root).beforeEach.unshift(({ task }) => void this.attemptAt(task));
    access.afterBodies(this.tasks, (test) => this.attempts.get(test)?.countAsAssertion());
    this.wrapIfNeeded();
  }

  /** The running attempt at a test. The first part of it to ask opens it. */
  attemptAt(test: RunnerTestCase): Attempt {
    const attempt =
      this.attempts.get(test) ??
      new Attempt(test as RunningTest, this.hasAroundHooks, (handling) => {
        this.attempts.delete(test);
        if (handling) this.handling.push(handling);
        this.wrapIfNeeded();
      });
    this.attempts.set(test, attempt);
    return attempt;
  }

  /** Opens each sandbox outside the user's `aroundEach`, and gives its test an async context. */
  wrapIfNeeded(): void {
    if (this.isWrapped || !(this.hasAroundHooks || this.isConcurrent || needsContext())) return;
    this.isWrapped = true;
    this.access.aroundTests(this.tasks, (test) => {
      const { sandbox } = this.attemptAt(test);
      return (call) => (hasAsyncContext ? runInTest(sandbox, call) : call());
    });
    if (hasAsyncContext) for (const hooks of this.hooks) giveFileContext(hooks, this.file);
  }

  async close(): Promise<void> {
    if (this.handling.length > 0) await Promise.all(this.handling);
    const failed = this.tasks.filter(({ result }) => result?.state === 'fail');
    const shown = failed.flatMap(({ result }) => result?.errors ?? []);
    const isWhole = this.tasks.every(({ mode }) => mode !== 'skip');
    const report = closeFile(this.file, { interrupted: failed.length > 0, shown }, isWhole);
    if (report) throw report;
    if (this.attempts.size > 0) throw unsupported('it ran a test without marking its end');
  }
}

methodsAsLibraryCode(LifeCycle.prototype);

export function followLifeCycle(file: Sandbox): void {
  const { aroundAll } = vitest as Partial<typeof vitest>;
  if (!aroundAll) {
    return aroundFile((access, root) => {
      const cycle = new LifeCycle(access, root, file);
      return () => cycle.close();
    });
  }
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
  aroundAll(async (run, {}, root) => {
    const cycle = new LifeCycle(currentAccess(), root, file);
    try {
      await (cycle.isConcurrent ? runInTest(file, run) : run());
    } finally {
      await cycle.close();
    }
  });
}
