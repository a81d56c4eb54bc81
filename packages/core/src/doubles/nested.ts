import { isCalledByTooling } from '../host/callers';
import { stamp } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import type { AnyFunction, Key } from '../platform/values';
import type { Members } from './members';

/** A runner takes a function with `calls.all` and `calls.count` for a Jasmine spy. */
export function isSpyProbe(key: Key, reader: AnyFunction): boolean {
  return key === 'calls' && isCalledByTooling(reader);
}

/** Makes a mock function an object of members as well. */
export function nest(mock: MockFunction, members: Members): void {
  const isOfFunction = (fn: AnyFunction, key: Key): boolean =>
    key in fn && !members.isSupplied(key);

  const get = asLibraryCode((fn: AnyFunction, key: Key, receiver: unknown): unknown => {
    if (isOfFunction(fn, key)) return Reflect.get(fn, key, receiver);
    return isSpyProbe(key, get) ? undefined : members.read(key, get);
  });
  const define = asLibraryCode((_: unknown, key: Key, field: PropertyDescriptor): boolean =>
    members.define(key, field, define),
  );
  const remove = asLibraryCode((_: unknown, key: Key): boolean => members.delete(key, remove));
  mock.members = members;
  mock.fn = new Proxy<AnyFunction>(mock.fn, {
    get,
    defineProperty: define,
    deleteProperty: remove,
    has: asLibraryCode((fn: AnyFunction, key: Key) => isOfFunction(fn, key) || members.has(key)),
    set: asLibraryCode((_: unknown, key: Key, value: unknown) => {
      members.write(key, value);
      return true;
    }),
  });
  stamp(mock.fn, mock);
}
