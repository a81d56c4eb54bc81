import type { Caller } from '../platform/trace';
import type { AnyFunction } from '../platform/values';
import type { Block } from '../sandbox/blocks';

/** The part of `jest.fn()` and `vi.fn()` that the two have in common. */
export interface NativeMock {
  (...args: unknown[]): unknown;
  readonly prototype: unknown;
  readonly mock: {
    readonly calls: unknown[][];
    readonly results: { type: string; value?: unknown }[];
    readonly contexts: unknown[];
    readonly invocationCallOrder: number[];
  };
  getMockName(): string;
  getMockImplementation(): AnyFunction | undefined;
  mockImplementation(implementation: AnyFunction | undefined): unknown;
  mockImplementationOnce(implementation: AnyFunction | undefined): unknown;
  withImplementation(implementation: AnyFunction | undefined, callback: () => unknown): unknown;
  mockClear(): unknown;
  mockReset(): unknown;
  mockRestore(): unknown;
}

/** A native mock while a mock function of ours is its implementation. */
export interface Takeover {
  /** What it would have run. */
  realCode(): AnyFunction | undefined;
  /** Undoes the takeover, and nothing else. */
  giveBack(): void;
}

/** What `clearAllMocks()` and `resetAllMocks()` do. */
export type ClearAll = 'clear' | 'reset';

/** Runners keep their order of calls private, and do not tell other mocks when all mocks are cleared. */
export interface MockWatcher {
  /** The next number in the order of calls that native mocks keep. It reports any pending clear first. */
  nextCallOrder(): number;
  /** Reports a `clearAllMocks()` or `resetAllMocks()` that has not been reported yet. */
  flush(): void;
}

export interface Spying {
  /** Where it looks for its own state, just before it wraps the function. */
  readonly stateKey: symbol;
  /** Hidden members of the `mock` property. */
  readonly record: PropertyDescriptorMap;
}

/** All that core asks of a runner's `expect` and mock functions. */
export interface Host {
  /** The name of the runner's helper object, for messages. */
  readonly helper: 'jest' | 'vi';
  readonly mocks: MockWatcher;

  equals(actual: unknown, expected: unknown): boolean;
  /** Compares classes and `undefined` fields too, and asks no matcher and no tester of the user's. */
  equalsStrictly(actual: unknown, expected: unknown): boolean;
  /** The comparison of `toMatchObject`. */
  hasSubset(actual: unknown, subset: unknown): boolean;
  /** Whether the user has added equality testers, which may overrule `Object.is`. */
  hasUserTesters(): boolean;
  print(value: unknown): string;
  diff(expected: string, actual: string): string;

  /** The name given with `mockName`, else that of the function in a mocked module. */
  nameOf(native: NativeMock): string;
  /** @param called Runs at each call to the native mock, under a runner where a call could bypass us. */
  readonly takeOver: (native: NativeMock, ours: AnyFunction, called: () => void) => Takeover;
  /** Those of a module's mocks that have code behind them, from a factory or from `spy: true`. */
  withRealCode(natives: readonly NativeMock[]): NativeMock[];
  /** Whether the runner's matchers read `mock.settledResults`. */
  readonly readsSettledResults: boolean;
  /** Whether a `mock` record goes on showing calls after the mock was cleared. */
  readonly keepsRecord: boolean;
  /** Whether the recorded result of `new` is the instance, where the implementation returns no object. */
  readonly recordsInstanceAsResult: boolean;
  /** Whether `new` on a native mock uses `new` on its implementation. */
  readonly constructsImplementations: boolean;
  /** Whether `getMockImplementation()` gives a queued answer before the persistent one. */
  readonly showsQueuedAnswer: boolean;
  /** Where the library that `mockwright/extended` stands in for differs from one runner to the next. */
  readonly peer: {
    /** Whether it compares objects by value, so that a newer equal one beats an older matcher. */
    readonly comparesByValue: boolean;
    /** What its doubles are in the snapshots that suites have stored, if it can make any. */
    readonly snapshot?: string;
  };
  /** What a runner that wraps any mock function in a spy of its own expects to find on it. */
  readonly spying?: Spying | undefined;
  /** Whether these frames are comparing values with no regard to equality testers. */
  isComparing?(callers: readonly Caller[]): boolean;
}

/** All that core asks of any runner, one with no `expect` included. */
export interface RunnerTraits {
  /** Files of the runner and of the packages that it calls while a test runs. */
  readonly runnerFiles: RegExp;
  /** Files that resolve and compile modules, through any number of other packages. */
  readonly compilerFiles?: RegExp;
  /** Objects that the runner works with while a test runs, as it does with built-ins. */
  readonly runnerObjects?: readonly object[];
  /** Whether a frame of the runner's only passes on a call, as native mocks and fake timers do. */
  isRelay?(caller: Caller): boolean;
  /**
   * Whether a test's whole body may be wrapped in `sandbox()`, as was needed before this runner had a
   * plugin.
   */
  readonly hasWrappedTests?: boolean;
  /** Whether these frames, nearest first, are a `toThrow` matcher that calls the user's function. */
  isThrowMatcher?(callers: readonly Caller[]): boolean;
  testPath(): string | undefined;
  /** The `describe` block whose body is running, under a runner that gives it no async context. */
  blockBeingDeclared?(): Block | undefined;
  /** Fails the run for what happened after a file's end. It has been printed. */
  failRun(error: Error): void;
}

export function isNativeMock(value: unknown): value is NativeMock {
  const candidate = value as { _isMockFunction?: unknown; mock?: { calls?: unknown } };
  return (
    typeof value === 'function' &&
    candidate._isMockFunction === true &&
    Array.isArray(candidate.mock?.calls)
  );
}
