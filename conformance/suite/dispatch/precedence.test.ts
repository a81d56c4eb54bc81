// The steps of "Which rule takes a call" in docs/rules.md, among few rules and among many.
import {
  arg,
  configure,
  environment,
  explain,
  inOrder,
  mock,
  OutOfOrderError,
  patch,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, repeat, swallow } from '../../support/helpers';
import { describe, expect, runnerName, test, testThatFails } from '../../support/runner';

const PARTS: Record<string, (rule: any, name: string) => unknown> = {
  general: (rule, name) => rule.returns(name),
  once: (rule, name) => rule.returns(name).once(),
  atLeast: (rule, name) => rule.returns(name).atLeast(1),
  atMost: (rule, name) => rule.returns(name).atMost(1),
  atMostTwo: (rule, name) => rule.returns(name).atMost(2),
  never: (rule) => rule.never(),
  oneOff: (rule, name) => rule.returns(name).oneOff(),
  series: (rule, name) => rule.returnsInOrder(name, name),
  byDefault: (rule, name) => rule.returns(name).byDefault(),
};

/** The answer, `+` for a call too many, or `?` for one that matches no rule. */
function outcomeOf(call: () => unknown) {
  try {
    return call();
  } catch (error) {
    swallow(verify);
    return error instanceof TooManyCallsError ? '+' : '?';
  }
}

function tableOf(size: number) {
  const fn = mock.fn();
  for (let id = 0; id < size; id++) when(fn).calledWith(`other ${id}`, 0, 0);
  return fn;
}

// Three ways to ask for the call (1, 2).
const [BOTH, FIRST, SECOND] = [
  [1, 2],
  [1, arg.any()],
  [arg.any(), 2],
];

describe.each<[string, number, unknown[][]]>([
  ['few rules', 0, [BOTH, FIRST, SECOND]],
  ['many rules that ask for the same values', 12, [BOTH, BOTH, BOTH]],
  ['many rules that ask for different values', 12, [BOTH, FIRST, SECOND]],
  ['many rules that ask for the same values as older ones', 12, [SECOND, FIRST, SECOND]],
])('among %s', (_, size, lists) => {
  // The rules answer a, b and c.
  test.each([
    ['general', 'aa'],
    ['oneOff', 'a?'],
    ['byDefault', 'aa'],
    ['general general', 'bb'],
    ['general general general', 'cc'],
    ['once general', 'abb'],
    ['general once', 'b+'],
    ['once once once', 'abc+'],
    ['atLeast atLeast general', 'abcc'],
    ['series general', 'aab'],
    ['atMost general', 'a+'],
    ['atMostTwo once general', 'aa+'],
    ['once atMost general', 'ab+'],
    ['never general', '+'],
    ['oneOff never', '+'],
    ['oneOff general', 'abb'],
    ['oneOff oneOff oneOff', 'abc?'],
    ['atMost oneOff', 'ba+'],
    ['once oneOff general', 'bac'],
    ['general byDefault', 'aa'],
    ['byDefault byDefault oneOff', 'cbb'],
  ])('%s gives %s', (parts, expected) => {
    const fn = tableOf(size);
    for (const [at, part] of parts.split(' ').entries())
      PARTS[part](when(fn).calledWith(...lists[at]), 'abc'[at]);
    expect(repeat(expected.length, () => outcomeOf(() => fn(1, 2))).join('')).toBe(expected);
  });
});

describe.each([0, 12])('beside %d other rules', (size) => {
  const is = (wanted: unknown) => arg.where((value) => value === wanted);

  test.each(['general', 'once', 'oneOff', 'never', 'byDefault'])(
    'a %s rule takes no call that it does not match',
    (part) => {
      const fn = tableOf(size);
      PARTS[part](when(fn).calledWith(is(1)), 'a');
      expect(outcomeOf(() => fn(2))).toBe('?');
      when(fn).calledWith(is(2)).returns('b');
      expect([fn(2), outcomeOf(() => fn(1))]).toEqual(['b', part === 'never' ? '+' : 'a']);
    },
  );

  test.each(['once', 'oneOff'])('%s rules keep their turn while later ones are used', (part) => {
    const fn = tableOf(size);
    for (const id of [1, 2, 3]) PARTS[part](when(fn).calledWith(is(id)), `first ${id}`);
    when(fn).returns('later');
    expect([2, 2, 3, 3, 1, 1].map((id) => fn(id)).join()).toBe(
      'first 2,later,first 3,later,first 1,later',
    );
  });

  test('a one-off goes before a used-up atMost, which goes before a rule that is owed', () => {
    const fn = tableOf(size);
    when(fn).calledWith(1).returns('a').atMost(1);
    fn(1);
    when(fn).returns('b').once();
    when(fn).calledWith(1).returns('c').oneOff();
    expect([fn(1), outcomeOf(() => fn(1)), fn(2)]).toEqual(['c', '+', 'b']);
  });

  test('of two used-up atMost rules, the older is blamed', () => {
    const fn = tableOf(size);
    when(fn).calledWith(1, arg.any()).atMost(1);
    when(fn).calledWith(arg.any(), 2).atMost(2);
    fn(0, 2);
    fn(0, 2);
    fn(1, 0);
    expect(messageOf(() => fn(1, 2))).toContain('but was expected at most once');
  });

  test('of two never rules, the older is blamed', () => {
    const fn = tableOf(size);
    when(fn).calledWith(1, arg.any()).never();
    when(fn).calledWith(arg.any(), 2).never();
    const blamed = (...args: number[]) => errorOf(() => fn(...args)).message.split('never')[1];
    expect(blamed(1, 2)).toBe(blamed(1, 0));
    expect(blamed(1, 2)).not.toBe(blamed(0, 2));
  });

  test('a part that is added after some calls counts from then on', () => {
    const fn = tableOf(size);
    const [older, newer] = [when(fn).returns('a'), when(fn).returns('b')];
    expect(fn(1)).toBe('b');
    older.once();
    newer.calledWith(1);
    expect([fn(1), fn(1), outcomeOf(() => fn(2))]).toEqual(['a', 'b', '+']);
  });

  test('a rule follows an expected object that changes, past an older rule on an equal one', () => {
    const [fn, query] = [tableOf(size), { id: 1 }];
    when(fn).calledWith({ id: 2 }).returns('a');
    when(fn).calledWith(query).returns('b');
    expect([fn({ id: 1 }), fn({ id: 2 })]).toEqual(['b', 'a']);
    query.id = 2;
    expect([fn({ id: 2 }), outcomeOf(() => fn({ id: 1 }))]).toEqual(['b', '?']);
  });

  test('a call asks a predicate once', () => {
    const [fn, asked] = [tableOf(size), [] as unknown[]];
    when(fn).calledWith(arg.where((value) => asked.push(value) > 0));
    fn(1);
    fn(2);
    expect(asked).toEqual([1, 2]);
  });
});

describe('a table that has not changed', () => {
  const wide = (id: number) => ({ id, cells: Array(30).fill(0) });
  function tableWith(size: number, watched: object) {
    const fn = stub.fn();
    when(fn).calledWith(watched).returns('watched');
    for (let id = 0; id < size; id++) when(fn).calledWith(wide(id)).returns(id);
    fn(wide(0));
    return fn;
  }

  test.each([12, 40])('is not sorted again, with %d wide rules', (size) => {
    let looks = 0;
    class Query {
      id = -1;
      get [Symbol.toStringTag]() {
        looks++;
        return 'Object';
      }
    }
    const fn = tableWith(size, new Query());
    looks = 0;
    expect([fn(wide(1)), fn(wide(-2)), looks]).toEqual([1, undefined, 0]);
  });
});

describe('in an environment', () => {
  const fn = mock.fn();
  when(fn).calledWith('barred by the file').never();
  const offline = environment('offline', () => void when(fn).returns('offline'));

  test("the file's never() does not hold", () => {
    expect(offline.run(() => fn('barred by the file'))).toBe('offline');
  });

  test("the test's never() holds, unless a nested sandbox has a rule for the call", () => {
    when(fn).never();
    sandbox(() => {
      when(fn).calledWith(1).returns('nested').atMost(5);
      expect(offline.run(() => fn(1))).toBe('offline');
      expect(errorOf(() => offline.run(() => fn(2)))).toBeInstanceOf(TooManyCallsError);
    });
  });
});

describe('inOrder', () => {
  test('holds a rule to each order that it is in', () => {
    const play = (calls: string) => () => {
      const db = mock<any>('Db');
      const [a, b, c] = [when(db.a), when(db.b), when(db.c)];
      inOrder(a, c);
      inOrder(b, c);
      for (const name of calls) db[name]();
      return 'in order';
    };
    expect([sandbox(play('abcc')), sandbox(play('bac'))]).toEqual(['in order', 'in order']);
    expect(messageOf(play('ac'))).toContain('before Db.b, which must come first');
    expect(messageOf(play('abcb'))).toContain('after Db.c, which must come later');
    expect(errorOf(play('abca'))).toBeInstanceOf(OutOfOrderError);
  });

  test('asks no call of a rule with atLeast(0)', () => {
    const db = mock<any>('Db');
    inOrder(when(db.check).atLeast(0), when(db.commit).returns('done'));
    expect(db.commit()).toBe('done');
  });
});

describe("unusedRules: 'fail'", () => {
  const reportOn = (setUp: (fn: any) => unknown) => () => {
    configure({ unusedRules: 'fail' });
    setUp(mock.fn('send'));
    return 'nothing to report';
  };

  test.each<[string, (fn: any) => unknown]>([
    ['took a call', (fn) => (when(fn), fn())],
    ['is a default', (fn) => when(fn).byDefault()],
    ['is a never()', (fn) => when(fn).never()],
    ["is an environment's", (fn) => environment('on', () => void when(fn)).run(() => {})],
  ])('spares a rule that %s', (_, setUp) => {
    expect(sandbox(reportOn(setUp))).toBe('nothing to report');
  });

  test('reports an atMost that took no call', () => {
    expect(messageOf(reportOn((fn) => when(fn).atMost(1)))).toContain(
      "The rule for send took no call (HERE), and unusedRules is 'fail'. Remove it, or mark it byDefault().",
    );
  });
});

test('a rule that reset has reported and dropped is owed nothing afterwards', async () => {
  const fn = mock.fn();
  when(fn).once();
  expect(() => reset(fn)).toThrow('was expected once');
  await Promise.resolve();
  expect(() => verify(fn)).not.toThrow();
});

test("only the calls that are still owed pass from a sandbox's error to the test", () => {
  const message = messageOf(() => {
    const api = mock<any>('Api');
    swallow(() =>
      sandbox(() => {
        when(api.met).once();
        when(api.owed).twice();
        api.met();
        api.owed();
        throw new Error('its own');
      }),
    );
  });
  expect(message).toMatch(/^1 expectation failed.\n\n1\) Api.owed was expected twice/);
});

test('real code waits until every one-off has stepped aside', () => {
  const prices = { of: (_id: number) => 'real' };
  when(patch(prices, 'of')).calledWith(1).returns('first').oneOff();
  when(prices.of).calledWith(2).returns('second').oneOff();
  expect([prices.of(1), outcomeOf(() => prices.of(3))]).toEqual(['first', '?']);
  expect([prices.of(2), prices.of(3)]).toEqual(['second', 'real']);
  expect(explain(prices.of)).toContain('one-off, called once');
});

test('a used-up count does not leave a call to the real code', () => {
  const prices = { of: (_id: number) => 'real' };
  when(patch(prices, 'of')).calledWith(1).once();
  expect([1, 1, 2].map((id) => outcomeOf(() => prices.of(id)))).toEqual(['real', '+', '?']);
});

// node:test has no count of assertions.
if (runnerName !== 'node') {
  describe('expect.hasAssertions()', () => {
    test.each<[string, (fn: any) => unknown]>([
      ['never()', (fn) => when(fn).never()],
      ['atLeast(1)', (fn) => (when(fn).atLeast(1), fn())],
      ['inOrder()', (fn) => (inOrder(when(fn), when(fn)), repeat(2, fn))],
    ])('is satisfied by %s', (_, expectCalls) => {
      expect.hasAssertions();
      expectCalls(mock.fn());
    });

    // Jest counts assertions only after it has judged a test that should fail.
    if (runnerName === 'vitest') {
      testThatFails('is not satisfied by atLeast(0), which cannot fail', () => {
        expect.hasAssertions();
        when(mock.fn()).atLeast(0);
      });
    }
  });
}
