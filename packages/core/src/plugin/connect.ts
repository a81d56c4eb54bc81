// Builds core's host from a runner's `expect`, which both runners shape alike.
import {
  compareBuiltIns,
  compareDoubles,
  compareFieldless,
  compareStrictly,
  compareUndefinedFields,
  equals,
  isFakeObject,
} from '../arguments/equality';
import { clearAll } from '../calls/clear-all';
import { withoutColours } from '../failures/print';
import type { ClearAll, Host, MockWatcher } from '../host/host';
import { identityOf } from '../host/identity';
import { unwrapped } from '../host/wrappers';
import { isLibraryLoaded } from '../ledger/wording';
import { lazyMatchers } from '../matchers/lazy';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { activity, runner, state } from '../platform/state';
import { isObject } from '../platform/values';

type Tester = (a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** The `this` of a custom matcher. */
interface MatcherContext {
  readonly customTesters: Tester[];
  readonly equals: (a: unknown, b: unknown, testers: Tester[], isStrict?: boolean) => boolean;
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
}

type FromExpect = 'equals' | 'equalsStrictly' | 'hasSubset' | 'hasUserTesters' | 'print' | 'diff';

export interface Runner extends Omit<Host, FromExpect | 'mocks'> {
  readonly expect: Expect;
  /** Called once for all the files that share globals. It should make nothing until it is used. */
  watchMocks(notify: (kind: ClearAll) => void): MockWatcher;
  /** The last argument of `stringify` that keeps its text on one line, if it needs one. */
  readonly oneLine?: object;
  /** Those of our matchers that the runner has itself. */
  readonly ownMatchers: readonly string[];
}

/**
 * A double equals only itself. But `toMatchObject` brings a tester of its own, after this one, and
 * that may read a double's values.
 */
function testDoubles(
  context: unknown,
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  const result = compareDoubles(a, b);
  if (result !== false || identityOf(unwrapped(b)) || !isObject(b)) return result;
  return askLaterTesters(context, a, b, testers, testers) ?? false;
}

/** In our own comparisons, some built-ins count by their content, unless a tester of the user's decides. */
function testBuiltIns(
  context: unknown,
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  const result = activity.isComparing ? compareBuiltIns(a, b, equals) : undefined;
  if (result === undefined) return undefined;
  return askLaterTesters(context, a, b, extras.userTesters, testers) ?? result;
}

function askLaterTesters(
  context: unknown,
  a: unknown,
  b: unknown,
  among: Tester[],
  testers: Tester[],
): boolean | undefined {
  for (const tester of among.slice(among.indexOf(extras.tester) + 1)) {
    const result = callUserCode(tester, context, [a, b, testers]) as boolean | undefined;
    if (result !== undefined) return result;
  }
  return undefined;
}

const testObjects = asLibraryCode(function (
  this: unknown,
  a: unknown,
  b: unknown,
  testers: Tester[] = [],
) {
  return testDoubles(this, a, b, testers) ?? testBuiltIns(this, a, b, testers);
});

/** Every comparison in every test passes through here, so it returns at once for most. */
function testEquality(
  this: unknown,
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (!isLibraryLoaded() || (!isObject(a) && !isObject(b))) return undefined;
  return testObjects.call(this, a, b, testers);
}

function snapshotOf(value: unknown): string | undefined {
  const identity = identityOf(value);
  if (!identity?.holder) return isFakeObject(identity) ? identity?.printed : undefined;
  return 'toJSON' in identity.holder ? undefined : runner.host?.peer.snapshot;
}

export interface ExpectAdditions {
  readonly tester: Tester;
  /** The runner's list of added testers, which has ours too. */
  userTesters: Tester[];
  readonly serializer: Parameters<Expect['addSnapshotSerializer']>[0];
}

// These are shared, because without isolation a runner keeps them from file to file.
const extras: ExpectAdditions = (state.expectAdditions ??= {
  tester: testEquality,
  userTesters: [],
  serializer: {
    test: asLibraryCode((value: unknown): boolean => snapshotOf(value) !== undefined),
    serialize: asLibraryCode((value: unknown): string => snapshotOf(value) ?? ''),
  },
});

/**
 * A matcher's context holds the very equality that the runner's matchers use, with the user's
 * testers, and needs no import. Called as an asymmetric matcher, it counts as no assertion.
 */
function matcherContext(expect: Expect, matchers: object): MatcherContext {
  const contexts: MatcherContext[] = [];
  expect.extend({
    ...matchers,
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

export function connect(adapter: Runner): void {
  const { expect } = adapter;
  const context = matcherContext(
    expect,
    Object.fromEntries(
      Object.entries(lazyMatchers).filter(([name]) => !adapter.ownMatchers.includes(name)),
    ),
  );
  const { customTesters, utils } = context;
  if (!customTesters.includes(extras.tester)) {
    expect.addEqualityTesters([extras.tester]);
    expect.addSnapshotSerializer(extras.serializer);
  }

  // Getters, matchers and testers of the user's run in a comparison.
  const compare = (...args: Parameters<MatcherContext['equals']>): boolean => {
    const { isComparing } = activity;
    activity.isComparing = true;
    try {
      return callUserCode(context.equals, context, args) as boolean;
    } finally {
      activity.isComparing = isComparing;
    }
  };
  const askAboutUndefined: Tester = asLibraryCode((actual, expected) =>
    compareUndefinedFields(actual, expected, equals),
  );
  const askAboutFieldless: Tester = asLibraryCode(compareFieldless);
  const strictTesters = [
    asLibraryCode(compareStrictly),
    asLibraryCode((actual: unknown, expected: unknown) =>
      compareBuiltIns(actual, expected, equals),
    ),
    utils.iterableEquality,
  ];
  extras.userTesters = customTesters;

  runner.host = {
    ...adapter,
    mocks: (state.mockWatcher ??= adapter.watchMocks(asLibraryCode(clearAll))),
    equals: (actual, expected) =>
      compare(actual, expected, [...customTesters, utils.iterableEquality, askAboutUndefined]),
    equalsStrictly: (actual, expected) => compare(actual, expected, strictTesters, true),
    hasSubset: (actual, subset) =>
      compare(actual, subset, [
        ...customTesters,
        utils.iterableEquality,
        askAboutFieldless,
        utils.subsetEquality,
      ]),
    hasUserTesters: () => customTesters.length > 1,
    print: (value) => utils.stringify(value, undefined, adapter.oneLine),
    diff: (expected, actual) =>
      withoutColours(utils.diff(expected, actual, { expand: false, contextLines: 2 }) ?? ''),
  };
}
