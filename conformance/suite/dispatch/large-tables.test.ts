// An index may only narrow the candidates: among many rules, the one wins that a plain search finds.
import fc from 'fast-check';
import { arg, configure, mock, partial, sandbox, stub, verify, when } from 'mockwright';
import { mock as dropIn, mockFn } from 'mockwright/extended';
import {
  dropTester,
  messageOf,
  onComparison,
  repeat,
  runs,
  seedFrom,
  swallow,
} from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

class Point {
  constructor(readonly id: unknown) {}
}
const given = { id: 1 };
const unique = [
  stub(),
  stub({ id: 1 }),
  stub.fn(),
  () => {},
  dropIn(given),
  given,
  partial(Point, 1),
];
const leaves = [0, -0, 1, NaN, 'a', 'loose:a', 'loose:A', null, undefined, true];

/** Each makes a value anew, so that equal ones are not the same. */
const { value } = fc.letrec<any>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fc.constantFrom(...leaves).map((leaf) => () => leaf) },
    { weight: 1, arbitrary: fc.constantFrom(...unique).map((each) => () => each) },
    { weight: 1, arbitrary: fc.nat(1).map((time) => () => new Date(time)) },
    {
      weight: 8,
      arbitrary: fc.tuple(fc.nat(11), tie('value')).map(
        ([kind, inner]: any) =>
          () =>
            wrap(kind, inner()),
      ),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        () => expect.any(Number),
        () => arg.any(),
        () => Object('a'),
        () => new Set([1]),
      ),
    },
  ),
}));

function wrap(kind: number, id: unknown) {
  return [
    () => ({ id }),
    () => ({ id }),
    () => ({ id, kind: 'a' }),
    () => [id],
    () => [1, id],
    () => new Point(id),
    () => Object.create({ id }),
    () => Object.defineProperty({}, 'id', { get: () => id, enumerable: true }),
    () => new Proxy({ id: 'hidden' }, { get: (_, key) => (key === 'id' ? id : undefined) }),
    () => arg.like({ id }),
    () => expect.objectContaining({ id }),
    () => expect.not.objectContaining({ id }),
  ][kind]();
}

const parts: Record<string, (rule: any) => unknown> = {
  any: () => {},
  once: (rule) => rule.once(),
  atLeast: (rule) => rule.atLeast(1),
  atMost: (rule) => rule.atMost(1),
  never: (rule) => rule.never(),
  oneOff: (rule) => rule.oneOff(),
  byDefault: (rule) => rule.byDefault(),
};
const step = fc.record({
  action: fc.constantFrom('rule', 'rule', 'call', 'call', 'call', 'change', 'late part'),
  args: fc.array(fc.nat(5), { minLength: 1, maxLength: 2 }),
  part: fc.constantFrom('any', 'any', 'once', 'oneOff', ...Object.keys(parts)),
});

/** Rules that match nothing must change no outcome. */
function play(pool: any[], steps: any[], padding: number) {
  const [fn, trail, made, bare] = [mock.fn(), [] as unknown[], [] as any[], [] as any[]];
  for (let index = 0; index < padding; index++) when(fn).calledWith(index, 'pad', 'pad');
  let count = 0;
  for (const [id, { action, args, part }] of steps.entries()) {
    const values = args.map((at: number) => pool[at]());
    try {
      if (action === 'call') trail.push(fn(...values));
      else if (action === 'late part') parts[part](bare.pop() ?? when(stub.fn()).returns(0));
      else if (action === 'change')
        made
          .filter(
            (each) =>
              Object.getOwnPropertyDescriptor(each ?? 0, 'id')?.writable && !unique.includes(each),
          )
          .slice(-1)
          .forEach((each) => (each.id = values[0]));
      else if (++count < 12) {
        const rule = when(fn)
          .calledWith(...values)
          .returns(id);
        made.push(...values);
        if (part === 'any') bare.push(rule);
        parts[part](rule);
      }
    } catch (error: any) {
      trail.push(error.name);
    }
  }
  swallow(() => verify());
  return trail;
}

function check() {
  const seen = new Set<unknown>();
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 6, maxLength: 6 }),
      fc.array(step, { maxLength: 40, size: 'max' }),
      (pool, steps) => {
        const expected = sandbox(() => play(pool, steps, 0));
        for (const outcome of expected) seen.add(typeof outcome === 'number' ? 'answer' : outcome);
        expect(sandbox(() => play(pool, steps, 12))).toEqual(expected);
      },
    ),
    { seed: seedFrom(20261222), numRuns: runs(120) },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['answer', 'TooManyCallsError', 'UnexpectedCallError']),
  );
}

test('a table with an index answers as one with none', check, 60_000);

describe('what must be found through the index', () => {
  const answerTo = (expected: unknown[], actual: unknown[]) => {
    const fn = stub.fn();
    for (let index = 0; index < 20; index++) when(fn).calledWith({ id: -index - 1 }, 'pad');
    when(fn)
      .calledWith(...expected)
      .returns('found');
    return fn(...actual);
  };
  const wide = (last: number) =>
    Object.fromEntries(repeat(40, () => 1).map((_, key) => [`k${key}`, key === 39 ? last : 0]));
  const node = (text: string) => ({ nodeType: 1, nodeName: 'P', text, isEqualNode: () => true });

  test.each<[string, unknown[], unknown[]]>([
    ['a field that is missing or undefined', [{ id: 1, a: undefined }], [{ id: 1, b: undefined }]],
    ['a matcher in the call', [{ id: 1 }, 2], [{ id: expect.any(Number) }, expect.anything()]],
    ['a matcher for a whole object in the call', [{ id: 1 }], [expect.anything()]],
    ['an inherited field', [arg.like({ id: 1 })], [Object.create(new Point(1))]],
    ["a double's field", [arg.like({ id: 1 })], [stub({ id: 1 })]],
    [
      'a getter',
      [{ id: 1 }],
      [
        {
          get id() {
            return 1;
          },
        },
      ],
    ],
    ['a proxy in the call', [{ id: 1 }], [wrap(8, 1)]],
    ['a proxy in the rule', [wrap(8, 1)], [{ id: 1 }]],
    ['a Date', [{ at: new Date(5) }], [{ at: new Date(5) }]],
    ['a Map', [{ id: new Map([[1, 2]]) }], [{ id: new Map([[1, 2]]) }]],
    ["a drop-in's values", [unique[4]], [given]],
    ['a partial', [unique[6]], [{ id: 1 }]],
    ['a partial in the call', [{ id: 1 }], [unique[6]]],
    ['many fields', [wide(1)], [wide(1)]],
    ['depth', [[[[[[[[1]]]]]]]], [[[[[[[[1]]]]]]]]],
    ['further arguments', [1, arg.rest()], [1, 2]],
    ['what is not contained', [expect.not.objectContaining({ id: 1 })], [{ id: 2 }]],
  ])('%s', (_, expected, actual) => {
    expect(answerTo(expected, actual)).toBe('found');
  });

  test('and what must not', () => {
    expect([
      answerTo([wide(1)], [wide(2)]),
      answerTo([{ id: 0 }], [{ id: -0 }]),
      answerTo([{ id: 1 }], [null]),
    ]).toEqual(repeat(3, () => undefined));
    expect(answerTo([node('a')], [node('b')])).toBe(
      ((fn) => (when(fn).calledWith(node('a')).returns('found'), fn(node('b'))))(stub.fn()),
    );
  });

  test.each([20, 1500])('an expected object or Date that has changed, among %d', (size) => {
    const [fn, query, at] = [stub.fn(), { where: { id: -1 } }, new Date(0)];
    when(fn).returns('general');
    for (let id = 0; id < size; id++) when(fn).calledWith({ where: { id } }).returns(id);
    when(fn).calledWith(query).returns('query');
    when(fn).calledWith(at).returns('date');
    expect([fn({ where: { id: 7 } }), fn({ where: { id: -1 } })]).toEqual([7, 'query']);
    query.where.id = -2;
    expect([fn({ where: { id: -2 } }), fn({ where: { id: -1 } })]).toEqual(['query', 'general']);
    at.setTime(9);
    expect(fn(new Date(9))).toBe('date');
  });
});

describe.each([3, 40, 1001])('among %d rules on objects', (size) => {
  function table(
    add = (fn: any, row: unknown, at: number) => void when(fn).calledWith(row).returns(at),
  ) {
    const [fn, rows] = [mockFn<any>(), repeat(size, () => 0).map((_, id) => ({ id }))];
    rows.forEach((row, at) => add(fn, row, at));
    fn({ id: 0 });
    return { fn, rows };
  }

  test.each([
    ['when', undefined],
    [
      "a drop-in's calledWith",
      (fn: any, row: unknown, at: number) => fn.calledWith(row).mockReturnValue(at),
    ],
  ])('a change to one is followed at once, and so is its undoing: %s', (_, add) => {
    const { fn, rows } = table(add);
    rows[size - 1].id = 1;
    expect(fn({ id: 1 })).toBe(size - 1);
    rows[size - 1].id = -1;
    expect(fn({ id: 1 })).toBe(1);
  });

  test('a forbidden call is reported, though its argument changes afterwards', () => {
    const message = messageOf(() => {
      const [{ fn }, banned, row] = [table(), { id: -1 }, { id: 2 }];
      when(fn).calledWith(banned).never();
      fn({ id: 1 });
      banned.id = 2;
      swallow(() => fn(row));
      row.id = 3;
    });
    expect(message).toContain('but was expected never');
  });

  test.each<[string, (throwing: unknown) => unknown[], unknown[]]>([
    ['before an argument that differs', (throwing) => [throwing, 'a'], [undefined, 'b']],
    ['inside an object', (throwing) => [{ a: throwing }, 'a'], [{ a: null }, 'b']],
    ['in a rule that a newer one overrides', (throwing) => [throwing], [undefined]],
  ])('a predicate that throws fails the test: %s', (_, expected, actual) => {
    const message = messageOf(() => {
      const { fn } = table();
      when(fn).calledWith(...expected(arg.where((user: any) => user.a.id > 0)));
      when(fn).returns('general');
      swallow(() => fn(...actual));
    });
    expect(message).toContain('could not be compared');
  });
});

describe('a call is compared with few rules of a large table', () => {
  const SIZE = 300;
  let comparisons = 0;
  const compared = new Set<object>();
  const counted = (rule = {}) => onComparison(() => compared.add(rule));
  function call(fn: any, argument: unknown) {
    compared.clear();
    const result = fn({ seen: true }, argument);
    comparisons += compared.size;
    return result;
  }

  test.each<[string, (fn: any, id: number) => unknown, (id: number) => unknown]>([
    [
      'on strings',
      (fn, id) => when(fn).calledWith(counted(), `${id}`).returns(id),
      (id) => `${id}`,
    ],
    [
      'on objects',
      (fn, id) =>
        when(fn)
          .calledWith(counted(), { a: 1, b: [id] })
          .returns(id),
      (id) => ({ a: 1, b: [id] }),
    ],
    [
      'on some fields',
      (fn, id) => when(fn).calledWith(counted(), arg.like({ id })).returns(id),
      (id) => ({ id, more: 1 }),
    ],
    [
      'on contained fields',
      (fn, id) => when(fn).calledWith(counted(), expect.objectContaining({ id })).returns(id),
      (id) => new Point(id),
    ],
    [
      'on Dates',
      (fn, id) => when(fn).calledWith(counted(), new Date(id)).returns(id),
      (id) => new Date(id),
    ],
    [
      'in a queue of counts',
      (fn, id) => when(fn).calledWith(counted(), 0).returns(id).once(),
      () => 0,
    ],
    [
      'in a queue of one-offs',
      (fn, id) => when(fn).calledWith(counted(), 0).returns(id).oneOff(),
      () => 0,
    ],
    [
      "of a drop-in's",
      (fn, id) => fn.calledWith(counted(), { id }).mockReturnValue(id),
      (id) => ({ id }),
    ],
  ])('%s, made before the calls or between them', (_, addRule, argumentFor) => {
    const ids = repeat(SIZE, () => 0).map((_, id) => id);
    const [before, between] = [mockFn<any>(), mockFn<any>()];
    comparisons = 0;
    for (const id of ids) addRule(before, id);
    expect(ids.map((id) => call(before, argumentFor(id)))).toEqual(ids);
    expect(ids.map((id) => (addRule(between, id), call(between, argumentFor(id))))).toEqual(ids);
    expect(comparisons).toBeGreaterThanOrEqual(2 * SIZE);
    expect(comparisons).toBeLessThan(3 * SIZE);
  });
});

describe("the file's queue", () => {
  const fn = stub.fn();
  for (let id = 0; id < 20; id++) when(fn).returns(id).oneOff();
  test.each([1, 2])('starts anew in each test (%d)', () =>
    expect(repeat(3, fn)).toEqual([0, 1, 2]),
  );
});

test("and so it does with a user's equality tester", () => {
  const isLoose = (each: unknown): each is string =>
    typeof each === 'string' && each.startsWith('loose:');
  expect.addEqualityTesters([
    (a, b) => (isLoose(a) && isLoose(b) ? a.toLowerCase() === b.toLowerCase() : undefined),
  ]);
  try {
    check();
  } finally {
    dropTester();
  }
}, 60_000);

describe('rules that are looked up by more than their fields', () => {
  function tableOf(values: unknown[]) {
    const fn = stub.fn();
    values.forEach((value, id) => when(fn).calledWith(value).returns(id));
    return fn;
  }

  test('URLs, as they are at the call', () => {
    const urls = [0, 1, 2].map((id) => new URL(`https://shop.invalid/${id}`));
    const fn = tableOf(urls);
    expect([fn(new URL(urls[1])), fn({ href: urls[1].href }), fn(urls[1].href)]).toEqual([
      1,
      undefined,
      undefined,
    ]);
    urls[0].pathname = '/changed';
    expect(fn(new URL('https://shop.invalid/changed'))).toBe(0);
  });

  test('bytes, as they are at the call', () => {
    const buffers = [0, 1, 2].map((id) => Uint8Array.of(7, id, 7));
    const fn = tableOf(buffers);
    expect([
      fn(Uint8Array.of(7, 1, 7)),
      fn(Uint8Array.of(7, 1)),
      fn(Uint8Array.of(7, 1, 8)),
    ]).toEqual([1, undefined, undefined]);
    buffers[0][2] = 9;
    expect(fn(Uint8Array.of(7, 0, 9))).toBe(0);
  });

  test('arg.same, of any kind of object, and with copied arguments', () => {
    configure({ copyArguments: true });
    const values = [{}, {}, new Date(0), new Map(), Uint8Array.of(1), NaN];
    const fn = tableOf(values.map((value) => arg.same(value)));
    expect([...values, {}, new Date(0)].map((value) => fn(value))).toEqual([
      0,
      1,
      2,
      3,
      4,
      5,
      undefined,
      undefined,
    ]);
  });
});
