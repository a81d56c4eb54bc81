// Equality where no runner offers its own.
import { enumerableKeys, type Bag } from '../values';
import { kinds } from './kinds';

type Compare = (a: unknown, b: unknown) => boolean;

/** What an object holds beside its fields, as a value to compare. */
function contentOf(object: object): unknown {
  if (Array.isArray(object)) return object.length;
  if (kinds.isDate(object)) return object.getTime();
  if (kinds.isRegExp(object) || object instanceof URL) return String(object);
  if (kinds.isNativeError(object)) return [object.name, object.message, object.cause];
  if (kinds.isAnyArrayBuffer(object)) return new Uint8Array(object);
  if (kinds.isDataView(object))
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  const isBoxed = [Number, String, Boolean].some((type) => object instanceof type);
  return isBoxed ? object.valueOf() : undefined;
}

function membersOf(object: object): unknown[] {
  return kinds.isMap(object) || kinds.isSet(object) ? [...object] : [];
}

function matchInAnyOrder(actual: unknown[], expected: unknown[], compare: Compare): boolean {
  if (actual.length !== expected.length) return false;
  return actual.every((member) => {
    const at = expected.findIndex((other) => compare(member, other));
    return at >= 0 && expected.splice(at, 1).length > 0;
  });
}

/** @param open The pairs that are being compared, which a cycle comes back to. */
function areEqual(a: unknown, b: unknown, open: readonly [object, object][]): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (open.some(([left, right]) => left === a && right === b)) return true;
  // A DOM node has no fields, and all that sets it apart is out of reach.
  if (a instanceof EventTarget) return false;

  const compare: Compare = (left, right) => areEqual(left, right, [...open, [a, b]]);
  const keys = enumerableKeys(a);
  return (
    compare(contentOf(a), contentOf(b)) &&
    keys.length === enumerableKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && compare((a as Bag)[key], (b as Bag)[key])) &&
    matchInAnyOrder(membersOf(a), membersOf(b), compare)
  );
}

export function isDeepStrictEqual(actual: unknown, expected: unknown): boolean {
  return areEqual(actual, expected, []);
}
