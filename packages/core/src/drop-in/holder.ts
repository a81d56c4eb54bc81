// A drop-in double keeps its members, as the peers do, in the object of values that it was given.
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { shared } from '../platform/shared';
import {
  classSources,
  isObject,
  isPlainObject,
  ownValue,
  usesPrivateMembers,
  type Key,
} from '../platform/values';
import { undoBeforeNextFile } from '../sandbox/lasting';

const written = shared('written', () => new WeakMap<object, Set<Key>>());

/** Notes that a key is about to hold what was assigned, which stays just as it is. */
export function noteWrite(holder: object, key: Key, outlivesTests: boolean): void {
  const keys = written.get(holder) ?? new Set();
  if (keys.has(key)) return;
  written.set(holder, keys.add(key));
  if (!outlivesTests) return;
  const before = Object.getOwnPropertyDescriptor(holder, key);
  undoBeforeNextFile(() => {
    keys.delete(key);
    if (before) Reflect.defineProperty(holder, key, before);
    else Reflect.deleteProperty(holder, key);
  });
}

/** Dates, Maps, promises and the like would not work behind a proxy. */
function canBePartial(value: object): boolean {
  if (Array.isArray(value)) return true;
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return isPlainObject(value) || !classSources(value).some(usesPrivateMembers);
}

/** Whether a value was among those given, and so has mock functions for its missing members. */
export function isPartial(holder: object, key: Key, value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    !identityOf(value) &&
    !written.get(holder)?.has(key) &&
    ownValue(holder, key) === value &&
    canBePartial(value)
  );
}

/** The functions and doubles in a holder, and in the partial values below it. */
export function heldBy(root: object): unknown[] {
  const found: unknown[] = [];
  const holders = new Set([root]);
  for (const holder of holders) {
    if (identityOf(holder)?.kind === 'double') found.push(holder);
    else if (holder === root || !kinds.isProxy(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        const value = ownValue(holder, key);
        if (!isObject(value) || (key === 'prototype' && typeof holder === 'function')) continue;
        const identity = identityOf(value);
        if (identity?.kind === 'part') holders.add(identity.holder as object);
        else if (identity ?? typeof value === 'function') found.push(value);
        else if (isPartial(holder, key, value)) holders.add(value);
      }
    }
  }
  return found;
}
