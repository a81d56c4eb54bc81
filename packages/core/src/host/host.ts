import { shared } from '../platform/shared';
import type { AnyFunction } from '../platform/values';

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
  mockClear(): unknown;
  mockReset(): unknown;
  mockRestore(): unknown;
}

/** What differs from one runner to the next. */
export interface RunnerTraits {
  /** The name of the runner's helper object, for messages. */
  readonly helper: 'jest' | 'vi';
  /** Files of the runner and of the packages that it calls while a test runs. */
  readonly runnerFiles: RegExp;
  /** Files that load and compile modules, through any number of other packages. */
  readonly loaderFiles: RegExp;
  /** Whether the runner's matchers read `mock.settledResults`. */
  readonly readsSettledResults: boolean;
  /** The code that a native mock runs when it has no implementation, such as a spy's original. */
  codeBehind?(
    native: NativeMock,
    setImplementation: NativeMock['mockImplementation'],
    ours: AnyFunction,
  ): AnyFunction | undefined;
  /** Keeps an implementation in force where `resetAllMocks` would drop it. Returns the undo. */
  pin?(native: NativeMock, implementation: AnyFunction): () => void;
}

/** All that core asks of a runner. */
export interface Host extends RunnerTraits {
  equals(actual: unknown, expected: unknown): boolean;
  /** The comparison of `toMatchObject`. */
  hasSubset(actual: unknown, subset: unknown): boolean;
  /** Whether the user has added equality testers, which may overrule `Object.is`. */
  hasUserTesters(): boolean;
  print(value: unknown): string;
  diff(expected: string, actual: string): string;
  /** The next number in the order of calls that native mocks keep. */
  nextCallOrder(): number;
  /** Whether the runner has cleared its mocks since this was last asked. */
  wereMocksCleared(): boolean;
  testPath(): string | undefined;
}

export const runner = shared('runner', (): { host: Host | undefined } => ({ host: undefined }));

export function isNativeMock(value: unknown): value is NativeMock {
  const candidate = value as { _isMockFunction?: unknown; mock?: { calls?: unknown } };
  return (
    typeof value === 'function' &&
    candidate._isMockFunction === true &&
    Array.isArray(candidate.mock?.calls)
  );
}
