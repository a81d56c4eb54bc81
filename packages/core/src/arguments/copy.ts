import { types } from 'node:util';
import { identityOf } from '../host/identity';
import { shared } from '../platform/shared';
import { classSources, isPlainObject } from '../platform/values';

const originals = shared('originals', () => new WeakMap<object, object>());

/** The object that a recorded argument is a copy of, else the value itself. */
export function originalOf(value: unknown): unknown {
  return originals.get(value as object) ?? value;
}

const hasPrivateFields = (instance: object): boolean =>
  classSources(instance).some((source) =>
    /\.#[\p{ID_Start}$_]|[pP]rivateField|_class_private_field|__private/u.test(source),
  );

/** An empty or whole copy of an object's inner state, or undefined if that is out of reach. */
function shellOf(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  if (isPlainObject(value)) return {};
  if (types.isDate(value)) return new Date(Date.prototype.getTime.call(value));
  if (types.isArrayBuffer(value)) return value.slice(0);
  if (types.isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  if (types.isDataView(value)) {
    return new DataView(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
  }
  if (hasPrivateFields(value)) return undefined;
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  return Object.prototype.toString.call(value) === '[object Object]' ? {} : undefined;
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
    if (typeof value !== 'object' || value === null || identityOf(value) || types.isProxy(value))
      return value;
    if (copies.has(value)) return copies.get(value);
    const copy = shellOf(value);
    copies.set(value, copy ?? value);
    if (!copy) return value;
    originals.set(copy, value);
    unfilled.push([value, copy]);
    return copy;
  }

  function fill(source: object, copy: object): void {
    if (types.isMap(source) && types.isMap(copy)) {
      Map.prototype.forEach.call(source, (item, key) => copy.set(copyOf(key), copyOf(item)));
    } else if (types.isSet(source) && types.isSet(copy)) {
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
