// All that the plugin needs of node:test and that Node does not make public. It fails loudly if
// what it relies on is gone.
//
// Public hooks would lose failures: ours is skipped once one of the user's throws, its error is
// dropped if the test has failed, and it cannot fail a test that has skipped itself. Adding one
// would also start a report in every process and worker that inherits `--import`.
import assert from 'node:assert';
import { AsyncResource, createHook } from 'node:async_hooks';
import { messageOf } from '@mockwright/core/plugin';
import { UsageError } from '../../core/src/failures/errors';
import { callUserCode, methodsAsLibraryCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { joinErrors } from './join-errors';

/** Node's wrapper of whatever failed a test, which is its `cause`. */
export interface Failure extends Error {
  readonly failureType?: string | undefined;
}

/** A test, a suite, a hook, or the root that holds a file's tests. */
export interface Task extends AsyncResource {
  readonly name: string;
  /** Null for the root and for hooks. */
  readonly parent: Task | null;
  readonly hookType?: string;
  /** What a hook was added to. */
  readonly parentTest?: Task | null;
  readonly subtests: readonly Task[];
  readonly concurrency: number;
  readonly signal: AbortSignal;
  readonly cancelled: boolean;
  /** Set when it has its result. */
  readonly endTime: bigint | null;
  /** Whether it has been reported. */
  readonly finished: boolean;
  readonly filtered?: boolean;
  /** It has a `match` if the failure must be a certain one. */
  expectFailure?: boolean | { match?: unknown };
  /** Set if `--test-rerun-failures` has replaced its body, because it passed before. */
  readonly passedAttempt?: number;
  readonly tags?: readonly string[];
  readonly reporter: { fail(...event: unknown[]): void };
  skipped: boolean;
  error: Failure | null;
  fail(error: Failure): void;
  diagnostic(message: string): void;
}

export interface Watcher {
  /** A test, a hook or the root starts. The root does whenever its tests have all ended. */
  run(task: Task, run: () => Promise<void>): Promise<void>;
  /** Runs the user's function. `signal` is that of the test or suite that it is run for. */
  call(task: Task, signal: AbortSignal | undefined, call: () => unknown): unknown;
  /** A test's hooks and subtests are over, and its result is about to be read. */
  settle(task: Task): void;
  /** The process has nothing left to do, and the report is about to end. */
  end(root: Task): void;
}

const METHODS = ['run', 'postRun', 'getReportDetails', 'fail', 'diagnostic'] as const;
type Methods = Record<(typeof METHODS)[number] | 'runInAsyncScope', AnyFunction>;

export const isRoot = (task: Task): boolean => !task.parent && task.hookType === undefined;

/** Runs `fn` in the async context in which a task was declared. */
export function whereDeclared<T>(task: Task, fn: () => T): T {
  return AsyncResource.prototype.runInAsyncScope.call(task, fn) as T;
}

function watch(prototype: Methods, watcher: Watcher): void {
  const missing = METHODS.find((name) => typeof prototype[name] !== 'function');
  if (missing) {
    throw new UsageError(
      `Mockwright cannot work with this node:test: its tests have no ${missing}(). ` +
        'Drop the setup line, and wrap each test: sandbox(() => { … }).',
    );
  }
  const { run, postRun, getReportDetails, runInAsyncScope } = prototype;
  const methods = methodsAsLibraryCode({
    run(this: Task, ...args: unknown[]): unknown {
      return watcher.run(this, () => Reflect.apply(run, this, args) as Promise<void>);
    },
    runInAsyncScope(
      this: Task,
      fn: AnyFunction,
      context?: Partial<Task>,
      ...args: unknown[]
    ): unknown {
      const call = (): unknown => callUserCode(fn, context, args);
      return runInAsyncScope.call(this, () => watcher.call(this, context?.signal, call));
    },
    getReportDetails(this: Task, ...args: unknown[]): unknown {
      watcher.settle(this);
      return Reflect.apply(getReportDetails, this, args);
    },
    postRun(this: Task, ...args: unknown[]): unknown {
      if (isRoot(this)) watcher.end(this);
      return Reflect.apply(postRun, this, args);
    },
  });
  Object.assign(prototype, methods);
}

/** Each task is an async resource, so the first that Node makes leads to the class of them all. */
export function watchTasks(watcher: Watcher): void {
  const hook = createHook({
    init(_id, type, _trigger, resource: object) {
      if (type !== 'Test') return;
      for (let at: unknown = resource; at; at = Object.getPrototypeOf(at)) {
        if (Object.getPrototypeOf(at) !== AsyncResource.prototype || at === resource) continue;
        hook.disable();
        return watch(at as Methods, watcher);
      }
    },
  }).enable();
}

function failureOf(cause: unknown, failureType = 'testCodeFailure'): Failure {
  return Object.assign(new Error(messageOf(cause), { cause }), {
    code: 'ERR_TEST_FAILURE',
    failureType,
  });
}

/** Fails a test or a suite with these errors, after any of its own. */
export function addErrors(task: Task, errors: readonly unknown[]): void {
  const all = [...errorsOf(task), ...errors];
  // Some reporters print only an error's message and frames.
  for (const added of all.slice(1))
    task.diagnostic(`${(added as Error).name}: ${messageOf(added)}`);
  // Reporters print nothing of an error that only says that subtests failed.
  const type = task.error?.failureType?.replace(/^(subtestsFailed|expectedFailure)$/, '');
  task.error = null;
  task.fail(failureOf(joinErrors(all), type || undefined));
}

/** Whether a test's `expectFailure` accepts one of our errors, without any error of its own that it quotes. */
export function isExpectedFailure({ expectFailure }: Task, error: Error): boolean {
  if (typeof expectFailure !== 'object' || expectFailure.match === undefined) return true;
  const [message] = error.message.split('\n\nThe function then threw ');
  try {
    assert.throws(() => {
      throw Object.assign(Object.create(error) as Error, { message });
    }, expectFailure.match as RegExp);
    return true;
  } catch {
    return false;
  }
}

/**
 * Reports a failure of the file itself, as Node does that of a top-level `after`. Returns whether it
 * could, since the event's parameters change from one Node to the next.
 */
export function reportOnFile(root: Task, file: string, error: Error): boolean {
  const details = { duration_ms: 0, error: failureOf(error, 'hookFailed') };
  const event = [0, { file, line: 1, column: 1 }, root.subtests.length + 1, file, details];
  try {
    root.reporter.fail(...event, undefined, undefined, undefined, root.tags);
    return true;
  } catch {
    return false;
  }
}

/** The tests and suites around a task, innermost first, and the root. */
export function around(task: Task): Task[] {
  const outer = task.parent ?? task.parentTest;
  return outer ? [outer, ...around(outer)] : [];
}

export function mayOverlap(task: Task): boolean {
  return around(task).some(({ concurrency }) => concurrency > 1);
}

export function tasksIn(task: Task): Task[] {
  return task.subtests.flatMap((inner) => [inner, ...tasksIn(inner)]);
}

/** Whether some of its tests did not run, because they passed in an earlier attempt. */
export function isPartlyRerun(task: Task): boolean {
  return [task, ...tasksIn(task)].some(({ passedAttempt }) => passedAttempt !== undefined);
}

export function fullName({ name, parent }: Task): string {
  return parent?.parent ? `${fullName(parent)} > ${name}` : name;
}

/** What a task threw, or Node's word for what else went wrong. */
export function errorsOf({ error }: Task): unknown[] {
  if (!error || error.failureType === 'expectedFailure') return [];
  return ['cause' in error ? error.cause : error];
}
