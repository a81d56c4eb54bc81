// A drop-in double keeps its members, as the peers do, in the object of values that it was given.
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import {
  classSources,
  isObject,
  isPlainObject,
  ownValue,
  usesPrivateMembers,
  type Key,
} from '../platform/values';

/** Dates, Maps, promises and the like would not work behind a proxy. */
function canBePartial(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || identityOf(value)) return false;
  if (Array.isArray(value)) return true;
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return isPlainObject(value) || !classSources(value).some(usesPrivateMembers);
}

/** Puts what `makePart` gives in place of each object among the values, at any depth. */
export function makePartial(root: object, makePart: (value: object, path: Key[]) => object): void {
  let parts: Map<object, object> | undefined;
  const unvisited: [holder: object, path: Key[]][] = [[root, []]];
  for (const [holder, path] of unvisited) {
    // What is behind another library's proxy is that library's.
    if (kinds.isProxy(holder)) continue;
    for (const key of Object.keys(holder)) {
      const value = ownValue(holder, key);
      if (!canBePartial(value)) continue;
      parts ??= new Map();
      if (!parts.has(value)) {
        parts.set(value, makePart(value, [...path, key]));
        unvisited.push([value, [...path, key]]);
      }
      Reflect.set(holder, key, parts.get(value));
    }
  }
}

/** The functions and doubles in a holder, and in the partial values below it. */
export function heldBy(root: object): unknown[] {
  if (identityOf(root)?.kind === 'double') return [root];
  const found: unknown[] = [];
  const holders = new Set([root]);
  for (const holder of holders) {
    for (const key of Reflect.ownKeys(holder)) {
      const value = ownValue(holder, key);
      if (!isObject(value)) continue;
      const identity = identityOf(value);
      if (identity?.kind === 'part') holders.add(identity.holder as object);
      else if (identity ?? typeof value === 'function') found.push(value);
    }
  }
  return found;
}
