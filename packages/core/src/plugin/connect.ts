// Builds core's host from a runner's `expect` and mock function, which both runners shape alike.
import { stripVTControlCharacters } from 'node:util';
import { compareDoubles, compareUndefinedFields } from '../arguments/equality';
import { runner, type Host, type NativeMock, type RunnerTraits } from '../host/host';
import { identityOf } from '../host/identity';
import { lazyMatchers } from '../matchers/lazy';
import { shared } from '../platform/shared';

type Tester = (a: unknown, b: unknown) => boolean | undefined;

/** The `this` of a custom matcher. */
interface MatcherContext {
  readonly customTesters: Tester[];
  equals(a: unknown, b: unknown, testers: Tester[]): boolean;
  readonly utils: {
    readonly iterableEquality: Tester;
    readonly subsetEquality: Tester;
    stringify(value: unknown, maxDepth?: number, options?: unknown): string;
    diff(a: unknown, b: unknown, options: object): string | null | undefined;
  };
}

interface Expect {
  extend(matchers: object): void;
  addEqualityTesters(testers: Tester[]): void;
  addSnapshotSerializer(serializer: {
    test(value: unknown): boolean;
    serialize(value: unknown): string;
  }): void;
  getState(): { testPath?: string | undefined };
}

export interface Runner extends RunnerTraits {
  readonly expect: Expect;
  /** `jest.fn` or `vi.fn`. */
  makeNativeMock(): unknown;
  /** The last argument of `stringify` that keeps its text on one line, if it needs one. */
  readonly oneLine?: object;
  /** Those of our matchers that the runner has itself. */
  readonly ownMatchers: readonly string[];
}

// One of each for the process, since without isolation a runner keeps them from file to file.
const extras = shared('runner extras', () => ({
  tester: compareDoubles,
  serializer: {
    test: (value: unknown): boolean =>
      identityOf(value)?.kind === 'double' && identityOf(value)?.printed !== undefined,
    serialize: (value: unknown): string => identityOf(value)?.printed ?? '',
  },
}));

/**
 * A matcher's context holds the very equality that the runner's matchers use, with the user's
 * testers, and needs no import. Called as an asymmetric matcher, it counts as no assertion.
 */
function matcherContext(expect: Expect): MatcherContext {
  const contexts: MatcherContext[] = [];
  expect.extend({
    mockwrightContext(this: MatcherContext): object {
      contexts.push(this);
      return { pass: true, message: (): string => '' };
    },
  });
  (expect as unknown as { mockwrightContext(): { asymmetricMatch(value: unknown): boolean } })
    .mockwrightContext()
    .asymmetricMatch(undefined);
  return contexts[0] as MatcherContext;
}

// Keeps the hidden mock's own record small.
const MOST_BEACON_CALLS = 256;

/**
 * The runners keep their order of calls to themselves, and tell no foreign mock when mocks are
 * cleared. One hidden native mock, called along with each of ours, shows both.
 */
function beaconOf(makeNativeMock: () => unknown): Pick<Host, 'nextCallOrder' | 'wereMocksCleared'> {
  let beacon: NativeMock | undefined;
  let calls = 0;
  return {
    nextCallOrder(): number {
      beacon ??= makeNativeMock() as NativeMock;
      if (calls >= MOST_BEACON_CALLS) beacon.mockClear();
      beacon();
      const orders = beacon.mock.invocationCallOrder;
      calls = orders.length;
      return orders[calls - 1] ?? 0;
    },
    wereMocksCleared(): boolean {
      if (calls === 0 || beacon?.mock.calls.length !== 0) return false;
      calls = 0;
      return true;
    },
  };
}

export function connect(adapter: Runner): void {
  const { expect } = adapter;
  const context = matcherContext(expect);
  const { customTesters, utils } = context;
  if (!customTesters.includes(extras.tester)) {
    expect.addEqualityTesters([extras.tester]);
    expect.addSnapshotSerializer(extras.serializer);
  }
  expect.extend(
    Object.fromEntries(
      Object.entries(lazyMatchers).filter(([name]) => !adapter.ownMatchers.includes(name)),
    ),
  );

  const equals = (actual: unknown, expected: unknown): boolean =>
    context.equals(actual, expected, [...customTesters, utils.iterableEquality, askAboutUndefined]);
  const askAboutUndefined: Tester = (actual, expected) =>
    compareUndefinedFields(actual, expected, equals);

  runner.host = {
    ...adapter,
    ...beaconOf(() => adapter.makeNativeMock()),
    equals,
    hasSubset: (actual, subset) =>
      context.equals(actual, subset, [
        ...customTesters,
        utils.iterableEquality,
        utils.subsetEquality,
      ]),
    hasUserTesters: () => customTesters.length > 1,
    print: (value) => utils.stringify(value, undefined, adapter.oneLine),
    diff: (expected, actual) =>
      stripVTControlCharacters(
        utils.diff(expected, actual, { expand: false, contextLines: 2 }) ?? '',
      ),
    testPath: () => expect.getState().testPath,
  };
}
