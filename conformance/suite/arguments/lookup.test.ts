// Among many rules, a call is compared with every one that it matches, and with few others.
import { arg, partial, stub, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { onComparison } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const MANY = 14;
const ids = Array.from({ length: MANY }, (_, id) => id);

class Point {
  constructor(readonly id: unknown) {}
}

describe('a call matches the same rules among many as among few', () => {
  const [given, callback] = [{ id: 1 }, () => {}];
  const kept = [stub(), stub.fn(), dropIn(given), given, callback, partial(Point, 1)];
  const isOne = (value: any) => value === 1 || value?.id === 1;
  const node = (id: number) => ({ nodeType: 1, nodeName: 'P', id, isEqualNode: () => true });
  const iterable = (id: number) => ({ id, *[Symbol.iterator]() {} });
  const data = () => [
    ...[undefined, null, 1, 2, NaN, 'a', Object(1), new Date(1), new Date(NaN), new Set([1])],
    ...[{}, { id: 1 }, { key: 1 }, { id: { id: 1 } }, { id: { key: 1 } }, { id: 1, key: 2 }],
    ...[{ id: 1, other: 2 }, { id: undefined }, { id: Object(1) }, { id: new Date(1) }],
    ...[[], [1], [2, 1], [[1]], Object.assign([1], { id: 1 }), Object.assign([1], { id: 2 })],
    ...[{ length: 1 }, new Point(1), Object.create({ id: 1 }), node(1), node(2)],
    ...[iterable(1), iterable(2), { inverse: false, sample: { id: 1 } }],
    new Proxy({ id: 2 }, { get: (_, key) => (key === 'id' ? 1 : undefined) }),
    Object.defineProperty({}, 'id', { get: () => 1, enumerable: true }),
    { id: 2, asymmetricMatch: isOne },
    Object.assign(() => {}, { asymmetricMatch: isOne }),
    ...[expect.anything(), { id: expect.anything() }],
    ...kept,
  ];
  const matchers = () => [
    ...[{ length: 1 }, expect.objectContaining({ length: 1 }), arg.like({ id: 1 })],
    ...[expect.objectContaining({ id: 1 }), expect.not.objectContaining({ id: 1 })],
    ...[expect.arrayContaining([1]), expect.stringContaining('a'), arg.same(given)],
  ];

  /** For each value, the rules that it matches, when they are shared out among functions. */
  function matchesIn(rulesEach: number, more: unknown[]) {
    const fns: any[] = [];
    let matched = new Set<number>();
    for (const [at, expected] of [...data(), ...matchers()].entries()) {
      if (at % rulesEach === 0) fns.push(stub.fn());
      const note = arg.where(() => (matched.add(at), false));
      when(fns.at(-1)).calledWith(expected, note, ...more);
    }
    return data().map((actual) => {
      matched = new Set();
      for (const fn of fns) fn(actual, 0, ...more);
      return [...matched].sort().join();
    });
  }

  test.each([[[]], [['more']]])('with the further arguments %j', (more) => {
    const amongFew = matchesIn(10, more);
    expect(amongFew.filter(Boolean).length).toBeGreaterThan(30);
    expect(matchesIn(Infinity, more)).toEqual(amongFew);
  });
});

/** A function with a rule for each id, and the ids of those that its latest call was compared with. */
function tableOf(argumentsFor: (id: number) => unknown[]) {
  const [fn, compared] = [stub.fn(), new Set<number>()];
  for (const id of ids)
    when(fn).calledWith(
      onComparison(() => compared.add(id)),
      ...argumentsFor(id),
    );
  return (...args: unknown[]) => (compared.clear(), fn({ seen: false }, ...args), [...compared]);
}

describe('a call is compared with one rule alone, where the rules differ in', () => {
  const each = (make: () => unknown) => {
    const made = ids.map(() => make());
    return (id: number) => [made[id]];
  };

  test.each<[string, (id: number) => unknown[]]>([
    ['a number', (id) => [id]],
    ['a function', each(() => () => {})],
    ['a mock function', each(() => stub.fn())],
    ['a double', each(() => stub())],
    ['a Date', (id) => [new Date(id)]],
    ['an item', (id) => [[0, id]]],
    ['a field of an instance', (id) => [new Point(id)]],
    ['a nested field', (id) => [{ where: { user: { id } } }]],
    ['the first of two arguments', (id) => [id, 'same']],
    ['the second of two arguments', (id) => ['same', id]],
    ['the order of their values', (id) => [id % 4, Math.floor(id / 4)]],
    ['the name of a field', (id) => [{ [`key ${id}`]: 1 }]],
    ['shape, by turns', (id) => (id % 2 ? [{ id }] : [[id]])],
  ])('%s', (_, argumentsFor) => {
    const compareWith = tableOf(argumentsFor);
    expect(ids.map((id) => compareWith(...argumentsFor(id)))).toEqual(ids.map((id) => [id]));
  });
});

test('a call is compared with no rule, if it lacks what they all ask for', () => {
  const compareWith = tableOf((id) => [{ id }]);
  const calls = [null, 1, {}, { id: -1 }, { id: {} }, { id: [] }, { id: () => {} }];
  expect(calls.flatMap((value) => compareWith(value))).toEqual([]);
  expect(tableOf((id) => [0, id])(0, 'new')).toEqual([]);
});

describe('looking a rule up runs no getter', () => {
  let runs = 0;
  const withGetter = () => Object.defineProperty({}, 'id', { get: () => ++runs, enumerable: true });

  test.each<[string, () => unknown]>([
    ["a rule's", () => tableOf(() => [withGetter()])({ id: 1 })],
    ["a call's", () => tableOf((id) => [{ id }])(withGetter())],
    ["a call's class", () => tableOf((id) => [{ id }])(Object.create(withGetter()))],
  ])('of %s', (_, compared) => {
    runs = 0;
    expect(compared()).toHaveLength(MANY);
    expect(runs).toBe(0);
  });
});

test('looking a rule up runs no trap of a proxy', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(tableOf(() => [{ id: proxy }])({ id: 1 })).toHaveLength(MANY);
  expect(tableOf((id) => [{ id }])(proxy)).toHaveLength(MANY);
  expect(tableOf((id) => [id])(proxy)).toHaveLength(MANY);
});

test('a rule on a cyclic object is found', () => {
  const cyclic = (id: number) => {
    const node: any = { id };
    return Object.assign(node, { inner: Object.assign(new Point(undefined), { node }) });
  };
  const bare: any = {};
  bare.self = bare;
  expect(tableOf((id) => [cyclic(id)])(cyclic(3))).toEqual([3]);
  expect(tableOf(() => [bare])(bare)).toHaveLength(MANY);
});

test("only the start of a rule's long list is looked at", () => {
  let looks = 0;
  class Last {
    get [Symbol.toStringTag]() {
      return String(++looks);
    }
  }
  const list = (id: number) => [id, ...Array(100).fill(0), new Last()];
  expect([tableOf((id) => [list(id)])(list(3)), looks]).toEqual([[3], 0]);
});

describe('an expected value', () => {
  test.each<[string, () => any, (value: any) => unknown]>([
    ['the last field', () => ({ a: 1, b: 2, c: 3 }), (value) => (value.c = 4)],
    ['a nested object', () => ({ where: { id: 1 } }), (value) => (value.where = { id: 2 })],
    ['the time of a Date', () => new Date(1), (value) => value.setTime(2)],
    ['a field that was undefined', () => ({ id: undefined }), (value) => (value.id = 2)],
  ])('is followed when %s changes', (_, make, change) => {
    const [expected, changed] = [make(), make()];
    const compareWith = tableOf((id) => [id === 3 ? expected : `other ${id}`]);
    expect(compareWith(make())).toEqual([3]);
    [expected, changed].forEach(change);
    expect(compareWith(changed)).toEqual([3]);
  });

  test('with NaN or a Date in it is not taken to have changed', () => {
    let looks = 0;
    class Query {
      ratio = NaN;
      at = new Date(5);
      get [Symbol.toStringTag]() {
        looks++;
        return 'Object';
      }
    }
    const compareWith = tableOf((id) => [id === 3 ? new Query() : id]);
    compareWith(0);
    looks = 0;
    expect([compareWith(1), looks]).toEqual([[1], 0]);
  });
});
