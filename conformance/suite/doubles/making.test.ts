// The names that doubles get, and what their makers refuse.
import {
  callsOf,
  forward,
  mock,
  onCreate,
  partial,
  partialData,
  stub,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

class Cart {
  add(_item: string, _count: number) {}
}

test.each<[string, () => unknown]>([
  ['double', () => mock()],
  ['double', () => mock({ id: 1 })],
  ['Mailer', () => mock(Symbol('Mailer'))],
  ['double', () => mock(Symbol())],
  ['fn', () => mock.fn()],
  ['double', () => partial((() => class {})())],
])('the name is %s (%#)', (name, make) => {
  const made: string[] = [];
  onCreate((double) => made.push(double.name));
  make();
  expect(made).toEqual([name]);
});

test('values may follow no name, or a symbol', () => {
  expect([mock<any>(undefined, { id: 1 }).id, mock<any>(Symbol('a'), { id: 2 }).id]).toEqual([
    1, 2,
  ]);
});

test('partialData returns its argument', () => {
  const fields = { id: 1 };
  expect(partialData<{ id: number; name: string }>(fields)).toBe(fields);
});

test.each<[RegExp, () => unknown]>([
  [
    /^mock needs an object of values, but got null\. Write \{ key: value \}/,
    () => mock('Api', null as any),
  ],
  [/^stub\(Class\) needs a class/, () => stub((() => {}) as any)],
  [/^mock\(name, values\) needs a name or a class first/, () => (mock as any)({}, {})],
  [/^mock\.fn\(name\) needs a name, but/, () => mock.fn(1 as any)],
  [/^partial\(Class\) needs a class/, () => partial({} as any)],
  [/^partial\.bare\(Class\) needs a class/, () => partial.bare({} as any)],
  [/^partial\.bare\(Class, values\) needs an object/, () => partial.bare(Cart, 1 as any)],
  [/^forward\(double, target\) needs a double first.*answers\(target\)/, () => forward({}, {})],
  [/needs a double first/, () => forward(mock.deep<any>().user, {})],
  [/^forward\(double, target\) needs an object/, () => forward(mock(), 1 as any)],
])('bad input: %s', (message, misuse) => {
  expect(messageOf(misuse)).toMatch(message);
});

test('a call is reported as a call, whatever made the function', () => {
  const calls = {
    'Api.send': () => when(mock<any>('Api').send).once(),
    'Api.given': () => when(mock<any>('Api', { given() {} }).given).once(),
    Http: () => when(mock.callable<any>('Http')).once(),
    send: () => when(mock.fn('send')).once(),
    'Cart.add': () => when(partial(Cart).add).once(),
  };
  for (const [name, owe] of Object.entries(calls))
    expect(messageOf(owe)).toContain(`1) ${name} was expected once and was not called`);
});

describe('a partial', () => {
  test('has the names and lengths of its real functions', () => {
    class Shop extends Cart {
      total = (_currency: string) => 1;
    }
    const { add, total } = partial(Shop);
    expect([add.name, add.length, total.name, total.length]).toEqual(['add', 2, 'total', 1]);
  });

  test('has no method of its own, and a field that hides a method keeps its own code', () => {
    class Shop extends Cart {
      constructor() {
        super();
        this.add = () => 'field';
      }
    }
    expect(Reflect.ownKeys(partial(Cart))).toEqual([]);
    expect(partial(Shop).add('tea', 1)).toBe('field');
  });

  test('leaves the doubles in its fields out of verify', () => {
    const inner = mock<any>();
    when(inner.send).once();
    verify(partial.bare<any>(Cart, { inner }));
    inner.send();
    expect(callsOf(inner)).toHaveLength(1);
  });

  test('tells onCreate the arguments of its constructor', () => {
    const made: unknown[] = [];
    onCreate(({ args }) => made.push(args));
    partial<any>(Cart, 1);
    partial.bare(Cart);
    expect(made).toEqual([[1], []]);
  });
});

// frameworks/mobx.test.ts has the real library.
describe('a class that is written for MobX', () => {
  const seen: unknown[] = [];
  const makeObservable = (store: object) => void seen.push(Object.getPrototypeOf(store));
  const makeAutoObservable = makeObservable;
  class Base {
    count() {
      return 1;
    }
  }
  class Plain extends Base {
    constructor() {
      super();
      makeObservable(this);
    }
  }
  class Auto extends Base {
    constructor() {
      super();
      makeAutoObservable(this);
    }
  }

  test.each([[Plain], [Auto]])('is constructed as itself, and then takes rules (%#)', (Type) => {
    const store = partial(Type);
    when(store.count).returns(2);
    expect([seen.at(-1) === Type.prototype, store.count()]).toEqual([true, 2]);
  });

  test('keeps the class of another object that its constructor returns', () => {
    class Other {
      constructor() {
        makeObservable(this);
        return new Map();
      }
    }
    expect(partial(Other)).toBeInstanceOf(Map);
  });

  test("is refused if a helper's call takes the partial for a subclass", () => {
    const text =
      "[MobX] 'makeAutoObservable' can only be used for classes that don't have a superclass";
    class Store {
      constructor(message: string) {
        throw new Error(message);
      }
    }
    class Child extends Store {}
    expect(messageOf(() => partial(Store, text))).toMatch(
      /^partial\(Store\) cannot be made: .* Make the store with new/,
    );
    expect(errorOf(() => partial(Child, text)).message).toBe(text);
    expect(errorOf(() => partial(Store, `Not ${text}`)).message).toBe(`Not ${text}`);
  });
});
