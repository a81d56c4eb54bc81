// All that the audit needs of Jest and that Jest does not make public. Each use fails loudly if what
// it relies on is gone.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AuditError, internalsMoved, SUPPORTED } from '../errors';
import type { AnyFunction } from '../watch/built-ins';
import type { Mock } from '../watch/model';

export interface GlobalConfig {
  readonly reporters?: readonly (readonly [path: string, options: unknown])[];
}

export interface ProjectConfig {
  readonly cwd: string;
  readonly rootDir: string;
  readonly runner: string;
}

export interface Block {
  readonly name: string;
  readonly parent?: Block;
  readonly children: readonly (Block | Test)[];
}

export interface Test {
  readonly name: string;
  readonly parent: Block;
  readonly concurrent?: boolean;
  readonly failing?: boolean;
  readonly errors: readonly unknown[];
}

export interface CircusEvent {
  readonly name: string;
  readonly test?: Test;
  readonly hook?: object;
  readonly error?: unknown;
}

export interface CircusState {
  readonly rootDescribeBlock: Block;
}

export interface Environment {
  readonly global: Record<PropertyKey, unknown>;
  readonly moduleMocker: Record<string, AnyFunction | undefined> | null;
  handleTestEvent?: (event: CircusEvent, state: CircusState) => unknown;
}

export interface Runtime {
  requireActual(from: string, name: string): unknown;
}

export interface TestResult {
  readonly testFilePath: string;
  readonly numPassingTests: number;
  readonly numFailingTests: number;
  readonly numPendingTests: number;
  testExecError?: { message: string; stack: string | undefined };
  failureMessage?: string | null;
}

export type TestRunner = (
  globalConfig: GlobalConfig,
  config: ProjectConfig,
  environment: Environment,
  runtime: Runtime,
  testPath: string,
  ...rest: unknown[]
) => Promise<TestResult>;

export interface Circus {
  readonly run: TestRunner;
  /** Before 30.2, the bodies of all concurrent tests start with the file, beside the other tests. */
  readonly startsConcurrentTestsEarly: boolean;
}

function versionOf(require: NodeJS.Require, name: string): number[] {
  const { version } = require(`${name}/package.json`) as { version: string };
  return version.split('.').map(Number);
}

function runningMajor({ runner }: ProjectConfig): number | undefined {
  if (!/[\\/]jest-runner[\\/]/.test(runner)) return undefined;
  return versionOf(createRequire(runner), 'jest-runner')[0];
}

/** Follows the dependencies from `jest` down, since a package manager may hide them from the project. */
function requireOfCircus(start: string): NodeJS.Require | undefined {
  let require = createRequire(start);
  let isFound = false;
  for (const name of ['jest', '@jest/core', 'jest-config', 'jest-circus']) {
    try {
      require = createRequire(require.resolve(`${name}/package.json`));
      isFound = true;
    } catch {
      isFound = false;
    }
  }
  return isFound ? require : undefined;
}

/** Loads the jest-circus that belongs to the running Jest. */
export function loadCircus(config: ProjectConfig): Circus {
  const running = runningMajor(config);
  if (running !== undefined && running !== 29 && running !== 30)
    throw new AuditError(`This is Jest ${running}. ${SUPPORTED}`);
  for (const start of [join(config.cwd, '_'), join(config.rootDir, '_'), config.runner]) {
    const require = requireOfCircus(start);
    const [major = 0, minor = 0] = require ? versionOf(require, 'jest-circus') : [];
    if (!require || major !== (running ?? major)) continue;
    const loaded = require('jest-circus/runner') as TestRunner & { default?: TestRunner };
    return { run: loaded.default ?? loaded, startsConcurrentTestsEarly: major < 30 || minor < 2 };
  }
  throw internalsMoved('jest-circus was not found');
}

/** Replaces a method of the file's mocker. Every `jest` object made from now on uses the replacement. */
export function wrapMocker(
  { moduleMocker }: Environment,
  name: string,
  wrap: (method: AnyFunction) => AnyFunction,
): void {
  const method = moduleMocker?.[name];
  if (typeof method !== 'function') throw internalsMoved(`its mocker has no ${name}`);
  (moduleMocker as Record<string, unknown>)[name] = wrap(method);
}

/** Tells of every mock function that is made, the automocker's included. */
export function onMockMade(environment: Environment, hear: (mock: Mock) => void): void {
  wrapMocker(
    environment,
    '_makeComponent',
    (make) =>
      function (...args): unknown {
        const made = make.apply(this, args);
        if ((args[0] as { type?: string }).type === 'function') hear(made as Mock);
        return made;
      },
  );
}

/** Tells of a mock before each call is recorded, and when its record or its answers are looked up. */
export function onMockUsed(environment: Environment, hear: (mock: Mock) => void): void {
  for (const name of ['_ensureMockState', '_ensureMockConfig']) {
    wrapMocker(
      environment,
      name,
      (lookUp) =>
        function (mock): unknown {
          hear(mock as Mock);
          return lookUp.call(this, mock);
        },
    );
  }
}

/** A mock of a mocker of its own, which can be called without using up a number in `invocationCallOrder`. */
export function probeMocker({ moduleMocker }: Environment): Environment {
  const Mocker = moduleMocker?.constructor as unknown as new (global: unknown) => never;
  if (!moduleMocker) throw internalsMoved('its environment has no mocker');
  return { global: {}, moduleMocker: new Mocker(globalThis) };
}

export interface MatcherContext {
  readonly isNot?: boolean;
}

export type Matcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => unknown;

const IS_BUILT_IN = Symbol.for('$$jest-internal-matcher');

interface MatcherTable {
  readonly matchers: Record<string, Matcher & { [IS_BUILT_IN]?: boolean }>;
  readonly state: { readonly assertionCalls: number };
}

function matcherTable({ global }: Environment): MatcherTable {
  const table = global[Symbol.for('$$jest-matchers-object')] as Partial<MatcherTable> | undefined;
  if (table?.matchers?.toBe?.[IS_BUILT_IN] === undefined || !table.state)
    throw internalsMoved('its table of matchers was not found');
  return table as MatcherTable;
}

/** Replaces each of Jest's own matchers for which `wrap` gives another. `expect` reads them at each use. */
export function wrapMatchers(
  environment: Environment,
  wrap: (name: string, matcher: Matcher) => Matcher | undefined,
): void {
  const { matchers } = matcherTable(environment);
  for (const [name, matcher] of Object.entries(matchers)) {
    const wrapper = matcher[IS_BUILT_IN] && wrap(name, matcher);
    if (wrapper) matchers[name] = Object.defineProperty(wrapper, IS_BUILT_IN, { value: true });
  }
}

/** How many assertions the running test has made, its hooks included. */
export function assertionCount(environment: Environment): number {
  return matcherTable(environment).state.assertionCalls;
}

/** Tells when Jest is about to call a test's body or a hook. It reads the timeout just before. */
export function beforeNextCall(testOrHook: { timeout?: unknown }, hear: () => void): void {
  const { timeout } = testOrHook;
  const field = { configurable: true, enumerable: true };
  Object.defineProperty(testOrHook, 'timeout', {
    ...field,
    get(): unknown {
      Object.defineProperty(testOrHook, 'timeout', { ...field, value: timeout, writable: true });
      hear();
      return timeout;
    },
  });
}

/** The exports of those of the files that the test file has loaded. Before 30.4, ES modules are not found. */
export function loadedExports(runtime: Runtime, testPath: string, files: string[]): unknown[] {
  const module = runtime.requireActual(testPath, 'module') as typeof import('node:module');
  const { cache } = module.createRequire(testPath);
  return files.map((file): unknown => cache[file]?.exports);
}
