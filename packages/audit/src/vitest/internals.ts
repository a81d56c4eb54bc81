// All that the audit needs of Vitest and that Vitest does not make public, in a worker and in the main
// process. Each use fails loudly if what it relies on is gone.
import { internalsMoved } from '../errors';
import type { AnyFunction } from '../watch/built-ins';

export interface Task {
  readonly type: string;
  readonly name: string;
  readonly mode: string;
  readonly suite?: Task;
  readonly tasks?: readonly Task[];
  readonly filepath?: string;
  readonly concurrent?: boolean;
  readonly fails?: boolean;
  readonly meta: Record<string, unknown>;
  readonly result?: {
    readonly state: string;
    readonly errors?: readonly { readonly message?: unknown }[];
  };
}

export type Methods = Record<string, AnyFunction | undefined>;
export type RunnerClass = new (config: unknown) => Methods;

/** The exports of `vitest`. */
export interface Api {
  readonly vi: Record<'fn' | 'spyOn' | 'clearAllMocks', AnyFunction> & {
    importActual(path: string): Promise<{ default: RunnerClass }>;
  };
  readonly chai: {
    readonly Assertion: { readonly prototype: Methods };
    readonly util: { flag(assertion: unknown, name: string): unknown };
  };
  readonly TestRunner?: RunnerClass;
}

/** What the reporter tells each worker. */
export interface Settings {
  /** The project's own test runner, if it has one. */
  readonly runner: string | undefined;
  /** The URL of Vitest's `dist` folder. */
  readonly distUrl: string;
}

export const SETTINGS_KEY = 'mockwright.audit';

interface ModuleTable extends Map<string, { exports?: unknown }> {
  readonly idToModuleMap?: ModuleTable;
}

const worker = globalThis as {
  __vitest_mocker__?: { spyModule?: Methods };
  __vitest_worker__?: {
    providedContext?: Record<string, unknown>;
    evaluatedModules?: ModuleTable;
    moduleCache?: ModuleTable;
  };
};

let loadedApi: Api | undefined;

export function api(): Api {
  if (!loadedApi) throw internalsMoved('its API was not loaded');
  return loadedApi;
}

/** Loads Vitest's API, and gives the class of the test runner that the project would use. */
export async function loadRunnerClass(): Promise<RunnerClass> {
  const settings = worker.__vitest_worker__?.providedContext?.[SETTINGS_KEY] as
    Settings | undefined;
  if (!settings) throw internalsMoved("the audit's settings did not reach the worker");
  // The audit may be installed outside the project, where `import 'vitest'` would find nothing.
  loadedApi = (await import(`${settings.distUrl}/index.js`)) as Api;
  if (settings.runner) return (await loadedApi.vi.importActual(settings.runner)).default;
  if (loadedApi.TestRunner) return loadedApi.TestRunner;
  // Before 4.1.
  const runners = (await import(`${settings.distUrl}/runners.js`)) as {
    VitestTestRunner: RunnerClass;
  };
  return runners.VitestTestRunner;
}

let wrappedSpyModule: Methods | undefined;

/** Replaces the function with which the automocker makes mocks: `spyOn` in 3, and another from 4 on. */
export function wrapAutomocker(wrap: (make: AnyFunction, isSpyOn: boolean) => AnyFunction): void {
  const mocker = worker.__vitest_mocker__;
  // There is none when Node itself loads the modules, with mocking of modules turned off.
  if (!mocker || (wrappedSpyModule && mocker.spyModule === wrappedSpyModule)) return;
  const { spyModule } = mocker;
  const name = spyModule?.createMockInstance ? 'createMockInstance' : 'spyOn';
  const make = spyModule?.[name];
  if (!make) throw internalsMoved("its automocker's functions were not found");
  mocker.spyModule = wrappedSpyModule = { ...spyModule, [name]: wrap(make, name === 'spyOn') };
}

/** Replaces a method of every assertion. A matcher that this version lacks is left out. */
export function wrapAssertion(name: string, wrap: (method: AnyFunction) => AnyFunction): void {
  const { prototype } = api().chai.Assertion;
  const method = Object.getOwnPropertyDescriptor(prototype, name)?.value as unknown;
  if (typeof method === 'function') prototype[name] = wrap(method as AnyFunction);
  else if (name === 'toHaveBeenCalledWith' || name === 'withTest')
    throw internalsMoved(`its assertions have no ${name}`);
}

/** Tells of each `expect(received)` in a test, and of each `.not` after one. */
export function onExpect(hear: (received: unknown, isNot: boolean) => void): void {
  const { Assertion, util } = api().chai;
  wrapAssertion(
    'withTest',
    (withTest) =>
      function (test): unknown {
        hear(util.flag(this, 'object'), false);
        return withTest.call(this, test);
      },
  );
  const field = Object.getOwnPropertyDescriptor(Assertion.prototype, 'not');
  if (!field?.get) throw internalsMoved('its assertions have no `not`');
  Object.defineProperty(Assertion.prototype, 'not', {
    ...field,
    get(): unknown {
      hear(util.flag(this, 'object'), true);
      return field.get?.call(this);
    },
  });
}

export interface AssertionState {
  readonly received: unknown;
  readonly isNegated: boolean;
  /** For `expect.soft`, the test that collects its failures. */
  readonly softTest: Task | undefined;
}

export function assertionState(assertion: unknown): AssertionState {
  const { util } = api().chai;
  return {
    received: util.flag(assertion, 'object'),
    isNegated: util.flag(assertion, 'negate') === true,
    softTest: util.flag(assertion, 'soft')
      ? (util.flag(assertion, 'vitest-test') as Task)
      : undefined,
  };
}

/**
 * Tells when a test's hooks have run and its body is next. No runner method does, but Vitest then looks
 * whether the runner has a `runTask`.
 */
export function beforeBodies(runner: Methods, hear: () => void): void {
  let { runTask } = runner;
  Object.defineProperty(runner, 'runTask', {
    configurable: true,
    get: () => (hear(), runTask),
    set: (value: AnyFunction | undefined) => (runTask = value),
  });
}

/** The exports of each module that the worker has loaded from a file whose path matches. */
export function loadedExports(path: RegExp): unknown[] {
  const { evaluatedModules, moduleCache } = worker.__vitest_worker__ ?? {};
  const modules = evaluatedModules?.idToModuleMap ?? moduleCache;
  if (!modules) throw internalsMoved('its table of modules was not found');
  return [...modules].flatMap(([id, { exports }]) => (path.test(id) ? [exports] : []));
}

export interface Project {
  readonly config: {
    runner?: string;
    readonly browser?: { readonly enabled?: boolean };
  };
  readonly tmpDir?: string;
  provide(key: string, value: unknown): void;
}

export interface Vitest {
  readonly version: string;
  readonly distPath: string;
  readonly _tmpDir?: string;
  readonly config: { readonly passWithNoTests?: boolean };
  readonly projects: readonly Project[];
}

export interface TestModule {
  readonly moduleId: string;
  readonly project: Project;
  readonly task: Task;
}

export function temporaryFoldersOf({ _tmpDir, projects }: Vitest): string[] {
  return [_tmpDir, ...projects.map(({ tmpDir }) => tmpDir)].flatMap((folder) => folder ?? []);
}

export function checkVitest({ distPath, projects }: Vitest): void {
  if (typeof distPath !== 'string' || !projects.every((project) => 'provide' in project))
    throw internalsMoved('its projects were not found');
}
