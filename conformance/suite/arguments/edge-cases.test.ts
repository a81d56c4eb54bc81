// Unusual uses of argument lists, captors and `copyArguments`.
import {
  arg,
  callsOf,
  configure,
  mock,
  sandbox,
  stub,
  UnexpectedCallError,
  when,
} from 'mockwright';
import { errorOf, swallow } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

describe('arguments', () => {
  test.each<[string, (order: object) => unknown]>([
    ['as it is', (order) => order],
    ['in arg.like', (order) => arg.like(order)],
    ['in objectContaining', (order) => expect.objectContaining(order)],
  ])('copyArguments keeps an expected one from changing: %s', (_, wrap) => {
    configure({ copyArguments: true });
    const [save, order] = [mock.fn(), { total: 100 }];
    when(save).calledWith(wrap(order)).returns('kept');
    order.total = 0;
    expect(errorOf(() => save(order))).toBeInstanceOf(UnexpectedCallError);
    expect(save({ total: 100 })).toBe('kept');
  });

  test('and leaves a captor of any library to capture', () => {
    configure({ copyArguments: true });
    const captor = {
      seen: [] as unknown[],
      asymmetricMatch(value: unknown) {
        return this.seen.push(value) > 0;
      },
    };
    const save = mock.fn();
    when(save).calledWith(captor);
    save(1);
    expect(captor.seen).toEqual([1]);
  });

  test('a cyclic one may have a matcher on an undefined field', () => {
    const cyclic = (id: unknown, name: string) => ((node: any) => (node.self = node))({ id, name });
    const save = stub.fn();
    when(save).calledWith(cyclic(arg.any(), 'a')).returns('match');
    expect([save(cyclic(undefined, 'a')), save(cyclic(undefined, 'b'))]).toEqual([
      'match',
      undefined,
    ]);
  });

  test('a captor used twice in one call keeps both values', () => {
    const [move, seen] = [mock.fn(), arg.capture()];
    when(move).calledWith(seen, { to: [seen] });
    move(1, { to: [2] });
    swallow(() => sandbox(() => move(3, 4)));
    expect(seen.values).toEqual([1, 2]);
  });
});

test('arg.named before another argument is told that it stands alone', () => {
  expect(() => when(stub.fn()).calledWith(arg.named({ id: 1 }), 2)).toThrow('stands alone');
});

test("a matcher gives its text to the runners' printers", () => {
  expect(arg.any().toAsymmetricMatcher()).toBe('arg.any()');
});

test('copyArguments keeps 0 and -0 apart', () => {
  configure({ copyArguments: true });
  const fn = stub.fn();
  fn(0, -0);
  expect(callsOf(fn)[0].args).toEqual([0, -0]);
});

test('a call is looked at no more often for more rules of the same shapes', () => {
  function looksAmong(size: number) {
    let looks = 0;
    class Id {
      get [Symbol.toStringTag]() {
        looks++;
        return 'Object';
      }
    }
    const fn = stub.fn();
    for (let id = 0; id < size; id++) when(fn).calledWith(id % 2 ? { id } : [id]);
    fn({ id: new Id() });
    return looks;
  }
  expect(looksAmong(40)).toBe(looksAmong(20));
});
