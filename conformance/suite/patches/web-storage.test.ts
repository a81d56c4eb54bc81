// Patches of web storage, which takes what is defined on it for an item.
import { callsOf, getter, mock, patch, sandbox, when } from 'mockwright';
import { messageOf } from '../../support/helpers';
import { afterEach, describe, expect, native, test } from '../../support/runner';

const undo: (() => unknown)[] = [];
afterEach(() => {
  while (undo.length > 0) undo.pop()!();
});

function setGlobal(name: string, get: () => unknown) {
  const before = Object.getOwnPropertyDescriptor(globalThis, name);
  undo.push(() =>
    before
      ? Object.defineProperty(globalThis, name, before)
      : Reflect.deleteProperty(globalThis, name),
  );
  Object.defineProperty(globalThis, name, { get, configurable: true });
}

const storageClass = () =>
  class Storage {
    getItem(key: string): unknown {
      return `real ${key}`;
    }
  };

/** As happy-dom's: it binds a method when that is first read, and keeps the copy out of sight. */
function bindingStorage(type: new () => object = storageClass()): any {
  return new Proxy(new type() as any, {
    get(target, key) {
      const isUnbound = !Object.hasOwn(target, key) && typeof target[key] === 'function';
      if (isUnbound && key !== 'constructor') target[key] = target[key].bind(target);
      return target[key];
    },
    getOwnPropertyDescriptor: () => undefined,
  });
}

describe('a storage that hides bound copies of its methods', () => {
  test('meets a patch of its own, time after time', () => {
    const storage = bindingStorage();
    const { getItem } = storage;
    for (const theme of ['dark', 'light']) {
      sandbox(() => {
        const patched = patch(storage, 'getItem');
        expect(storage.getItem('theme')).toBe('real theme');
        when(patched).returns(theme);
        expect(storage.getItem('theme')).toBe(theme);
      });
      expect(storage.getItem).toBe(getItem);
    }
  });

  test('takes no getter, and is left as it was', () => {
    const storage = bindingStorage();
    const { getItem } = storage;
    expect(messageOf(() => getter(storage, 'getItem'))).toContain('the object ignores it');
    expect(storage.getItem).toBe(getItem);
  });

  test.each(['localStorage', 'sessionStorage'])('meets a patch of its class, as %s', (name) => {
    const Storage = storageClass();
    const storage = bindingStorage(Storage);
    setGlobal(name, () => storage);
    storage.getItem('used before');
    sandbox(() => {
      const getItem = patch(Storage.prototype, 'getItem');
      when(getItem).calledWith('theme').returns('dark');
      expect(storage.getItem('theme')).toBe('dark');
      expect(callsOf(getItem)[0].target).toBe(storage);
    });
    expect(storage.getItem('theme')).toBe('real theme');
  });

  test.each<[string, () => unknown]>([
    ['a mock function', () => mock.fn()],
    ['a native mock', () => native.fn()],
  ])('keeps %s that it was given, when its class is patched', (_, make) => {
    const Storage = storageClass();
    const [storage, given] = [bindingStorage(Storage), make()];
    setGlobal('localStorage', () => storage);
    Object.defineProperty(storage, 'getItem', { value: given, writable: true, configurable: true });
    patch(Storage.prototype, 'getItem');
    expect(storage.getItem).toBe(given);
  });

  test('is left alone by the patch of another class of that name', () => {
    const storage = bindingStorage();
    setGlobal('localStorage', () => storage);
    when(patch(storageClass().prototype, 'getItem')).never();
    expect(storage.getItem('theme')).toBe('real theme');
  });
});

describe('a storage that shows all it has', () => {
  test('is given nothing by a patch of its class', () => {
    const Storage = storageClass();
    const storage = new Storage();
    setGlobal('localStorage', () => storage);
    setGlobal('sessionStorage', () => undefined);
    when(patch(Storage.prototype, 'getItem')).returns('dark');
    expect([storage.getItem('theme'), Reflect.ownKeys(storage)]).toEqual(['dark', []]);
  });

  test('is refused a patch of its own if it is a web storage', () => {
    const Storage = storageClass();
    Object.defineProperty(Storage.prototype, Symbol.toStringTag, { value: 'Storage' });
    expect(messageOf(() => patch(new Storage(), 'getItem'))).toBe(
      'Storage.getItem cannot be patched: the object ignores it. Patch what it inherits from: ' +
        "patch(Object.getPrototypeOf(object), 'getItem'), such as Storage.prototype.",
    );
    when(patch(Storage.prototype, 'getItem')).returns('dark');
    expect(new Storage().getItem('theme')).toBe('dark');
  });

  test.each<[string, () => any]>([
    ["a class of the user's with that name", () => new (storageClass())()],
    [
      'a proxy of another class',
      () => new Proxy(new (class Cache extends storageClass() {})(), {}),
    ],
    [
      'an instance with a method of its own',
      () => Object.assign(new (storageClass())(), { getItem() {} }),
    ],
  ])('%s is patched as any object is', (_, make) => {
    const storage = make();
    const before = Object.getOwnPropertyDescriptors(storage);
    sandbox(() => {
      when(patch(storage, 'getItem')).returns('dark');
      expect(storage.getItem('theme')).toBe('dark');
    });
    sandbox(() => {
      when(getter(storage, 'getItem')).returns(() => 'light');
      expect(storage.getItem('theme')).toBe('light');
    });
    expect(Object.getOwnPropertyDescriptors(storage)).toEqual(before);
  });
});

describe('the global storages', () => {
  test('need not be there, as on a page with no origin', () => {
    setGlobal('localStorage', () => {
      throw new Error('SecurityError');
    });
    const Storage = storageClass();
    when(patch(Storage.prototype, 'getItem')).returns('dark');
    expect(new Storage().getItem('theme')).toBe('dark');
  });

  test('are not read for a patch of anything but their class', () => {
    let reads = 0;
    setGlobal('localStorage', () => void reads++);
    patch(class Cache extends storageClass() {}.prototype, 'getItem');
    patch(new (storageClass())(), 'getItem');
    expect(reads).toBe(0);
  });
});

test('a getter on a member of another class that binds its methods leaves no copy behind', () => {
  const cache = new Proxy(new (class Cache extends storageClass() {})(), {
    get: (target: any, key, receiver) => {
      const value = Reflect.get(target, key, receiver);
      return key === 'getItem' ? value.bind(target) : value;
    },
  });
  sandbox(() => {
    when(getter(cache, 'getItem')).returns(() => 'dark');
    expect(cache.getItem('theme')).toBe('dark');
  });
  expect(Reflect.ownKeys(cache)).toEqual([]);
});

describe("a storage that keeps bound methods out of sight, as happy-dom's does", () => {
  class Storage {
    getItem() {
      return 'real';
    }
  }
  function newStorage() {
    const target = new Storage();
    target.getItem = target.getItem.bind(target);
    return new Proxy(target, {
      getOwnPropertyDescriptor: () => undefined,
      deleteProperty: () => false,
    });
  }

  function expectPatchesToMeet(storage: Storage, holder: Storage) {
    for (const item of ['first', 'second']) {
      sandbox(() => {
        when(patch(holder, 'getItem')).returns(item);
        expect(storage.getItem()).toBe(item);
      });
      expect(storage.getItem()).toBe('real');
    }
  }

  test('meets a patch of itself', () => {
    const storage = newStorage();
    expectPatchesToMeet(storage, storage);
  });

  test('meets a patch of its class, if it is a global one', () => {
    const storage = newStorage();
    const before = Object.getOwnPropertyDescriptor(globalThis, 'sessionStorage');
    Object.defineProperty(globalThis, 'sessionStorage', { value: storage, configurable: true });
    try {
      expectPatchesToMeet(storage, Storage.prototype);
    } finally {
      if (before) Object.defineProperty(globalThis, 'sessionStorage', before);
      else Reflect.deleteProperty(globalThis, 'sessionStorage');
    }
  });
});
