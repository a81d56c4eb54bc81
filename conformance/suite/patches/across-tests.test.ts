// What one test's patch leaves for the next.
import { getter, patch, sandbox, setter, stub, when } from 'mockwright';
import { messageOf, swallow } from '../../support/helpers';
import { expect, test } from '../../support/runner';

test("a reference to an earlier patch leads to today's, and then to the real code", () => {
  const host = { send: () => 'real' };
  const kept = sandbox(() => (patch(host, 'send'), host.send));
  const message = messageOf(() => {
    when(patch(host, 'send')).never();
    swallow(kept);
  });
  expect(message).toContain('expected never');
  expect(sandbox(() => (patch(host, 'send'), kept()))).toBe('real');
  expect(kept()).toBe('real');
});

test.each([getter, setter])("ending a patch of reads or writes keeps a hook's write", (replace) => {
  const host = { env: 'fake' };
  sandbox(() => {
    replace(host, 'env');
    host.env = 'real';
  });
  expect(host.env).toBe('real');
});

test("a patched class's static method writes to the real class", () => {
  class Ids {
    static last = 0;
    static take() {
      return ++this.last;
    }
  }
  const library = { Ids };
  sandbox(() => (patch(library, 'Ids'), library.Ids.take()));
  expect(Ids.last).toBe(1);
});

test('defineProperty and delete on a deep member end with their sandbox', () => {
  const shop = stub.deep<any>('Shop');
  sandbox(() => {
    Object.defineProperty(shop.cart, 'size', { value: 2, configurable: true });
    delete shop.cart.clear;
    expect([shop.cart.size, shop.cart.clear]).toEqual([2, undefined]);
  });
  expect([typeof shop.cart.size, typeof shop.cart.clear]).toEqual(['function', 'function']);
});

test('a patched built-in that is given to toThrow meets its rule', () => {
  when(patch(Math, 'random')).throws('ruled');
  expect(Math.random).toThrow('ruled');
});
