// What `copyArguments` copies, of a call's arguments and of a rule's.
import { arg, callsOf, configure, stub, when } from 'mockwright';
import { beforeEach, describe, expect, test } from '../../support/runner';

beforeEach(() => configure({ copyArguments: true }));

function recorded(...args: unknown[]) {
  const fn = stub.fn();
  fn(...args);
  return callsOf(fn)[0].args;
}

describe("a call's", () => {
  test('primitives stay as they are', () => {
    expect(recorded(null, undefined, 0, 'text')).toEqual([null, undefined, 0, 'text']);
  });

  test('object that comes twice is one copy', () => {
    const [user, lock] = [{ id: 1 }, new WeakMap()];
    const [first, second, ...locks] = recorded(user, { user }, lock, lock);
    expect([first === user, first === second.user]).toEqual([false, true]);
    expect(locks.map((each) => each === lock)).toEqual([true, true]);
  });

  test('Map has its keys copied, and a Set its items', () => {
    const user = { id: 1 };
    const [map, set] = recorded(new Map([[user, 'Ada']]), new Set([user]));
    user.id = 2;
    expect([[...map], [...set]]).toEqual([[[{ id: 1 }, 'Ada']], [{ id: 1 }]]);
  });

  test('DataView is copied from its offset, for its length', () => {
    const bytes = new Uint8Array([1, 2, 3, 4, 5]);
    const [view] = recorded(new DataView(bytes.buffer, 1, 2));
    bytes.fill(0);
    expect([...new Uint8Array(view.buffer)]).toEqual([2, 3]);
  });

  test('array is an array, and keeps its holes and its named fields', () => {
    const [list] = recorded(Object.assign(Array(2), { total: 9 }));
    expect([Array.isArray(list), list.length, Object.keys(list)]).toEqual([true, 2, ['total']]);
  });

  test('object literal is copied whatever it calls itself', () => {
    const module = { [Symbol.toStringTag]: 'Module', id: 1 };
    const [copy] = recorded(module);
    module.id = 2;
    expect([copy.id, String(copy)]).toEqual([1, '[object Module]']);
  });

  test('Map or Set with no prototype is still recorded', () => {
    const bare = [new Map([[1, 2]]), new Set([1])].map((each) =>
      Object.setPrototypeOf(Object.assign(each, { id: 1 }), null),
    );
    expect(recorded(...bare).map(({ id }) => id)).toEqual([1, 1]);
  });

  class Secretive extends Map {
    #secret = 1;
    reveal() {
      return this.#secret;
    }
  }
  const unreadable = () =>
    Object.defineProperty(new (class {})(), Symbol.toStringTag, {
      get() {
        throw new Error('unreadable');
      },
    });

  test.each<[string, () => unknown]>([
    ['error', () => new Error('kept')],
    ['Map with private fields', () => new Secretive()],
    ['instance that inherits private fields', () => new (class extends Secretive {})()],
    ['object that cannot be looked at', unreadable],
  ])('%s keeps its identity', (_, make) => {
    const value = make();
    expect(recorded(value)[0] === value).toBe(true);
  });

  test('proxy keeps its identity', () => {
    const proxy = new Proxy({}, {});
    expect(recorded(proxy)[0] === proxy).toBe(true);
  });
});

describe("a rule's", () => {
  test.each<[string, (user: { id: number }) => unknown]>([
    ['object', (user) => user],
    ['arg.like', (user) => arg.like(user)],
    ['expect.objectContaining', (user) => expect.objectContaining(user)],
  ])('%s asks for what it held when the rule was made', (_, expecting) => {
    const [fn, user] = [stub.fn(), { id: 1 }];
    when(fn).calledWith(expecting(user)).returns('taken');
    user.id = 2;
    expect([fn({ id: 1 }), fn({ id: 2 })]).toEqual(['taken', undefined]);
  });

  test("matcher of the user's own is the one that the test holds", () => {
    const spy = {
      seen: [] as unknown[],
      asymmetricMatch(actual: unknown) {
        return this.seen.push(actual) > 0;
      },
    };
    const fn = stub.fn();
    when(fn).calledWith(spy);
    fn(1);
    expect(spy.seen).toEqual([1]);
  });

  test('captor keeps a primitive as it is, and an object as it was', () => {
    const [fn, captor, user] = [stub.fn(), arg.capture(), { id: 1 }];
    when(fn).calledWith(captor);
    fn(0);
    fn(user);
    user.id = 2;
    expect(captor.values).toEqual([0, { id: 1 }]);
  });
});
