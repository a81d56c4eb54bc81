// A mock function keeps the statics, instances and metadata of the code that it replaces.
import { callsOf, partial, patch } from 'mockwright';
import { describe, expect, test } from '../../support/runner';

describe('a mock function for real code', () => {
  test('runs statics that use #private members on the real class', () => {
    class Counter {
      static #count = 0;
      static get count() {
        return this.#count;
      }
      static next() {
        return ++this.#count;
      }
      static create() {
        return new this();
      }
    }
    const classes = { Counter };
    const made = patch(classes, 'Counter');
    classes.Counter.create();
    expect([classes.Counter.next(), classes.Counter.count, callsOf(made).length]).toEqual([
      1, 1, 1,
    ]);
  });

  test('holds the instances that it made', () => {
    const classes = { Client: class {} };
    const Client: any = patch(classes, 'Client');
    const { instances } = Client.mock;
    const client = new classes.Client();
    expect(instances[0]).toBe(client);
  });

  test("keeps the metadata of a partial's method", () => {
    class Listener {
      onOrder() {}
    }
    Object.assign(Listener.prototype.onOrder, { topic: 'order.made' });
    const { onOrder } = partial(Listener);
    expect([
      (onOrder as any).topic,
      Object.prototype.isPrototypeOf.call(Listener.prototype.onOrder, onOrder),
    ]).toEqual(['order.made', true]);
  });
});
