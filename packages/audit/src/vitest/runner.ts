// The test runner that the reporter gives to each project: the project's own, with each file watched.
import { internalsMoved } from '../errors';
import { RECORD_KEY } from '../record';
import { apply } from '../watch/built-ins';
import { FileWatcher } from '../watch/file-watcher';
import type { Outcome } from '../watch/model';
import { noteSharedMethods } from '../watch/shared-prototypes';
import { beforeBodies, loadRunnerClass, type Methods, type Task } from './internals';
import { countsOf } from './results';
import { watchFile, watchLoadedModules } from './watch';

function nameOf({ name, suite }: Task): string {
  return suite && suite.filepath === undefined ? `${nameOf(suite)} > ${name}` : name;
}

function isConcurrent(task: Task | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

function hasTimedOut({ result }: Task): boolean {
  return (result?.errors ?? []).some(({ message }) => /^\w+ timed out in /.test(String(message)));
}

/** One test file's run, as the runner's methods tell of it. */
class FileRun {
  private readonly watcher: FileWatcher;
  /** The tests that have started an attempt, and how many errors each had by then. */
  private readonly running = new Map<Task, number>();
  private latest: Task | undefined;
  private hasSeenBody = false;

  constructor(file: string) {
    this.watcher = new FileWatcher(file, false);
    this.setUp(() => watchFile(this.watcher));
  }

  loaded(): void {
    this.setUp(watchLoadedModules);
    this.watcher.isBuiltInReplaced = noteSharedMethods();
  }

  startTest(test: Task): void {
    this.endTest(test);
    this.endSkippedTests();
    this.running.set(test, test.result?.errors?.length ?? 0);
    this.latest = test;
    this.watcher.startTest(test, nameOf(test), isConcurrent(test));
    this.watcher.beforeTestCode();
  }

  startBody(): void {
    if (!this.latest) return;
    this.hasSeenBody = true;
    this.watcher.setPhase(this.latest, 'body');
  }

  endBody(test: Task): void {
    this.watcher.setPhase(test, 'after');
  }

  endTest(test: Task): void {
    const errorsBefore = this.running.get(test);
    if (errorsBefore === undefined) return;
    this.running.delete(test);
    if (hasTimedOut(test)) this.watcher.stop('after-timeout');
    // The state alone does not tell, since Vitest resets it for a retry and turns it round for `fails`.
    const hasFailed = test.fails === true || (test.result?.errors?.length ?? 0) > errorsBefore;
    const ranOutcome: Outcome = hasFailed ? 'failed' : 'passed';
    const outcome = test.result?.state === 'skip' ? 'skipped' : ranOutcome;
    if (outcome === 'passed' && !this.hasSeenBody)
      this.watcher.fail(internalsMoved('the bodies of tests ran without notice'));
    this.watcher.endTest(test, outcome);
  }

  /** Vitest does not tell the runner of the end of a test that has skipped itself. */
  endSkippedTests(): void {
    for (const test of this.running.keys()) if (test.result?.state === 'skip') this.endTest(test);
  }

  async finish(file: Task): Promise<void> {
    const { passed, skipped } = countsOf(file);
    file.meta[RECORD_KEY] = await this.watcher.finish(passed, skipped);
  }

  close(): void {
    this.watcher.close();
  }

  private setUp(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.watcher.fail(error);
    }
  }
}

function before(runner: Methods, name: string, hear: (task: Task) => void | Promise<void>): void {
  const method = runner[name];
  runner[name] = (...args): unknown => {
    const proceed = (): unknown => method && apply(method, runner, args);
    return hear(args[0] as Task)?.then(proceed) ?? proceed();
  };
}

let run: FileRun | undefined;

function watchRunner(runner: Methods): Methods {
  before(runner, 'onCollectStart', (file) => {
    run?.close();
    run = new FileRun(file.filepath ?? '');
  });
  before(runner, 'onBeforeRunSuite', (suite) => {
    if (suite.filepath !== undefined) run?.loaded();
    run?.endSkippedTests();
  });
  before(runner, 'onBeforeTryTask', (test) => run?.startTest(test));
  beforeBodies(runner, () => run?.startBody());
  before(runner, 'onTaskFinished', (test) => run?.endBody(test));
  before(runner, 'onAfterRunTask', (test) => run?.endTest(test));
  before(runner, 'onAfterRunSuite', (suite) => {
    run?.endSkippedTests();
    return suite.filepath === undefined ? undefined : run?.finish(suite);
  });
  return runner;
}

const Runner = await loadRunnerClass();

// Vitest calls this with `new`. The methods are replaced on the instance, where a project's runner may
// have put its own.
export default function AuditRunner(config: unknown): Methods {
  return watchRunner(new Runner(config));
}
