// All that the plugin needs of Jest and that Jest does not make public. Each use fails loudly if
// what it relies on is gone.
//
// The tree of tests and hooks is the only way, in both Jest 29 and 30, to run after the user's
// top-level `afterEach` and around `test.concurrent`. Jest 30's `addEventHandler` could do it too,
// but importing `jest-circus` loads the whole runner a second time for every test file.
import { expect, jest } from '@jest/globals';
import { asLibraryCode, type NativeMock } from '@mockwright/core/plugin';
import { UsageError } from '../../core/src/failures/errors';
import { messageOf } from '../../core/src/failures/print';
import type { AnyFunction } from '../../core/src/platform/values';

export interface Hook {
  type: 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';
  fn: AnyFunction;
  readonly parent: DescribeBlock;
}

export interface Test {
  readonly type: 'test';
  readonly name: string;
  readonly parent: DescribeBlock;
  readonly concurrent: boolean;
  readonly failing: boolean;
  readonly timeout: number | undefined;
  readonly duration: number | null;
  fn: AnyFunction;
  /** Each is what was thrown, alone or paired with an error that holds the test's location. */
  errors: unknown[];
  /** Jest adds one before a test's hooks, at each attempt. */
  invocations: number;
  /** Jest sets it after a test's hooks, or when it skips the test. */
  status: 'done' | 'skip' | 'todo' | null;
}

export interface DescribeBlock {
  readonly type: 'describeBlock';
  readonly name: string;
  readonly parent: DescribeBlock | undefined;
  readonly children: (DescribeBlock | Test)[];
  readonly hooks: Hook[];
}

export interface CircusState {
  readonly rootDescribeBlock: DescribeBlock;
  /** The block whose body is running. */
  currentDescribeBlock: DescribeBlock;
  readonly testTimeout: number;
  /** Those of `afterAll` hooks, among others. */
  readonly unhandledErrors: unknown[];
  readonly originalGlobalErrorHandlers: unknown;
}

export function unsupported(what: string, hint = ''): UsageError {
  return new UsageError(
    `Mockwright cannot work with this Jest: ${what}. ${hint}It supports Jest 29.7 and 30 with the default test runner, jest-circus.`,
  );
}

export function checkVersion(): void {
  // Under `setupFiles` there is no `expect` yet, and `circusState` says what to do.
  const found = expect as Partial<typeof expect> | undefined;
  if (found && typeof found.addEqualityTesters !== 'function')
    throw unsupported('it is too old', 'Install Jest 29.7 or later. ');
}

/** Under `automock: true`, an import of the library would otherwise give a mock of it. */
export function unmockLibrary(): void {
  for (const entry of ['./index.cjs', './extended.cjs', './factory.cjs']) {
    try {
      jest.deepUnmock(entry);
    } catch {
      // A bundler has moved the files.
    }
  }
}

export function circusState(): CircusState {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const state = (key && Reflect.get(globalThis, key)) as Partial<CircusState> | undefined;
  const root = state?.rootDescribeBlock;
  if (!Array.isArray(root?.hooks) || !Array.isArray(root.children) || !state?.currentDescribeBlock)
    throw unsupported(
      'its tree of tests was not found',
      'Check that the setup line is under setupFilesAfterEnv, not setupFiles. ',
    );
  return state as CircusState;
}

function afterWrite<T extends object, K extends keyof T>(
  object: T,
  key: K,
  notify: (value: T[K]) => void,
): void {
  let current = object[key];
  Object.defineProperty(object, key, {
    get: () => current,
    set: (value: T[K]) => notify((current = value)),
  });
}

const bodyWatchers = new Map<DescribeBlock, () => void>();

/** Calls `callback` when the body of a block has run. */
export function afterBody(state: CircusState, block: DescribeBlock, callback: () => void): void {
  bodyWatchers.set(block, callback);
  afterWrite(state, 'currentDescribeBlock', (current) => {
    for (const [ended, notify] of bodyWatchers) {
      if (ended.parent !== current) continue;
      bodyWatchers.delete(ended);
      notify();
    }
  });
}

/** Adds a first `beforeAll` and a last `afterAll` to a block that has not started. */
export function surround(
  root: DescribeBlock,
  block: DescribeBlock,
  started: () => void,
  ended: () => void,
): void {
  // Any hook serves as a model for the fields that Jest needs.
  const model = root.hooks.find(({ type }) => type === 'beforeAll') as Hook;
  block.hooks.unshift({ ...model, type: 'beforeAll', parent: block, fn: started });
  block.hooks.push({ ...model, type: 'afterAll', parent: block, fn: ended });
}

const says = (pattern: RegExp, error: unknown): boolean =>
  pattern.test(messageOf(thrownIn([error])[0]));

/** Whether it is Jest's complaint that a `test.failing` passed. */
export function isUnexpectedPass(error: unknown): boolean {
  return says(/^Failing test passed even though/, error);
}

export function hasTimedOut(state: CircusState, test: Test): boolean {
  if (test.errors.some((error) => says(/Exceeded timeout of /, error))) return true;
  // `test.failing` keeps no error. A timer may fire a millisecond early by the clock.
  return test.failing && (test.duration ?? 0) + 1 >= (test.timeout ?? state.testTimeout);
}

/** Satisfies `expect.hasAssertions()`. */
export function countAsAssertion(): void {
  if (!('isExpectingAssertions' in expect.getState()))
    throw unsupported('its count of assertions was not found');
  expect.setState({ isExpectingAssertions: false });
}

/** Jest ignores the exit code of a worker process. */
export const isInWorker =
  typeof process.send === 'function' && process.argv[1]?.includes('jest-worker') === true;

/**
 * Reports each attempt at a test, outside all its hooks. A `beforeEach` and an `afterEach` of our own
 * would each cost a timer and a dozen promises in every test.
 */
export function watchTest(test: Test, started: () => void, ended: () => void): void {
  if (test.invocations !== 0 || test.status !== null)
    throw unsupported('the progress of its tests was not found');
  afterWrite(test, 'invocations', started);
  afterWrite(test, 'status', (status) => status && ended());
}

/** Makes a top-level hook run last among those of its type. */
export function moveLast(root: DescribeBlock, fn: AnyFunction): void {
  const ours = root.hooks.find((hook) => hook.fn === fn);
  if (!ours)
    throw unsupported('the setup was loaded inside a describe block, or its hooks were not found');
  // Jest has already listed the `afterAll` hooks, so the objects stay in place and swap contents.
  const slots = root.hooks.filter(({ type }) => type === ours.type);
  const others = slots.filter((hook) => hook !== ours);
  const contents = [...others, ours].map((hook) => ({
    ...hook,
  }));
  slots.forEach((slot, index) => Object.assign(slot, contents[index]));
}

/** Reports the file's end, which comes even if no hook has run. Jest then takes its handlers off. */
export function afterRun(state: CircusState, ended: () => void): void {
  let handlers = state.originalGlobalErrorHandlers;
  Object.defineProperty(state, 'originalGlobalErrorHandlers', {
    configurable: true,
    get: () => (ended(), handlers),
    set: (value: unknown) => (handlers = value),
  });
}

/** What was thrown, of each of a list of Jest's errors. */
export function thrownIn(errors: readonly unknown[]): unknown[] {
  return errors.map((error): unknown => (Array.isArray(error) ? error[0] : error));
}

export function blocksIn(block: DescribeBlock): DescribeBlock[] {
  const inner = block.children.flatMap((child) => (child.type === 'test' ? [] : blocksIn(child)));
  return [block, ...inner];
}

export function testsIn(root: DescribeBlock): Test[] {
  return blocksIn(root).flatMap(({ children }) =>
    children.filter((child) => child.type === 'test'),
  );
}

export function fullName({ name, parent }: Test | DescribeBlock): string {
  return parent?.parent ? `${fullName(parent)} > ${name}` : name;
}

/** A `mock` record that keeps no calls, and passes on the order of each. */
export function emptyRecord(notify: (order: number) => number): object {
  const nowhere = { length: 0, push(): void {} };
  const invocationCallOrder = { push: notify };
  return {
    calls: nowhere,
    contexts: nowhere,
    instances: nowhere,
    results: nowhere,
    invocationCallOrder,
  };
}

export function replaceRecord(native: NativeMock, record: object): void {
  if (!Reflect.set(native, 'mock', record) || native.mock !== record)
    throw unsupported('the record of its mock functions cannot be replaced');
}

/** The method of an automocked class's instance falls back on the prototype's mock. */
export function prototypeMockOf(native: NativeMock): AnyFunction | undefined {
  return (native as { _protoImpl?: AnyFunction })._protoImpl;
}

/** Each call to a native mock asks `this instanceof mock` before it looks for an implementation. */
function interceptInstanceCheck(native: object, notify: () => void): () => void {
  const before = Object.getOwnPropertyDescriptor(native, Symbol.hasInstance);
  const isInstance = (value: unknown): boolean => {
    notify();
    const check = (before?.value ?? Function.prototype[Symbol.hasInstance]) as AnyFunction;
    return check.call(native, value) as boolean;
  };
  Object.defineProperty(native, Symbol.hasInstance, {
    value: asLibraryCode(isInstance),
    configurable: true,
  });
  return () => {
    if (before) Object.defineProperty(native, Symbol.hasInstance, before);
    else Reflect.deleteProperty(native, Symbol.hasInstance);
  };
}

let canIntercept = false;

/** Returns a function that stops it. */
export function beforeEachCall(native: object, notify: () => void): () => void {
  if (!canIntercept) {
    const probe = jest.fn();
    interceptInstanceCheck(probe, () => (canIntercept = true));
    probe();
    if (!canIntercept)
      throw unsupported('its mock functions cannot keep rules through resetAllMocks()');
  }
  return interceptInstanceCheck(native, notify);
}
