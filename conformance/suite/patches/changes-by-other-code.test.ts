// Where patches and partials meet other code that rewrites the same objects.
import { callsOf, getter, partial, patch, sandbox, UsageError, when } from 'mockwright';
import { errorOf, messageOf } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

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

describe('a patch that the object would ignore is refused', () => {
  const storageOf = (prototype: object, items: Map<unknown, unknown>) =>
    new Proxy(Object.create(prototype), {
      defineProperty: (_, key, { value }) => Boolean(items.set(key, value)),
      deleteProperty: (_, key) => items.delete(key),
    });

  test.each([
    { setItem() {} },
    class Storage {
      setItem() {}
    }.prototype,
  ])('and leaves nothing in it (%#)', (prototype) => {
    const items = new Map();
    const error = errorOf(() => patch(storageOf(prototype, items), 'setItem'));
    expect([error instanceof UsageError, items.size]).toEqual([true, 0]);
    expect(error.message).toMatch(
      /ignores it.*patch\(Object.getPrototypeOf\(object\), 'setItem'\)/,
    );
  });

  test('as is one that it stores but does not show', () => {
    const target = { send: () => 'real' };
    const { send } = target;
    expect(() => patch(new Proxy(target, { get: () => send }), 'send')).toThrow(
      /ignores it. Hand the code a double/,
    );
    expect(target.send).toBe(send);
  });
});

describe("ending a patch undoes nobody else's change", () => {
  const [real, fake] = [() => 'real', () => 'fake'];

  test('a fake that was taken away stays away', () => {
    const host = { send: fake };
    sandbox(() => {
      patch(host, 'send');
      host.send = real;
    });
    expect(host.send).toBe(real);
  });

  test('a patch that other code puts back later is taken out then', () => {
    const host = { send: real };
    const patched = sandbox(() => {
      const send = patch(host, 'send');
      host.send = fake;
      return send;
    });
    sandbox(() => expect(host.send).toBe(fake));
    host.send = patched;
    sandbox(() => expect(host.send).toBe(real));
  });

  test('a function that was written over a patch can be patched in its turn', () => {
    const host = { send: real };
    sandbox(() => {
      when(patch(host, 'send')).returns('first');
      host.send = fake;
      const send = patch(host, 'send');
      expect([host.send(), callsOf(send).length]).toEqual(['fake', 1]);
    });
    expect(host.send).toBe(fake);
  });
});
