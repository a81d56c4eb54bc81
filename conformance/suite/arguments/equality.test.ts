// When an argument equals an expected one: by the runner's equality, and by Node's where there is no plugin.
import { loadWithNoPlugin, withPlugin, type Library } from '../../support/no-plugin';
import { beforeAll, describe, expect, runnerName, test } from '../../support/runner';

class Point {
  constructor(readonly id: unknown) {}
}
class Other extends Point {}
const KEY = Symbol('key');
// Jest 29 overlooks what is undefined at the end of an array.
const SHORTER = runnerName === 'jest' ? [] : [[1]];

function cyclic(fields: object) {
  const node: any = { ...fields };
  return Object.assign(node, { self: node });
}

/** An expected value, those that it takes, and those that it does not. */
type Case = (library: Library) => [expected: unknown, taken: unknown[], refused: unknown[]];

const IN_RULES: Record<string, Case> = {
  'a primitive': () => [0, [0], [-0, '0', null, {}, [0]]],
  'an empty object': () => [{}, [{}, { id: undefined }], [null, 0, [], { id: 1 }, new Map()]],
  'an object': () => [
    { id: 1, tags: ['a'], ratio: NaN },
    [{ tags: ['a'], id: 1, ratio: NaN }],
    [{ id: 1, tags: ['b'], ratio: NaN }, { id: 1, ratio: NaN }, undefined],
  ],
  'a nested primitive': () => [{ id: 1 }, [new Point(1)], [{ id: {} }, { id: 2 }, { id: [1] }]],
  'a nested null': () => [{ id: null }, [{ id: null }], [{ id: {} }, {}]],
  'an instance': () => [new Point(1), [{ id: 1 }, new Other(1)], [new Point(2)]],
  'a symbol key': () => [{ [KEY]: 1 }, [{ [KEY]: 1 }], [{ [KEY]: 2 }, {}]],
  'an array': () => [[1, undefined], [[1, undefined]], [...SHORTER, [1, 2], { 0: 1, length: 2 }]],
  'an empty array': () => [[], [[]], [{ length: 0 }, [1], new Set()]],
  'an iterable': () => {
    const over = (item: number) => new (class extends Set {})([item]);
    return [{ id: over(1) }, [], [{ id: over(2) }, { id: {} }]];
  },
  'a mock function': ({ stub, partial }) => {
    const fn = stub.fn();
    return [fn, [fn], [stub.fn(), partial(Point, 1)]];
  },
  'an instance with a matcher': ({ arg }) => [
    new Point(arg.any()),
    [new Point(1)],
    [{ id: 1, a: 1 }],
  ],
  'arg.like with an instance': ({ arg }) => [
    arg.like(new Point(1)),
    [{ id: 1, more: 2 }],
    [{ id: 2 }],
  ],
  'a Date': () => [new Date(1), [new Date(1)], [new Date(2), {}, 1]],
  'a Set': () => [new Set([1, 2]), [new Set([2, 1])], [new Set([1, 3]), [1, 2], {}]],
  'a Map': () => [new Map([[1, 2]]), [new Map([[1, 2]])], [new Map([[1, 3]])]],
  'a cycle': () => [cyclic({ id: 1 }), [cyclic({ id: 1 })], [cyclic({ id: 2 })]],
  'a cycle against a chain': () => [cyclic({ id: 1 }), [], [{ id: 1, self: { id: 2 } }]],
  'a chain against a cycle': () => [{ id: 1, self: { id: 2 } }, [], [cyclic({ id: 1 })]],
  'one object in two places': () => {
    const [user, equal] = [{ id: 1 }, { id: 1 }];
    return [[user, user], [[equal, equal]], [[equal, { id: 2 }]]];
  },
  'a double': ({ stub }) => {
    const db = stub({ id: 1 });
    return [db, [db], [stub({ id: 1 }), { id: 1 }, {}]];
  },
  'a nested double': ({ stub }) => {
    const db = stub();
    return [{ db }, [{ db }], [{ db: stub() }]];
  },
  'a double in a Set': ({ stub }) => {
    const [a, b] = [stub(), stub()];
    return [new Set([a, b]), [new Set([b, a])], [new Set([a, stub()])]];
  },
  'a double in a Map': ({ stub }) => {
    const mapOf = (db: unknown) => new Map([['db', { db }]]);
    const db = stub();
    return [mapOf(db), [mapOf(db)], [mapOf(stub())]];
  },
  'data, against doubles': ({ stub, partial }) => [
    { id: 1 },
    [partial(Point, 1)],
    [stub({ id: 1 }), partial(Point, 2)],
  ],
  'a partial': ({ partial }) => [partial(Point, 1), [new Point(1)], [partial(Point, 1)]],
  "a drop-in double's values": ({ dropIn }) => {
    const values = { id: 1 };
    return [values, [dropIn.mock(values)], [dropIn.mock({ id: 1 })]];
  },
  'a matcher for a field that may be missing': ({ arg }) => [
    { id: 1, note: arg.any() },
    [{ id: 1 }, new Point(1), { id: 1, note: 'a' }],
    [{ id: 2 }, { id: 1, more: 1 }, null],
  ],
  'a matcher for a field of what is no record': ({ arg }) => [
    { note: arg.any() },
    [{}],
    [new Map(), new Date(0), [], 1, { *[Symbol.iterator]() {} }],
  ],
  'a matcher for a field that is there': ({ arg }) => [
    { id: arg.where((id) => id !== 2) },
    [{ id: 1 }, {}],
    [{ id: 2 }],
  ],
  'two matchers for missing fields': ({ arg }) => {
    const missing = {};
    return [{ a: arg.any(), b: arg.containing('') }, [{ b: '' }], [missing, missing]];
  },
  'a matcher for an item that is undefined': ({ arg }) => [
    [1, arg.any()],
    [[1, undefined]],
    [...SHORTER, [2, undefined], { 0: 1, length: 2 }],
  ],
  'a matcher for a missing field in a cycle': ({ arg }) => [
    cyclic({ id: 1, note: arg.any() }),
    [cyclic({ id: 1 })],
    [cyclic({ id: 2 }), { id: 1, self: { id: 2 } }],
  ],
  'a matcher for a missing field in a chain': ({ arg }) => [
    { id: 1, note: arg.any(), self: { id: 2, note: arg.any() } },
    [{ id: 1, self: { id: 2 } }],
    [cyclic({ id: 1 })],
  ],
  'arg.like': ({ arg, stub }) => [
    arg.like({ id: 1 }),
    [{ id: 1, more: 2 }, new Point(1), Object.assign(new Map(), { id: 1 }), stub({ id: 1 })],
    [{ id: 2 }, {}, 1, stub({ id: 2 })],
  ],
  'arg.like with an undefined field': ({ arg }) => [
    arg.like({ id: undefined }),
    [{ id: undefined }],
    [{}],
  ],
  'arg.like at depth': ({ arg }) => [
    arg.like({ rows: [{ id: 1 }], at: new Date(1) }),
    [{ rows: [{ id: 1, more: 2 }], at: new Date(1) }],
    [
      { rows: [{ id: 1 }, { id: 1 }], at: new Date(1) },
      { rows: [{ id: 1 }], at: new Date(2) },
      { rows: 1, at: new Date(1) },
    ],
  ],
  'arg.like with a double': ({ arg, stub }) => {
    const db = stub();
    return [arg.like({ db }), [{ db }], [{ db: stub() }, { db: {} }]];
  },
};

const ON_DROP_INS: Record<string, Case> = {
  'a primitive': () => [0, [0, -0], ['0', undefined, {}]],
  NaN: () => [NaN, [NaN], [0]],
  'an object': () => [
    { id: 1 },
    [{ id: 1 }],
    [{ id: 2 }, { id: 1, a: undefined }, new Point(1), 1],
  ],
  'an instance': () => [new Point(1), [new Point(1)], [new Other(1)]],
  'a nested null': () => [{ id: null }, [{ id: null }], [{ id: {} }]],
  'a nested object': () => [{ id: {} }, [{ id: {} }], [{ id: null }, { id: new (class {})() }]],
  'a typed array': () => [Uint8Array.of(1), [Uint8Array.of(1)], [Uint8Array.of(2)]],
  'a cycle': () => [cyclic({ id: 1 }), [cyclic({ id: 1 })], [cyclic({ id: 2 })]],
  'a matcher': ({ arg }) => [arg.where((id) => id === 1), [1], [2, {}]],
  'an object, against matchers': ({ arg }) => [{ id: 1 }, [], [arg.any(), { id: arg.any() }]],
  'a nested matcher': ({ arg }) => {
    const id = arg.any();
    return [{ kind: 1, id }, [{ kind: 1, id }], [{ kind: 1, id: 1 }]];
  },
  'a double': ({ dropIn }) => {
    const values = { id: 1 };
    const db = dropIn.mock(values);
    return [db, [db, values], [dropIn.mock({ id: 1 }), { id: 1 }]];
  },
  'nested doubles': ({ stub }) => {
    const [a, b] = [stub(), stub()];
    return [{ a, more: [b] }, [{ a, more: [b] }], [{ a, more: [stub()] }]];
  },
  'a nested partial': ({ partial }) => {
    const point = partial(Point, 1);
    return [{ point }, [{ point }], [{ point: partial(Point, 1) }]];
  },
  'a double in a Set': ({ stub }) => {
    const [a, b] = [stub(), stub()];
    return [new Set([a, b]), [new Set([b, a])], [new Set([a, stub()])]];
  },
  'a double in a Map': ({ stub }) => {
    const db = stub();
    return [new Map([[1, db]]), [new Map([[1, db]])], [new Map([[1, stub()]])]];
  },
  'one object in two places': ({ stub }) => {
    const db = stub();
    const [one, equal] = [{ db }, { db }];
    return [[one, one], [[equal, equal]], [[equal, { db: stub() }]]];
  },
  'a double in a cycle, against a chain': ({ stub }) => {
    const db = stub();
    return [cyclic({ db }), [], [{ db, self: cyclic({ db: stub() }) }]];
  },
  'a double in a chain, against a cycle': ({ stub }) => {
    const db = stub();
    return [{ db, self: cyclic({ db: stub() }) }, [], [cyclic({ db })]];
  },
  'doubles in the members of a Set': ({ stub, when }) => {
    const [a, b] = [stub(), stub()];
    const setOf = (...dbs: unknown[]) => new Set(dbs.map((db) => ({ db })));
    // A runner's equality lets one member stand for two.
    const twins = when === withPlugin.when ? [] : [setOf(a, a), setOf(b, b)];
    return [setOf(a, b), [setOf(b, a)], [setOf(a, stub()), ...twins]];
  },
  "a nested drop-in double's values": ({ dropIn }) => {
    const values = { id: 1 };
    const db = dropIn.mock(values);
    return [{ db }, [{ db }], [{ db: dropIn.mock({ id: 1 }) }]];
  },
  'a partial in a Set or a Map': ({ partial }) => {
    const [a, b] = [partial(Point, 1), partial(Point, 1)];
    const holding = (item: unknown, value: unknown) => [new Set([item]), new Map([[1, value]])];
    return [holding(a, a), [holding(a, a)], [holding(b, a), holding(a, b)]];
  },
  'partials in the members of a Set': ({ partial, when }) => {
    const [a, b] = [partial(Point, 1), partial(Point, 1)];
    const setOf = (...points: unknown[]) => new Set(points.map((point) => ({ point })));
    return [setOf(a, b), [setOf(b, a)], when === withPlugin.when ? [] : [setOf(a, a)]];
  },
  'a partial in a cycle, against a chain': ({ partial }) => {
    const [point, other] = [partial(Point, 1), partial(Point, 1)];
    return [cyclic({ point }), [], [{ point, self: cyclic({ point: other }) }]];
  },
  'a partial in a chain, against a cycle': ({ partial }) => {
    const [point, other] = [partial(Point, 1), partial(Point, 1)];
    return [{ point, self: cyclic({ point: other }) }, [], [cyclic({ point })]];
  },
  'a double in a cycle': ({ stub }) => {
    const db = stub();
    return [cyclic({ db }), [cyclic({ db })], [cyclic({ db: stub() })]];
  },
};

describe.each<[string, () => Promise<Library>]>([
  ['with the plugin', async () => withPlugin],
  ['with no plugin', loadWithNoPlugin],
])('%s,', (_, load) => {
  let library: Library;
  beforeAll(async () => void (library = await load()), 60_000);

  function check(make: Case, ruleOn: (expected: unknown) => (actual: unknown) => unknown) {
    const [expected, taken, refused] = make(library);
    const fn = ruleOn(expected);
    expect([taken, refused].map((values) => values.map((actual) => fn(actual) === true))).toEqual([
      taken.map(() => true),
      refused.map(() => false),
    ]);
  }

  test.each(Object.keys(IN_RULES))('a rule compares %s', (name) =>
    check(IN_RULES[name], (expected) => {
      const fn = library.stub.fn();
      library.when(fn).calledWith(expected).returns(true);
      return fn;
    }),
  );

  test.each(Object.keys(ON_DROP_INS))("a drop-in's calledWith compares %s", (name) =>
    check(ON_DROP_INS[name], (expected) => {
      const fn = library.dropIn.mockFn<any>();
      fn.calledWith(expected).mockReturnValue(true);
      return fn;
    }),
  );

  test("a drop-in's calledWith prefers an older list only if all its objects are the very ones", () => {
    const [a, b] = [{ id: 1 }, { id: 2 }];
    const chosen = (older: unknown[]) => {
      const fn = library.dropIn.mockFn<any>();
      fn.calledWith(...older).mockReturnValue('older');
      fn.calledWith({ ...a }).mockReturnValue('newer');
      return fn(a, b, 3);
    };
    expect([chosen([a, b, 3]), chosen([a, { ...b }, 3]), chosen([{ ...a }, b])]).toEqual([
      'older',
      'newer',
      'newer',
    ]);
  });

  test("a drop-in's calledWith needs every argument, and prefers the very object in any place", () => {
    const [fn, user] = [library.dropIn.mockFn<any>(), { id: 1 }];
    fn.calledWith(1, user).mockReturnValue('very');
    fn.calledWith(1, { id: 1 }).mockReturnValue('equal');
    expect([fn(1, user), fn(1, { id: 1 }), fn(2, { id: 1 })]).toEqual(['very', 'equal', undefined]);
  });

  test("a drop-in's calledWith takes a newer plain value before an older object", () => {
    const [fn, user] = [library.dropIn.mockFn<any>(), { id: 1 }];
    fn.calledWith(1, user).mockReturnValue('older');
    fn.calledWith(1).mockReturnValue('newer');
    expect(fn(1, user)).toBe('newer');
  });
});
