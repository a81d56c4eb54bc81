// What the plugin needs of Vitest beyond the API for tests: the parts meant for custom runners, and
// the last step of a test. Each use fails loudly if it is gone.
import { hasAsyncContext, type NativeMock } from '@mockwright/core/plugin';
import * as vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest';
import { UsageError } from '../../core/src/failures/errors';
import { messageOf } from '../../core/src/failures/print';
import { failProcess, thread } from '../../core/src/platform';
import type { AnyFunction } from '../../core/src/platform/values';

/**
 * A suite's hooks. One added here, unlike one added through `beforeEach`, runs before the user's
 * automatic fixtures and before the hooks of earlier setup files, and starts no timer.
 */
export interface Hooks {
  beforeAll: AnyFunction[];
  afterAll: AnyFunction[];
  beforeEach: ((context: TestContext) => unknown)[];
  afterEach: ((context: TestContext) => unknown)[];
  /** These two are there from Vitest 4.1 on. */
  aroundAll?: ((run: () => Promise<void>) => Promise<void>)[];
  aroundEach?: ((run: () => Promise<void>, context: TestContext) => Promise<void>)[];
}

/** The ways into a test's run, which differ between versions. */
export interface Access {
  getHooks(suite: RunnerTestSuite): Hooks;
  /** Reports when each test's body has ended, just before its assertions are counted. */
  afterBodies(tasks: readonly RunnerTask[], notify: (test: RunnerTestCase) => void): void;
  /** Has each part of each test run through the function that `aroundFor` gives for it. */
  aroundTests(tasks: readonly RunnerTask[], aroundFor: (test: RunnerTestCase) => Around): void;
}

export type Around = (call: () => unknown) => unknown;

/** A test, with the handlers that Vitest keeps on it during an attempt. */
export type RunningTest = RunnerTestCase & {
  onFinished?: AnyFunction[] | undefined;
  onFailed?: AnyFunction[] | undefined;
  result: NonNullable<RunnerTestCase['result']> & { pending?: boolean | undefined };
};

// Taken now, since a test's patch of it is still in force at its last step.
const { defineProperty } = Object;

const LISTENER = Symbol.for('mockwright.afterBody');

export function unsupported(what: string): UsageError {
  return new UsageError(
    `Mockwright cannot work with this Vitest: ${what}. It supports Vitest 3.2, 4 and 5.`,
  );
}

export function checkVersion(): void {
  if (!('mockObject' in vitest.vi)) throw unsupported('it is too old. Install Vitest 3.2 or later');
}

/** Vitest 4 began to do so, and added `assert` to `expect`. */
export function constructsImplementations(): boolean {
  return 'assert' in vitest.expect;
}

interface RunnerClass {
  getSuiteHooks?: Access['getHooks'];
  prototype: { onAfterTryTask?: AnyFunction; [LISTENER]?: (test: RunnerTestCase) => void };
}

export function currentAccess(): Access {
  const { getSuiteHooks: getHooks, prototype } = (vitest as { TestRunner?: unknown })
    .TestRunner as Partial<RunnerClass>;
  const check = prototype?.onAfterTryTask;
  if (!getHooks || !check || !getCollector) throw unsupported("its suites' hooks were not found");
  return {
    getHooks,
    // `TestRunner.setTestFn` does not set anything in 4.1 and 5.1, so the body cannot be wrapped.
    afterBodies(_, notify) {
      if (!prototype[LISTENER]) {
        prototype.onAfterTryTask = function (test: RunnerTestCase, ...rest: unknown[]): unknown {
          prototype[LISTENER]?.(test);
          return check.call(this, test, ...rest);
        };
      }
      prototype[LISTENER] = notify;
    },
    aroundTests([root], aroundFor) {
      const { aroundEach } = getHooks(root as RunnerTestSuite);
      aroundEach?.unshift((run, { task }) => aroundFor(task)(run) as Promise<void>);
    },
  };
}

/**
 * Reports the end of an attempt, after every hook, handler and fixture of it, and in time to fail it. No
 * hook runs that late, but Vitest then looks at whether the test has skipped itself.
 */
export function atLastStep({ result }: RunningTest, ended: () => void): void {
  let { pending } = result;
  defineProperty(result, 'pending', {
    configurable: true,
    enumerable: false,
    set: (value?: boolean) => (pending = value),
    get() {
      defineProperty(result, 'pending', {
        value: pending,
        writable: true,
        enumerable: true,
      });
      ended();
      return result.pending;
    },
  });
}

/** Calls `callback` after every `afterEach` and `onTestFinished` of an attempt, even if one throws. */
export function afterHandlers(test: RunningTest, callback: () => void): void {
  // Vitest runs these newest first. The public function adds to the same list, which checks that it is there.
  const before = test.onFinished?.length ?? 0;
  test.context.onTestFinished(callback);
  if (test.onFinished?.length !== before + 1)
    throw unsupported("its tests' handlers were not found");
  test.onFinished.pop();
  test.onFinished.unshift(callback);
}

export function failureHandlers(test: RunningTest): AnyFunction[] {
  return test.onFailed ?? [];
}

/** Vitest discards the errors of a test that has skipped itself. */
export function undoSkip({ result }: RunningTest): void {
  result.pending = false;
}

/** The `expect` whose assertions Vitest counts for a test. */
export function expectOf({ context }: RunningTest): vitest.ExpectStatic {
  if (!('_local' in context)) throw unsupported("its tests' assertion counts were not found");
  return context._local ? context.expect : vitest.expect;
}

export function isTimeout(error: unknown): boolean {
  return /^(Test|Hook) timed out in /.test(messageOf(error));
}

/** Fails a test or a suite. Vitest keeps errors as plain objects. */
export function addError(task: RunnerTask, error: Error, at = Infinity): void {
  const { name, message, stack } = error;
  const result = (task.result ??= { state: 'fail' });
  result.state = 'fail';
  (result.errors ??= []).splice(at, 0, { ...(error as object), name, message, stack });
}

export function addNote(test: RunningTest, note: Error): void {
  // With no `stacks`, Vitest would look for frames in the text. And a retry's `condition` gets the last error.
  addError(
    test,
    Object.assign(note, { stacks: [] }),
    typeof test.retry === 'object' ? -1 : undefined,
  );
}

/** Calls `callback` after the first write to a property. */
function afterWrite<T extends object>(object: T, key: keyof T, callback: () => void): void {
  const before = object[key];
  defineProperty(object, key, {
    configurable: true,
    enumerable: key in object,
    get: () => before,
    set(value: unknown) {
      defineProperty(object, key, { value, writable: true, enumerable: true });
      callback();
    },
  });
}

/** Vitest stores a suite's tasks when its body, and those of the suites inside it, have run. */
export function afterCollection(suite: RunnerTestSuite, callback: () => void): void {
  afterWrite(suite, 'tasks', callback);
}

/** Reports the start and the end of a suite, outside all its hooks and in time to fail it. */
export function watchSuite(suite: RunnerTestSuite, started: () => void, ended: () => void): void {
  afterWrite(suite, 'result', () => {
    if (suite.result?.state !== 'run') return ended();
    started();
    afterSuite(suite, ended);
  });
}

/** The same, for a suite that has started. */
export function afterSuite({ result }: RunnerTestSuite, ended: () => void): void {
  if (result?.state !== 'run') throw unsupported('the progress of its suites was not found');
  afterWrite(result, 'duration', ended);
}

export type GetCollector = () => { suite?: RunnerTestSuite };

let getCollector = (vitest as { TestRunner?: { getCurrentSuite?: GetCollector } }).TestRunner
  ?.getCurrentSuite;

/**
 * Vitest 3 and 4.0 offer `getCurrentSuite` only in a module that takes time to load. So a first suite is
 * added, which waits for it. Vitest drops a suite that turns out to have no name and no tasks.
 */
export function loadCollector(load: () => Promise<GetCollector | undefined>): void {
  const nothing = { type: 'collector', collect: (): object => ({ name: '', tasks: [] }) };
  const collect = async (): Promise<object> => {
    getCollector = await load();
    if (!getCollector) throw unsupported('its current suite was not found');
    return nothing;
  };
  Object.assign(
    vitest.describe('', () => {}),
    { collect },
  );
}

/** The suite whose body is running. */
export function suiteBeingCollected(): RunnerTestSuite | undefined {
  return getCollector?.().suite;
}

/** In a vm pool, the line to the reporter closes with each file, so the latest file's is the one to use. */
export function takeLateCalls(): void {
  thread.reportUnhandled = report;
}

export function reportUnhandled(error: Error): void {
  thread.reportUnhandled?.(error);
}

/** Fails the run as an error outside any test does. Throwing one between files would end the worker. */
function report({ name, message, stack }: Error): void {
  const { __vitest_worker__: worker } = globalThis as {
    __vitest_worker__?: { rpc?: { onUnhandledError(error: object, type: string): unknown } };
  };
  failProcess();
  void Promise.resolve()
    .then(() => worker?.rpc?.onUnhandledError({ name, message, stack }, 'Late Call'))
    .catch(() => {});
}

export function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'test' ? [task] : [task, ...task.tasks.flatMap(tasksIn)];
}

const TINYSPY_STATE = Symbol.for('tinyspy:spy');

/** Vitest 3's `spyOn` looks for these on any mock function, and then wraps it in a spy of its own. */
export const spying =
  'TestRunner' in vitest
    ? undefined
    : { stateKey: TINYSPY_STATE, record: { _state: { value: (): undefined => undefined } } };

/** The code behind a spy. Only Vitest 3 lets it be read. */
export function originalOf(native: NativeMock): { code: AnyFunction | undefined } | undefined {
  const spy = Reflect.get(native, TINYSPY_STATE) as
    { getOriginal(): AnyFunction | undefined } | undefined;
  return spy && { code: spy.getOriginal() };
}

/** Whether it is what Vitest 3 puts behind an automocked function, or behind a bare `vi.fn()`. */
export function isEmptyCode(code: AnyFunction): boolean {
  return /^function mockFunction\(\)|^function\s*\(\)\s*\{\s*\}$/.test(String(code));
}

/**
 * Takes a mock's implementation and queued answers away. Returns a function that puts them back.
 *
 * @param withImplementation The mock's own method, which waits for any thenable.
 */
export function suspend(withImplementation: NativeMock['withImplementation']): () => void {
  let putBack: (() => void) | undefined;
  withImplementation(undefined, () => ({ then: (restore: () => void) => (putBack = restore) }));
  if (!putBack) throw unsupported('the implementation of its mock functions cannot be set aside');
  return putBack;
}

const RECORD_LISTS = [
  'calls',
  'results',
  'settledResults',
  'contexts',
  'instances',
  'invocationCallOrder',
];

/** Returns a function that takes the next call out of a mock's record. A test may have edited any list. */
export function forgetNextCall({ mock }: NativeMock): () => void {
  const lists = mock as unknown as Record<string, unknown[] | undefined>;
  const lengths = RECORD_LISTS.map((key) => lists[key]?.length ?? 0);
  return () => RECORD_LISTS.forEach((key, at) => lists[key]?.splice(lengths[at] ?? 0, 1));
}

const originalNames = new WeakMap<object, string>();

function nameOfInheritedOriginal(method: object): string {
  class Probe {
    method(): void {}
  }
  const { Probe: Spied } = vitest.vi.mockObject({ Probe }, { spy: true });
  Object.assign(Spied.prototype, { method });
  return new Spied().method.name;
}

/**
 * The name of the code behind a spy, or `Mock` if it has no name or there is none. Vitest 4 and 5 keep
 * that code to themselves, but name the methods of a spied class's instances after their prototype's.
 */
export function nameOfOriginal(native: NativeMock): string {
  if (!originalNames.has(vitest)) {
    const { known } = vitest.vi.mockObject({ known: (): void => {} }, { spy: true });
    if (nameOfInheritedOriginal(known) !== 'known')
      throw unsupported('the code behind its spies was not found');
    originalNames.set(vitest, '');
  }
  const name = originalNames.get(native) ?? nameOfInheritedOriginal(native);
  originalNames.set(native, name);
  return name;
}

/**
 * Whether every spied module is really an automocked one. In a browser, Vitest 4 serves `vi.mock(path)`
 * as if it had `spy: true`, so its functions keep their code.
 */
export function spiesOnlyByMistake(): boolean {
  const { __vitest_mocker__: mocker } = globalThis as {
    __vitest_mocker__?: {
      registry?: { keys(): Iterable<string>; get(key: string): { type: string } };
    };
  };
  if (hasAsyncContext) return false;
  const registry = mocker?.registry;
  if (!registry) throw unsupported('its list of mocked modules was not found');
  const types = [...registry.keys()].map((key) => registry.get(key).type);
  return types.includes('automock') && !types.includes('autospy');
}
