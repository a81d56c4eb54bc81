// How a double answers `in`, `Object.keys`, `delete` and the like, and which members it is known to have.
import {
  arg,
  explain,
  forward,
  getter,
  mock,
  partial,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { messageOf } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

class Store {
  get size(): number {
    return 1;
  }
  load(_id: number) {}
  save() {}
  toJSON() {}
}
Object.assign(Store.prototype, { limit: 10 });

test.each(
  `then toJSON asymmetricMatch $$typeof nodeType tagName hasAttribute inspect _isMockFunction __esModule
  onModuleInit onApplicationBootstrap onModuleDestroy beforeApplicationShutdown onApplicationShutdown`.split(
    /\s+/,
  ),
)('%s is absent', (key) => {
  const double = mock<any>();
  expect([double[key] === undefined, key in double]).toEqual([true, false]);
});

test('a key that only looks like a mark is a member, and so is a symbol with no description', () => {
  const double = mock<any>();
  const keys = ['_a__v_', '__ob__2', '_isVue2', Symbol()];
  expect(keys.map((key) => typeof double[key])).toEqual(keys.map(() => 'function'));
});

test('`in` finds a value, a getter and what the class has', () => {
  const double = mock<any>({ then: 1, gone: undefined });
  getter(double, 'inspect');
  expect(['then' in double, 'inspect' in double, 'gone' in double]).toEqual([true, true, false]);
  expect('toJSON' in mock(Store)).toBe(true);
  const { user } = mock.deep<any>();
  expect(['name' in user, 'id' in user, 'then' in user]).toEqual([true, true, false]);
});

test("the keys are the values and the class's methods", () => {
  expect(Reflect.ownKeys(mock())).toEqual([]);
  expect(Reflect.ownKeys(mock<any>(Store, { id: 1, gone: undefined }))).toEqual([
    'id',
    'load',
    'save',
  ]);
  expect(Object.hasOwn(mock(Store), 'constructor')).toBe(false);
});

test('a getter is among the keys until its sandbox ends', () => {
  const double = mock<any>({ id: 1 });
  sandbox(() => {
    when(getter(double, 'port')).returns(80);
    expect(Object.getOwnPropertyDescriptor(double, 'port')?.get?.()).toBe(80);
    expect(Object.getOwnPropertyDescriptor(double, 'id')?.value).toBe(1);
  });
  expect(Reflect.ownKeys(double)).toEqual(['id']);
});

test("data on a class's prototype is given as it is, and its accessor has no lasting value", () => {
  const store = mock(Store);
  expect((store as any).limit).toBe(10);
  const size = sandbox(() => getter(store, 'size'));
  when(size).returns(5);
  expect(store.size).toBe(5);
});

test("a value or a class's method goes before Object's own", () => {
  class Money {
    valueOf() {
      return 1;
    }
  }
  const money = mock(Money);
  when(money.valueOf).returns(5);
  expect([money.valueOf(), mock<any>({ toString: 1 }).toString]).toEqual([5, 1]);
});

test('a double has one prototype, whose constructor has its name', () => {
  const double = mock('Api');
  expect(Object.getPrototypeOf(double) === Object.getPrototypeOf(double)).toBe(true);
  expect((double as object).constructor.name).toBe('Api');
});

test('a flat double does not nest, and a deep one has a value where it was given one', () => {
  expect(mock<any>().user.id).toBeUndefined();
  const { user } = stub.deep<any>();
  user.name = 'Ada';
  Object.defineProperty(user, 'id', { value: 1, configurable: true });
  expect([user.name, user.id, delete user.id, user.id]).toEqual(['Ada', 1, true, undefined]);
});

test('defining a function is a write, and an accessor is refused by its path', () => {
  const field = { value: () => {}, configurable: true };
  expect(messageOf(() => Object.defineProperty(mock('Api'), 'send', field))).toContain(
    'Writing Api.send',
  );
  const redefine = (object: object) =>
    messageOf(() => Object.defineProperty(object, 'id', { get() {} }));
  expect(redefine(mock('Api'))).toMatch(/^Api\.id cannot be redefined as an accessor/);
  expect(redefine(mock.deep<any>('Api').user)).toMatch(/^Api\.user\.id cannot be redefined/);
});

describe('the members that explain lists', () => {
  const listed = (double: object) =>
    explain(double).match(/\b(size|load|save|limit|total|user|find)\b/g);

  test("are a class's accessors and methods, unless a value takes their place", () => {
    expect(listed(mock(Store))).toEqual(['size', 'load', 'save']);
    expect(listed(mock<any>(Store, { load: 1, size: 1 }))).toEqual(['load', 'size', 'save']);
    expect(listed(mock.deep(Store))).toEqual(['load', 'save']);
  });

  test('include what has been read, at any depth', () => {
    const api = mock.deep<any>('Api');
    void api.user.find;
    expect(new Set(listed(api))).toEqual(new Set(['user', 'find']));
  });

  test("are a partial's methods", () => {
    expect(listed(partial(Store))).toEqual(['load', 'save']);
  });
});

test('verify passes over a write that has ended', () => {
  const double = mock<any>({ id: 1 });
  sandbox(() => (double.id = 2));
  verify(double);
  expect(double.id).toBe(1);
});

test("a forward target's objects are data on a flat double, and its parameters name arguments", () => {
  const options = {};
  const target = { options, load: (id: number) => id, port: 80 };
  const double = forward(mock<any>(), target);
  expect(double.options === options).toBe(true);
  when(double.load)
    .calledWith(arg.named({ id: 1 }))
    .returns('named');
  expect(double.load(1)).toBe('named');
  const deep = forward(mock.deep<any>(), target);
  expect([deep.port, typeof deep.options]).toEqual([80, 'function']);
});

test("a deep member's path keeps the dots of its keys", () => {
  const api = mock.deep<any>('Api');
  expect(messageOf(() => api['a.b'].c())).toMatch(/^Api\[.a\.b.\]\.c\(\)/);
});
