import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { state } from '../platform/state';
import { classSources, isPlainObject, ownValue, usesPrivateMembers } from '../platform/values';
import { isAsymmetric } from './equality';
import { like } from './like';
import { matcherOf } from './matcher';

const originals = (state.originals ??= new WeakMap());

/** The object that a recorded argument is a copy of, else the value itself. */
export function originalOf(value: unknown): unknown {
  return originals.get(value as object) ?? value;
}

/** A new object of the same kind, with any built-in state copied. Undefined if that state cannot be read. */
function shellOf(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  if (isPlainObject(value)) return {};
  if (kinds.isDate(value)) return new Date(Date.prototype.getTime.call(value));
  if (kinds.isArrayBuffer(value)) return value.slice(0);
  if (kinds.isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  if (kinds.isDataView(value)) {
    return new DataView(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
  }
  if (classSources(value).some(usesPrivateMembers)) return undefined;
  if (kinds.isMap(value)) return new Map();
  if (kinds.isSet(value)) return new Set();
  return Object.prototype.toString.call(value) === '[object Object]' ? {} : undefined;
}

function reachableShellOf(value: object): object | undefined {
  try {
    // A matcher with no sample may be a captor, which must be the one that the test holds.
    return isAsymmetric(value) && !ownValue(value, 'sample') ? undefined : shellOf(value);
  } catch {
    // A detached buffer, say. The call must still be recorded, and meet its rules.
    return undefined;
  }
}

/**
 * Copies arguments as they are now. Functions, doubles, and objects whose state cannot be reached
 * (`#private` fields, promises, errors, sockets) keep their identity. Getters are not run.
 *
 * @param copies Gets each original with its copy.
 */
export function copyArguments(args: readonly unknown[], copies: Map<unknown, unknown>): unknown[] {
  // A work list, not recursion, so that depth is no limit.
  const unfilled: [source: object, copy: object][] = [];

  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const some = matcherOf(value)?.some;
    if (some) return like(copyOf(some) as object, matcherOf(value)?.type);
    if (identityOf(value) || kinds.isProxy(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const copy = reachableShellOf(value);
    copies.set(value, copy ?? value);
    if (!copy) return value;
    originals.set(copy, value);
    unfilled.push([value, copy]);
    return copy;
  }

  function fill(source: object, copy: object): void {
    if (kinds.isMap(source) && kinds.isMap(copy)) {
      Map.prototype.forEach.call(source, (item, key) => copy.set(copyOf(key), copyOf(item)));
    } else if (kinds.isSet(source) && kinds.isSet(copy)) {
      Set.prototype.forEach.call(source, (item) => copy.add(copyOf(item)));
    }
    for (const key of ArrayBuffer.isView(source) ? [] : Reflect.ownKeys(source)) {
      const field = Object.getOwnPropertyDescriptor(source, key) ?? {};
      if ('value' in field) field.value = copyOf(field.value);
      Object.defineProperty(copy, key, field);
    }
    Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null);
  }

  const copied = args.map(copyOf);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) fill(...next);
  return copied;
}
