// Where patches and partials meet other code that rewrites the same objects.
import { getter, partial, patch, sandbox, when } from 'mockwright';
import { messageOf } from '../support/helpers';
import { describe, expect, native, test } from '../support/runner';

describe('a class that rewrites itself as a MobX store does', () => {
  function makeAutoObservable(store: object) {
    const prototype = Object.getPrototypeOf(store);
    if (Object.getPrototypeOf(prototype) !== Object.prototype)
      throw new Error("[MobX] 'makeAutoObservable' can only be used with no superclass");
    const { price } = prototype;
    prototype.price = () => price() * 10;
    Object.defineProperty(store, Symbol('mobx administration'), { value: {} });
    Object.defineProperty(store, 'bound', { value: () => {} });
  }
  class Cart {
    constructor() {
      makeAutoObservable(this);
    }
    price() {
      return 1;
    }
  }

  test('has a partial, whose real code is the rewritten code', () => {
    const cart = partial(Cart);
    expect(cart.price()).toBe(10);
    when(cart.price).returns(5).once();
    expect(cart.price()).toBe(5);
  });

  test("refuses a patch of what it has locked, and names MobX's option", () => {
    expect(messageOf(() => patch(new Cart() as any, 'bound'))).toContain('safeDescriptors: false');
  });
});

const newClock = () => ({ now: () => 1 });
const fieldOf = (clock: object) => Object.getOwnPropertyDescriptor(clock, 'now');

test('a native spy can be put on a patch', () => {
  const clock = newClock();
  when(patch(clock, 'now')).returns(2).once();
  const spy = native.spyOn(clock, 'now');
  expect(clock.now()).toBe(2);
  expect(spy).toHaveBeenCalledTimes(1);
});

test('a spy that is restored beneath a getter stays restored', () => {
  const clock = newClock();
  const before = fieldOf(clock);
  const spy = native.spyOn(clock, 'now');
  sandbox(() => {
    getter(clock, 'now');
    spy.mockRestore();
  });
  expect(fieldOf(clock)).toEqual(before);
});

test.each([
  ['patch', patch],
  ['getter', getter],
] as [string, any][])(
  'a %s that a spy brings back, however often, is undone again',
  (_, replace) => {
    const clock = newClock();
    const before = fieldOf(clock);
    const spy = sandbox(() => {
      replace(clock, 'now');
      const made = native.spyOn(clock, 'now');
      made.mockRestore();
      return made;
    });
    for (let round = 0; round < 2; round++) {
      spy.mockRestore();
      expect(sandbox(() => fieldOf(clock))).toEqual(before);
    }
  },
);

test('so is the patch of an accessor that gives a function', () => {
  let held = () => 0;
  const clock = {
    get now() {
      return held;
    },
    set now(value) {
      held = value;
    },
  };
  const before = fieldOf(clock);
  const spy = sandbox(() => {
    getter(clock, 'now');
    const made = native.spyOn(clock, 'now');
    made.mockRestore();
    return made;
  });
  spy.mockRestore();
  expect(sandbox(() => fieldOf(clock))).toEqual(before);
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
