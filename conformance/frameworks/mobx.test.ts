import { action, autorun, computed, configure, makeAutoObservable } from 'mobx';
import { makeObservable, observable } from 'mobx';
import { callsOf, getter, mock, partial, patch, sandbox, when } from 'mockwright';
import * as extended from 'mockwright/extended';
import { messageOf } from '../support/helpers';
import { afterEach, expect, test } from '../support/runner';

afterEach(() => configure({ safeDescriptors: true }));

type Kind = 'makeAutoObservable' | 'makeObservable';

/** A new class each time, since MobX changes a prototype when it sees the first instance. */
function storeClass(kind: Kind, isBound = false) {
  return class Cart {
    sum = 0;
    clear = () => void (this.sum = 0);
    constructor(readonly api?: any) {
      const method = isBound ? action.bound : action;
      if (kind === 'makeAutoObservable') makeAutoObservable(this, {}, { autoBind: isBound });
      else
        makeObservable(this, {
          sum: observable,
          total: computed,
          add: method,
          price: method,
          clear: action,
        });
    }
    get total() {
      return this.sum * 2;
    }
    price() {
      return this.api?.price() ?? 1;
    }
    add() {
      this.sum += this.price();
      this.sum += this.price();
    }
  };
}

/** The totals that an observer sees during one `add()`: two, if that is still one action. */
function totalsOf(cart: { total: number; add(): void }) {
  const totals: number[] = [];
  const stop = autorun(() => totals.push(cart.total));
  cart.add();
  stop();
  return totals;
}

for (const kind of ['makeAutoObservable', 'makeObservable'] as const) {
  test(`${kind}: a partial takes rules, and stays a store`, () => {
    const Cart = storeClass(kind);
    for (const cart of [partial(Cart), partial(Cart)]) {
      when(cart.price).returns(5).twice();
      expect(totalsOf(cart)).toEqual([0, 20]);
      expect(callsOf(cart).map(({ member }) => member)).toEqual(['add', 'price', 'price']);
      expect(cart).toBeInstanceOf(Cart);
    }
    expect(totalsOf(new Cart())).toEqual([0, 4]);
  });

  test(`${kind}: an action of one store can be patched`, () => {
    const cart = new (storeClass(kind))();
    sandbox(() => {
      when(patch(cart, 'price')).returns(5).twice();
      expect(totalsOf(cart)).toEqual([0, 20]);
    });
    expect(totalsOf(cart)).toEqual([20, 24]);
  });

  test(`${kind}: the prototype can be patched, before the first store and after`, () => {
    const Cart = storeClass(kind);
    for (const price of [5, 6]) {
      sandbox(() => {
        when(patch(Cart.prototype, 'price')).returns(price).twice();
        expect(totalsOf(new Cart())).toEqual([0, price * 4]);
      });
      expect(totalsOf(new Cart())).toEqual([0, 4]);
    }
  });

  test(`${kind}: what MobX locks is refused, with a remedy that works`, () => {
    const Cart = storeClass(kind, true);
    const attempts = [
      () => patch(new Cart(), 'price'),
      () => patch(new Cart(), 'clear'),
      () => getter(new Cart(), 'total'),
      () => when(partial(Cart).price),
      () => when(partial(Cart).clear),
    ];
    for (const attempt of attempts)
      expect(messageOf(attempt)).toContain('configure({ safeDescriptors: false })');

    configure({ safeDescriptors: false });
    for (const cart of [new Cart(), partial(Cart)]) {
      sandbox(() => {
        when(patch(cart, 'price')).returns(5).twice();
        when(patch(cart, 'clear')).returns(undefined).once();
        expect(totalsOf(cart)).toEqual([0, 20]);
        cart.clear();
        expect(cart.sum).toBe(10);
        when(getter(cart, 'total')).returns(99);
        expect(cart.total).toBe(99);
      });
      cart.clear();
      expect(totalsOf(cart)).toEqual([0, 4]);
    }
  });

  test(`${kind}: a store can hold a double`, () => {
    for (const api of [mock<any>(), mock.deep<any>(), extended.mockDeep<any>()]) {
      when(api.price).returns(5).twice();
      const cart = new (storeClass(kind))(api);
      expect(cart.api).toBe(api);
      expect(totalsOf(cart)).toEqual([0, 20]);
    }
  });
}

test("a store can hold a flat double of extended's", () => {
  const api = extended.mock<any>();
  const cart = new (storeClass('makeAutoObservable'))(api);
  api.price.mockReturnValue(5);
  expect(totalsOf(cart)).toEqual([0, 20]);
});

test('a partial of a store that a helper makes observable is refused, with a remedy that works', () => {
  const observe = (store: object) => makeAutoObservable(store);
  class Counter {
    constructor() {
      observe(this);
    }
    step() {
      return 1;
    }
  }
  expect(messageOf(() => partial(Counter))).toContain('patch(store, key)');

  const counter = new Counter();
  when(patch(counter, 'step')).returns(5);
  expect(counter.step()).toBe(5);
});
