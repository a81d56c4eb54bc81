import {
  arg,
  inOrder,
  mock,
  OutOfOrderError,
  sandbox,
  stub,
  TooManyCallsError,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow, type Api } from '../../support/helpers';
import { beforeEach, describe, expect, test } from '../../support/runner';

const repeat = (count: number, fn: () => unknown) => Array.from({ length: count }, () => fn());

describe('answers', () => {
  test('each kind', async () => {
    const api = mock<Api>();
    when(api.get).calledWith('returns').returns(1);
    when(api.get).calledWith('resolves').resolves(2);
    when(api.get).calledWith('self').returnsSelf();
    when(api.get).calledWith('none');
    when(api.get)
      .calledWith('answers', 3)
      .answers(function (_, n) {
        return [this === api, n];
      });
    expect(api.get('returns')).toBe(1);
    await expect(api.get('resolves')).resolves.toBe(2);
    expect(api.get('self')).toBe(api);
    expect((0, api.get)('self')).toBe(api);
    expect(api.get('none')).toBeUndefined();
    expect(api.get('answers', 3)).toEqual([true, 3]);
  });

  test('an error, an error class or a message', async () => {
    const fn = mock.fn();
    const error = new Error('mine');
    when(fn).calledWith(1).throws(error);
    when(fn).calledWith(2).throws(RangeError);
    when(fn).calledWith(3).rejects('text');
    when(fn).calledWith(4).rejects('never asked for, and harmless');
    expect(errorOf(() => fn(1))).toBe(error);
    expect(() => fn(2)).toThrow(RangeError);
    const [a, b] = await Promise.all(repeat(2, () => fn(3).catch((caught: Error) => caught)));
    expect(a).toEqual(new Error('text'));
    expect(a).not.toBe(b);
  });

  test('a series in order owes no call, and is a limit', () => {
    const fn = mock.fn('next');
    when(mock.fn()).returnsInOrder(1, 2);
    when(fn).returnsInOrder(1, 2);
    expect(repeat(2, fn)).toEqual([1, 2]);
    expect(messageOf(fn)).toContain(
      'next() was called at HERE, but its series has only 2 values (HERE)',
    );
    const lenient = stub.fn();
    when(lenient).returnsInOrder(1);
    expect(repeat(2, lenient)).toEqual([1, undefined]);
  });

  test('a series in a cycle', () => {
    const fn = mock.fn();
    when(fn).returnsInCycle('a', 'b');
    expect(repeat(5, fn).join('')).toBe('ababa');
  });

  test('a generator method called twice yields its rows both times', async () => {
    const provider = mock<any>();
    when(provider.rows).yields(1, 2).twice();
    when(provider.pages).yieldsAsync('a', 'b');
    expect([...provider.rows(), ...provider.rows()]).toEqual([1, 2, 1, 2]);
    const pages = [];
    for (const source of [provider.pages(), provider.pages()])
      for await (const page of source) pages.push(page);
    expect(pages.join('')).toBe('abab');
  });

  test('parts chain in any order', () => {
    const fn = mock.fn();
    when(fn).once().returns(1).calledWith('a');
    expect(fn('a')).toBe(1);
  });
});

describe('counts', () => {
  const outcomes = (count: (rule: any) => unknown) =>
    [0, 1, 2, 3, 4]
      .map((calls) => {
        try {
          sandbox(() => {
            const fn = mock.fn();
            count(when(fn));
            repeat(calls, fn);
          });
          return '.';
        } catch (error) {
          return error instanceof TooManyCallsError ? '+' : '-';
        }
      })
      .join('');

  test.each<[string, (rule: any) => unknown]>([
    ['.....', (rule) => rule],
    ['-.+++', (rule) => rule.once()],
    ['--.++', (rule) => rule.twice()],
    ['---.+', (rule) => rule.times(3)],
    ['--...', (rule) => rule.atLeast(2)],
    ['...++', (rule) => rule.atMost(2)],
    ['-...+', (rule) => rule.atLeast(1).atMost(3)],
    ['-...+', (rule) => rule.atMost(3).atLeast(1)],
    ['.++++', (rule) => rule.never()],
    ['.++++', (rule) => rule.times(0)],
    ['.++++', (rule) => rule.atMost(0)],
    ['-..++', (rule) => rule.returnsInOrder(1, 2).atLeast(1)],
  ])('for 0 to 4 calls: %s (%#)', (expected, count) => {
    expect(outcomes(count)).toBe(expected);
  });
});

describe('which rule takes a call', () => {
  const shared = mock.fn();
  when(shared).returns('file');
  when(shared).calledWith('series').returnsInOrder(1, 2);
  when(shared).calledWith('cycle').returnsInCycle(1, 2);
  beforeEach(() => {
    when(shared).calledWith('hook').returns('hook');
  });

  test('the innermost layer with a matching rule decides', () => {
    expect([shared(), shared('hook')]).toEqual(['file', 'hook']);
    when(shared).calledWith('hook').returns('test');
    sandbox(() => {
      when(shared).calledWith('nested').returns('nested');
      expect([shared('hook'), shared('nested')]).toEqual(['test', 'nested']);
    });
    expect(shared('nested')).toBe('file');
  });

  test.each([1, 2])("the file's series start anew in each test (%d)", () => {
    expect([shared('series'), sandbox(() => shared('series')), shared('cycle')]).toEqual([1, 2, 1]);
  });

  test('a used-up rule still matches, so the layer outside it does not take over', () => {
    when(shared).returns('test').once();
    shared();
    expect(errorOf(shared)).toBeInstanceOf(TooManyCallsError);
  });

  test('once rules queue, then a later general rule takes the rest', () => {
    const fn = mock.fn();
    when(fn).returns(1).once();
    when(fn).returns(2).atLeast(1);
    when(fn).returns(3);
    expect(repeat(4, fn)).toEqual([1, 2, 3, 3]);
  });

  test('never and a used-up atMost beat every other rule of the layer', () => {
    const fn = mock.fn();
    when(fn).calledWith('never').never();
    when(fn).calledWith('limited').returns('limited').atMost(1);
    when(fn).returns('general');
    expect([fn('limited'), fn('other')]).toEqual(['limited', 'general']);
    expect(errorOf(() => fn('never'))).toBeInstanceOf(TooManyCallsError);
    expect(errorOf(() => fn('limited'))).toBeInstanceOf(TooManyCallsError);
  });

  test('byDefault yields to every other rule, in any layer', () => {
    when(shared).returns('default').byDefault();
    expect(shared()).toBe('file');
    const fn = mock.fn();
    when(fn).calledWith(1).returns('one');
    when(fn).returns('default').byDefault();
    expect([fn(1), fn(2)]).toEqual(['one', 'default']);
  });

  test('among many rules the same one wins as among few', () => {
    const fn = mock.fn();
    when(fn).calledWith('early', arg.any()).returns('early, overridden');
    when(fn).calledWith(arg.any(), 'x').returns('any');
    for (let index = 0; index < 50; index++)
      when(fn).calledWith(`key ${index}`, 'x').returns(index);
    when(fn).calledWith(0, 'x').returns('zero');
    expect([
      fn('key 7', 'x'),
      fn('other', 'x'),
      fn('early', 'x'),
      fn(-0, 'x'),
      fn({}, 'x'),
    ]).toEqual([7, 'any', 'any', 'any', 'any']);
    expect(fn(expect.stringMatching(/^key 9$/), 'x')).toBe(9);
    when(fn).calledWith(arg.containing('key 1'), 'x').returns('late');
    const last = when(fn).returns('last');
    expect(fn('key 7', 'x')).toBe('last');
    last.calledWith('key 8', 'x');
    expect([fn('key 7', 'x'), fn('key 8', 'x'), fn('key 12', 'x')]).toEqual([7, 'last', 'late']);
  });
});

describe('inOrder', () => {
  const transaction = () => {
    const [db, log] = [mock<any>('Db'), mock<any>('Log')];
    inOrder(when(db.begin), when(log.write).twice(), when(db.check).atMost(1), when(db.commit));
    return { db, log };
  };

  test('passes across doubles, and an atMost may be skipped', () => {
    const { db, log } = transaction();
    db.begin();
    db.begin();
    repeat(2, log.write);
    db.commit();
    expect(db.begin).toHaveBeenCalledTimes(2);
  });

  test('fails a call while an earlier rule is owed', () => {
    const misstep = () => {
      const { db, log } = transaction();
      db.begin();
      log.write();
      db.commit();
    };
    expect(errorOf(misstep)).toBeInstanceOf(OutOfOrderError);
    expect(messageOf(misstep)).toBe(
      [
        'Db.commit() was called at HERE before Log.write, which must come first (HERE).',
        '',
        'Expected order:',
        '  1. Db.begin, at least once, called once (HERE)',
        '  2. Log.write, twice, called once (HERE)',
        '  3. Db.check, at most once, not yet called (HERE)',
        '  4. Db.commit, at least once, not yet called (HERE)',
      ].join('\n'),
    );
  });

  test('fails a call after a later rule took one, even if swallowed', () => {
    const message = messageOf(() => {
      const { db, log } = transaction();
      db.begin();
      repeat(2, log.write);
      swallow(db.begin);
      db.commit();
    });
    expect(message).toMatch(
      /^1 expectation failed.\n\n1\) Db.begin\(\) was called at HERE after Log.write/,
    );
  });

  test('one call out of order is one failure', () => {
    const message = messageOf(() => {
      const db = mock<any>('Db');
      inOrder(when(db.a).once(), when(db.b).once());
      swallow(db.b);
      db.a();
    });
    expect(message).toMatch(/^1 expectation failed/);
  });

  test('a rule with no count is owed one call', () => {
    const message = messageOf(() => {
      const db = mock<any>('Db');
      inOrder(when(db.begin), when(db.commit));
      db.begin();
    });
    expect(message).toContain('Db.commit was expected at least once and was not called');
  });

  test('one function can come twice', () => {
    const db = mock<any>();
    inOrder(when(db.read).returns('old'), when(db.write), when(db.read).returns('new'));
    expect([db.read(), db.write(), db.read()]).toEqual(['old', undefined, 'new']);
  });
});

describe('bad input', () => {
  test.each<[RegExp, (fn: any) => unknown]>([
    [/got 5\. Give it the function itself/, () => when(5 as any)],
    [/got undefined/, () => when(undefined)],
    [/real function.*patch\(object, key\)/, () => when(() => 1)],
    [/whole double/, () => when(mock<any>())],
    [/times\(n\) needs a whole number, 0 or more, but got -1/, (fn) => when(fn).times(-1)],
    [/atLeast\(n\).*got 1.5/, (fn) => when(fn).atLeast(1.5)],
    [/atMost\(n\).*got NaN/, (fn) => when(fn).atMost(NaN)],
    [/times\(n\).*got undefined/, (fn) => when(fn).times(undefined as any)],
    [/atLeast\(3\) is more than atMost\(2\)/, (fn) => when(fn).atLeast(3).atMost(2)],
    [/already has a count: once/, (fn) => when(fn).once().twice()],
    [/already has a count/, (fn) => when(fn).once().atMost(2)],
    [/already has a count/, (fn) => when(fn).atLeast(1).atLeast(2)],
    [/already has a count: never/, (fn) => when(fn).never().atLeast(0)],
    [
      /expects 3 calls, and its series has 2 values/,
      (fn) => when(fn).returnsInOrder(1, 2).times(3),
    ],
    [
      /expects 3 calls, and its series has 2 values/,
      (fn) => when(fn).times(3).returnsInOrder(1, 2),
    ],
    [/returnsInOrder\(\) needs at least one value/, (fn) => when(fn).returnsInOrder()],
    [/returnsInCycle\(\) needs at least one value/, (fn) => when(fn).returnsInCycle()],
    [
      /already has an answer: returns\(1\).*returnsInOrder/,
      (fn) => when(fn).returns(1).throws('x'),
    ],
    [/already has arguments: fn\(1\)/, (fn) => when(fn).calledWith(1).calledWith(2)],
    [/answers\(fn\) needs a function/, (fn) => when(fn).answers(1 as any)],
    [/throws\(\) needs an error/, (fn) => when(fn).throws(undefined as any)],
    [/rejects\(\) needs an error/, (fn) => when(fn).rejects((() => new Error()) as any)],
    [/found no real code/, (fn) => when(fn).callsReal()],
    [/had ended with its sandbox/, (fn) => sandbox(() => when(fn)).once()],
    [/already taken 1 call/, (fn) => [when(fn), fn()][0].never()],
    [/two or more different rules/, (fn) => inOrder(when(fn))],
    [/two or more different rules/, (fn) => inOrder(...Array(2).fill(when(fn)))],
    [/needs rules/, (fn) => inOrder(fn, fn)],
    [/belongs to a stub/, (fn) => inOrder(when(fn), when(stub.fn()))],
    [/came too late/, (fn) => inOrder([when(fn), fn()][0], when(fn))],
  ])('%s', (message, misuse) => {
    const error = errorOf(() => misuse(mock.fn()));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
    expect(error.stack?.split('\n').find((line) => /^\s+at /.test(line))).toContain(
      'rules.test.ts',
    );
  });
});

test.each(['attempts', 'delay', 'timeout'] as const)(
  '%s on a rule that has ended is refused',
  (part) => {
    const rule = sandbox(() => when(mock.fn()));
    expect(() => rule[part](1)).toThrow('had ended with its sandbox');
  },
);
