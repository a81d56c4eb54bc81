// `localStorage` takes whatever is defined on it for an item. happy-dom's is the exception: it binds
// each method when that is first read, and keeps the copy as a property that it does not show.
import { isNativeMock } from '../host/host';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { readUserProperty } from '../platform/library-code';
import {
  className,
  findDescriptor,
  hidden,
  isObject,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';

export function isStorage(object: object): boolean {
  const isExotic = kinds.isProxy(object) || (object as Bag)[Symbol.toStringTag] === 'Storage';
  return isExotic && !identityOf(object) && className(object) === 'Storage';
}

/** The copy of a method that a storage keeps out of sight, if it does. */
export function hiddenCopy(object: object, key: Key): PropertyDescriptor | undefined {
  // A browser cannot tell a proxy, but no ordinary object gives another method than it inherits.
  if (identityOf(object) || className(object) !== 'Storage' || Object.hasOwn(object, key))
    return undefined;
  const inherited: unknown = findDescriptor(object, key)?.value;
  if (typeof inherited !== 'function') return undefined;
  const copy = readUserProperty(object, key);
  return typeof copy === 'function' && copy !== inherited ? hidden(copy) : undefined;
}

function globalStorages(): object[] {
  try {
    return ['localStorage', 'sessionStorage']
      .map((name) => readUserProperty(globalThis, name))
      .filter(isObject);
  } catch {
    // A page with no origin has none.
    return [];
  }
}

/** Makes the global storages look a method up at each call, so that a patch of their class meets them. */
export function unbindCopies(prototype: object, key: Key): void {
  if (!Object.hasOwn(prototype, 'constructor') || className(prototype) !== 'Storage') return;
  for (const storage of globalStorages()) {
    if (Object.getPrototypeOf(storage) !== prototype) continue;
    const copy: unknown = hiddenCopy(storage, key)?.value;
    if (copy === undefined || identityOf(copy) || isNativeMock(copy)) continue;
    const method = (...args: unknown[]): unknown =>
      ((prototype as Bag)[key] as AnyFunction).apply(storage, args);
    Reflect.defineProperty(storage, key, hidden(method));
  }
}
