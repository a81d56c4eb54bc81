import { builtInOf, haveSameBytes, isBytes } from '../host/built-ins';
import { identityOf, type Identity } from '../host/identity';
import { unwrapped } from '../host/wrappers';
import { isDeepStrictEqual, kinds } from '../platform';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { runner } from '../platform/state';
import { enumerableKeys, isObject, isPlainObject, type Bag } from '../platform/values';
import { matcherOf } from './matcher';

// In Jest's context, each read of a global costs more than the rest of a comparison.
const { is } = Object;

export function isAsymmetric(
  value: unknown,
): value is { asymmetricMatch(actual: unknown): boolean } {
  return isObject(value) && typeof (value as Bag).asymmetricMatch === 'function';
}

/**
 * The key by which a double is compared. A drop-in double has the same key as the object of values that it
 * was given.
 */
export function identityKey(value: unknown): unknown {
  return identityOf(value)?.holder ?? value;
}

/** An equality tester: a double equals only itself. */
export function compareDoubles(left: unknown, right: unknown): boolean | undefined {
  const [a, b] = [unwrapped(left), unwrapped(right)];
  const [first, second] = [identityOf(a), identityOf(b)];
  if (first?.kind !== 'double' && second?.kind !== 'double') return undefined;
  // A partial is a real instance, so it can still be compared with data.
  const isDecided = (first && second) || isFakeObject(first) || isFakeObject(second);
  return isDecided ? identityKey(a) === identityKey(b) : undefined;
}

/** Whether it is a double with no real instance behind it. */
export function isFakeObject(identity: Identity | undefined): boolean {
  return identity?.kind === 'double' && !identity.isReal;
}

/** The pairs that `compareUndefinedFields` is inside of. One that is met again is a cycle. */
const entered: [unknown, unknown][] = [];

/**
 * An equality tester. A runner may drop the fields that are `undefined` before it compares, so that
 * a matcher that accepts `undefined`, such as `arg.any()`, would never be asked about one.
 */
export function compareUndefinedFields(
  actual: unknown,
  expected: unknown,
  compareRest: (actual: unknown, expected: unknown) => boolean,
): boolean | undefined {
  const areLists =
    Array.isArray(actual) && Array.isArray(expected) && actual.length === expected.length;
  if (!areLists && !(isPlainObject(expected) && isRecord(actual))) return undefined;
  const [given, wanted] = [actual as Bag, expected as Bag];
  const keys = Object.keys(wanted).filter(
    (key) => matcherOf(wanted[key]) && given[key] === undefined,
  );
  if (keys.length === 0) return undefined;
  if (entered.some(([a, b]) => a === actual && b === expected)) return true;

  const settled = Object.fromEntries(keys.map((key) => [key, true]));
  entered.push([actual, expected]);
  try {
    return (
      keys.every((key) => matcherOf(wanted[key])?.asymmetricMatch(undefined)) &&
      compareRest({ ...given, ...settled }, { ...wanted, ...settled })
    );
  } finally {
    entered.pop();
  }
}

/** An equality tester for the built-ins that are compared by their content. */
export function compareBuiltIns(
  actual: unknown,
  expected: unknown,
  compareContent: (actual: unknown, expected: unknown) => boolean,
): boolean | undefined {
  if (typeof expected !== 'object' || isAsymmetric(actual)) return undefined;
  // The runners take seconds over a large buffer. They differ on whether its class counts.
  if (isBytes(actual) && isBytes(expected))
    return (
      haveSameBytes(actual, expected) && (actual.constructor === expected.constructor || undefined)
    );
  const wanted = builtInOf(expected);
  if (wanted === undefined) return undefined;
  const got = builtInOf(actual);
  if (actual === expected) return true;
  return (
    got?.type === wanted.type &&
    !got.hasBody &&
    !wanted.hasBody &&
    compareContent(got.content, wanted.content)
  );
}

/** An equality tester for `arg.like`. An instance with no fields would otherwise accept any object. */
export function compareFieldless(actual: unknown, expected: unknown): boolean | undefined {
  const isFieldless =
    typeof expected === 'object' &&
    expected !== null &&
    !isPlainObject(expected) &&
    !identityOf(expected) &&
    !isAsymmetric(expected) &&
    enumerableKeys(expected).length === 0;
  return isFieldless ? equals(actual, expected) : undefined;
}

/** An equality tester that adds to a runner's strict comparison: classes count, and matchers do not. */
export function compareStrictly(actual: unknown, expected: unknown): boolean | undefined {
  if (!isObject(actual) || !isObject(expected)) return undefined;
  if (actual === expected) return true;
  const ofDoubles = compareDoubles(actual, expected);
  if (ofDoubles !== undefined) return ofDoubles;
  if (actual.constructor !== expected.constructor) return false;
  if (ArrayBuffer.isView(expected)) return undefined;
  const isMatcher = (key: string): boolean => {
    const [given, wanted] = [(actual as Bag)[key], (expected as Bag)[key]];
    return given !== wanted && (isAsymmetric(given) || isAsymmetric(wanted));
  };
  return Object.keys(expected).some(isMatcher) ? false : undefined;
}

/** The equality of the runner's `toHaveBeenCalledWith`. */
export function equals(actual: unknown, expected: unknown): boolean {
  const { host } = runner;
  if (!host?.hasUserTesters()) {
    if (!isObject(expected) && !isObject(actual)) return is(actual, expected);
    if (actual === expected && !isAsymmetric(expected)) return true;
  }
  return host ? host.equals(actual, expected) : compare(actual, expected, false, []);
}

/** The comparison of the runner's `toMatchObject`. */
export function hasSubset(actual: unknown, subset: unknown): boolean {
  if (!isObject(actual)) return false;
  return runner.host?.hasSubset(actual, subset) ?? compare(actual, subset, true, []);
}

/**
 * For use with no plugin. Node's equality decides, but it knows neither matchers nor doubles, so
 * arrays and objects are opened here to find them.
 */
function compare(
  actual: unknown,
  expected: unknown,
  subset: boolean,
  open: [object, object][],
): boolean {
  if (isAsymmetric(expected))
    return callUserCode(() => expected.asymmetricMatch(actual)) as boolean;
  if (is(actual, expected)) return true;
  if (!isObject(actual) || !isObject(expected)) return false;
  const ofDoubles = compareDoubles(actual, expected);
  if (ofDoubles !== undefined && !(subset && !identityOf(expected))) return ofDoubles;

  const ofBuiltIns = compareBuiltIns(actual, expected, (a, b) => compare(a, b, false, []));
  if (ofBuiltIns !== undefined) return ofBuiltIns;

  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false;
  } else if (!(subset && isPlainObject(expected)) && !(isRecord(actual) && isRecord(expected))) {
    return isStrictlyEqual(actual, expected);
  }
  if (open.some(([a, b]) => a === actual && b === expected)) return true;

  open.push([actual, expected]);
  const keys = new Set([...enumerableKeys(expected), ...(subset ? [] : enumerableKeys(actual))]);
  const isEqual = [...keys].every(
    (key) =>
      (!subset || key in actual) &&
      compare(readUserProperty(actual, key), readUserProperty(expected, key), subset, open),
  );
  open.pop();
  return isEqual;
}

/** For use with no plugin: Node's strict equality, which by itself takes any two doubles for equal. */
export function isStrictlyEqual(
  actual: unknown,
  expected: unknown,
  open: readonly [object, object][] = [],
): boolean {
  return isDeepStrictEqual(actual, expected) && haveSameDoubles(actual, expected, open);
}

/** Whether two values that are otherwise equal hold the same doubles in the same places. */
function haveSameDoubles(a: unknown, b: unknown, open: readonly [object, object][]): boolean {
  if (a === b || !isObject(a) || !isObject(b) || ArrayBuffer.isView(a)) return true;
  const ofDoubles = compareDoubles(a, b);
  if (ofDoubles !== undefined) return ofDoubles;
  if (open.some(([left, right]) => left === a && right === b)) return true;

  const inside: [object, object][] = [...open, [a, b]];
  const [members, others] = [membersOf(a), membersOf(b)];
  return (
    enumerableKeys(a).every((key) => haveSameDoubles((a as Bag)[key], (b as Bag)[key], inside)) &&
    members.every((member) => {
      const at = others.findIndex((other) => isStrictlyEqual(member, other, inside));
      return at >= 0 && others.splice(at, 1).length > 0;
    })
  );
}

function membersOf(object: object): unknown[] {
  return kinds.isMap(object) || kinds.isSet(object) ? [...object] : [];
}

/** An object that is no more than its fields: a literal, or an instance of an ordinary class. */
export function isRecord(value: unknown): value is Bag {
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    !(Symbol.iterator in (value as object))
  );
}
