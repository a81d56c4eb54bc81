// Finds the native mocks among a module's exports.
import { printKey } from '../failures/print';
import { isNativeMock } from '../host/host';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { readUserProperty } from '../platform/library-code';
import {
  findDescriptor,
  GLOBAL,
  inheritedKeys,
  isObject,
  ownValue,
  type Key,
} from '../platform/values';

const DEEPEST = 8;

function isNamespace(object: object): boolean {
  return (
    kinds.isModuleNamespaceObject(object) ||
    ownValue(object, Symbol.toStringTag) === 'Module' ||
    ownValue(object, '__esModule') === true
  );
}

/** No getter runs but a namespace's, which is how compilers export a name. */
function membersOf(object: object, isRoot: boolean): [Key, unknown][] {
  const isMock = isNativeMock(object);
  const readsGetters = !isMock && (isRoot || isNamespace(object));
  const isIgnored = (key: Key): boolean =>
    typeof object === 'function'
      ? typeof key === 'symbol' ||
        key === 'mock' ||
        key === '_protoImpl' ||
        (key === 'prototype' && !isMock)
      : key === 'constructor';
  // `default` goes last, since it often repeats the named exports.
  const keys = (
    typeof object === 'function' || readsGetters ? Reflect.ownKeys(object) : inheritedKeys(object)
  )
    .filter((key) => !isIgnored(key))
    .sort((a, b) => Number(a === 'default') - Number(b === 'default'));
  return keys.map((key) => {
    try {
      return [
        key,
        readsGetters ? readUserProperty(object, key) : findDescriptor(object, key)?.value,
      ];
    } catch {
      // In a cycle of imports, an export may not be ready.
      return [key, undefined];
    }
  });
}

/** Each native mock, and each double or mock function of ours, with the shortest path to it. */
export function mocksIn(namespace: object): Map<object, string> {
  const found = new Map<object, string>();
  const visited = new Set([namespace]);
  const queue: [object: object, path: string, depth: number][] = [[namespace, '', 0]];
  for (const [object, path, depth] of queue) {
    if (identityOf(object) || isNativeMock(object)) found.set(object, path);
    if (identityOf(object) || depth >= DEEPEST || ArrayBuffer.isView(object)) continue;
    for (const [key, value] of membersOf(object, depth === 0)) {
      if (!isObject(value) || visited.has(value) || value === GLOBAL) continue;
      visited.add(value);
      // Somebody else's proxy may do anything when it is read.
      if (identityOf(value) || !kinds.isProxy(value))
        queue.push([value, path + printKey(key), depth + 1]);
    }
  }
  return found;
}
