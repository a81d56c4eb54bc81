// Compares values without running any of the project's code. The runner's equality would run getters,
// Proxy traps and custom matchers a second time, and a test could notice. What cannot be compared this
// way counts as different.
import {
  create,
  dataProperty,
  getPrototypeOf,
  is,
  isArray,
  isNativeError,
  isObject,
  isProxy,
  keys,
} from './built-ins';

const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher');

/** Stands, in an outline, for an object whose content was not kept. */
const SOME_OBJECT = create(null) as object;

const MOST_DEPTH = 5;
const MOST_KEYS = 30;

interface AsymmetricMatcher {
  readonly sample: unknown;
  readonly inverse: boolean;
  asymmetricMatch(value: unknown): boolean;
}

function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isProxy(value)) return false;
  const prototype = getPrototypeOf(value) as object | null;
  return isArray(value) || prototype === null || getPrototypeOf(prototype) === null;
}

function hasFields(expected: object, actual: unknown, depth: number): boolean {
  const names = keys(expected);
  return (
    names.length <= MOST_KEYS &&
    names.every((key) => matches(dataProperty(expected, key), dataProperty(actual, key), depth + 1))
  );
}

function isAcceptedBy(matcher: AsymmetricMatcher, actual: unknown, depth: number): boolean {
  switch (dataProperty(dataProperty(matcher, 'constructor'), 'name')) {
    case 'Anything':
      return actual !== undefined && actual !== null;
    case 'Any':
      return !isProxy(actual) && matcher.asymmetricMatch(actual);
    case 'StringContaining':
      return typeof actual === 'string' && matcher.asymmetricMatch(actual);
    case 'StringMatching':
      // Unlike `test`, `search` leaves a global pattern's position alone.
      return (
        typeof actual === 'string' &&
        actual.search(matcher.sample as RegExp) >= 0 !== matcher.inverse
      );
    case 'ObjectContaining':
      return (
        !matcher.inverse && isPlain(matcher.sample) && hasFields(matcher.sample, actual, depth)
      );
    default:
      return false;
  }
}

/** Whether `actual` is what `expected` describes. It may hold the runner's asymmetric matchers. */
export function matches(expected: unknown, actual: unknown, depth = 0): boolean {
  if (is(expected, actual)) return true;
  if (!isObject(expected) || depth > MOST_DEPTH) return false;
  if (actual === SOME_OBJECT) return true;
  if (dataProperty(expected, '$$typeof') === ASYMMETRIC)
    return isAcceptedBy(expected as AsymmetricMatcher, actual, depth);
  if (isNativeError(expected) && isNativeError(actual))
    return (
      ['name', 'message'].every(
        (key) => dataProperty(expected, key) === dataProperty(actual, key),
      ) && hasFields(expected, actual, depth)
    );
  return (
    isPlain(expected) &&
    isPlain(actual) &&
    isArray(expected) === isArray(actual) &&
    keys(expected).length === keys(actual).length &&
    hasFields(expected, actual, depth)
  );
}

export function startsWith(call: readonly unknown[], expected: readonly unknown[]): boolean {
  return expected.every((value, index) => matches(value, call[index]));
}

/** A copy of a value's top level for `matches`. It keeps none of the test's objects alive. */
export function outlineOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (!isPlain(value) || isArray(value)) return SOME_OBJECT;
  const outline: Record<string, unknown> = {};
  for (const key of keys(value).slice(0, MOST_KEYS)) {
    const field = dataProperty(value, key);
    outline[key] = isObject(field) ? SOME_OBJECT : field;
  }
  return outline;
}

/** Whether a value says that nothing happened: nullish, false, zero, or an empty string or array. */
export function isNothing(value: unknown): boolean {
  return !value || (isPlain(value) && isArray(value) && value.length === 0);
}
