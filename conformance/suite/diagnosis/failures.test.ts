import { arg, mock, MockwrightError, stub, when } from 'mockwright';
import { errorOf, messageOf, swallow, type Api } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const lines = (...all: string[]) => all.join('\n');

function mismatch(expected: unknown[], actual: unknown[]) {
  return messageOf(() => {
    const fn = mock.fn();
    when(fn).calledWith(...expected);
    fn(...actual);
  });
}

describe('an unexpected call', () => {
  test('shows the closest rule and the argument that differs', () => {
    const message = messageOf(() => {
      const api = mock<Api>('Api');
      when(api.fetch).calledWith('/posts', { retry: false });
      when(api.fetch).calledWith('/teams/1', { retry: true });
      when(api.fetch).calledWith('/users/1', { retry: true }).once();
      void api.fetch('/users/2', { retry: true });
    });
    expect(message).toBe(
      lines(
        'Api.fetch("/users/2", {"retry": true}) matches no rule.',
        '',
        'Closest rule (HERE): Api.fetch("/users/1", {"retry": true}), once, not yet called',
        '  argument 1: expected "/users/1", received "/users/2"',
        '',
        'Other rules:',
        '  Api.fetch("/posts", {"retry": false}), not yet called (HERE)',
        '  Api.fetch("/teams/1", {"retry": true}), not yet called (HERE)',
      ),
    );
  });

  test('with no rules, shows the rule to write', () => {
    expect(messageOf(() => mock<Api>('Api').remove(7))).toBe(
      'Api.remove(7) matches no rule.\n\nApi.remove has no rules here. Add one, such as when(api.remove).returns(…), ' +
        'or use stub in place of mock if its calls do not matter.',
    );
  });

  test.each<[string, unknown[], unknown[]]>([
    [
      'argument 1.user.tags[1]: expected "b", received "c"',
      [{ user: { id: arg.any(), tags: ['a', 'b'] } }],
      [{ user: { id: 1, tags: ['a', 'c'] } }],
    ],
    ['argument 1.length: expected 1, received 2', [[1]], [[1, 2]]],
    ['argument 1["a b"]: expected undefined, received 1', [{}], [{ 'a b': 1 }]],
    ['argument 1[1]: expected 98, received 99', [Buffer.from('ab')], [Buffer.from('ac')]],
    ['argument 2: expected arg.containing("x"), received "y"', [1, arg.containing('x')], [1, 'y']],
    ['argument 1: expected Any<Number>, received "1"', [expect.any(Number)], ['1']],
    ['expected 1 argument, received 2 (arg.rest() allows further ones)', [1], [1, 2]],
    ['expected at least 1 argument, received 0', [1, arg.rest()], []],
    ['expected [mock Db], received another value that prints the same', [mock('Db')], [mock('Db')]],
    [
      'argument 1, at character 501: expected "…aaaaaaaaaaaaaaaaaaaab", received "…aaaaaaaaaaaaaaaaaaaac"',
      [`${'a'.repeat(500)}b`],
      [`${'a'.repeat(500)}c`],
    ],
    [
      '| - WHERE a\n    | + WHERE b',
      [`${'SELECT 1\n'.repeat(20)}WHERE a\nLIMIT 1`],
      [`${'SELECT 1\n'.repeat(20)}WHERE b\nLIMIT 1`],
    ],
  ])('%s', (text, expected, actual) => {
    expect(mismatch(expected, actual)).toContain(text);
  });
});

test('a call too many after a general rule shows the order that would work', () => {
  const message = messageOf(() => {
    const api = mock<Api>('Api');
    when(api.get).returns('general');
    when(api.get).returns('first').once();
    api.get();
    api.get();
  });
  expect(message).toBe(
    lines(
      'Api.get() was called at HERE, but was expected once (HERE).',
      'That rule, Api.get, had already taken 1 call.',
      '  1. Api.get()',
      '',
      'The general rule Api.get (HERE) does not take over from a limited rule that overrides it. For "first this, then that", write the limited rule first, and the general one after it:',
      '  when(fn).returns(…).once();',
      '  when(fn).returns(…);',
      'To answer the next call and then step aside, owing nothing, write when(fn).returns(…).oneOff().',
    ),
  );
});

test('one report lists every failure, each once', () => {
  const message = messageOf(() => {
    const [mailer, db] = [mock<any>('Mailer'), mock<any>('Db')];
    when(mailer.send).once();
    when(db.save).calledWith(1).atLeast(2).atMost(3);
    when(db.save).calledWith(2);
    when(db.remove).never();
    db.save(1);
    db.save(2);
    for (let count = 0; count < 3; count++) swallow(() => db.remove(7));
  });
  expect(message).toBe(
    lines(
      '3 expectations failed.',
      '',
      '1) Mailer.send was expected once and was not called (HERE).',
      '2) Db.save(1) was expected 2 to 3 times and was called once (HERE).',
      '   Db.save had 2 calls in all:',
      '     Db.save(1)',
      '     Db.save(2)',
      '3) Db.remove(7) was called at HERE, but was expected never (HERE).',
      '   The error thrown then was caught by the code under test. This happened 3 times.',
    ),
  );
});

test("locations are source lines, and the top frame is the user's", () => {
  const line = Number(/failures\.test\.ts:(\d+)/.exec(new Error().stack!)![1]);
  const missing = errorOf(() => when(mock.fn()).once());
  const unexpected = errorOf(() => [1].forEach(mock.fn()));
  const topFrame = (error: Error) => error.stack!.split('\n').find((text) => /^\s+at /.test(text));
  expect(missing.message).toContain(`(suite/diagnosis/failures.test.ts:${line + 1})`);
  expect(topFrame(missing)).toContain(`failures.test.ts:${line + 1}:`);
  expect(topFrame(unexpected)).toContain(`failures.test.ts:${line + 2}:`);
});

test('errors carry text only', () => {
  for (const error of [errorOf(() => mock.fn()({})), errorOf(() => when(mock.fn()).once())]) {
    expect(error).toBeInstanceOf(MockwrightError);
    expect(Reflect.ownKeys(error).sort()).toEqual(['message', 'stack']);
  }
});

describe('awkward arguments give a short failure', () => {
  const deep = (leaf: number) => Array.from({ length: 50_000 }).reduce((next) => ({ next }), leaf);
  const cyclic = (id: number) => {
    const node: any = { id };
    return (node.self = node);
  };
  const fail = () => {
    throw new Error('trap');
  };
  const revoked = () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  };

  function expectShortFailure(make: (id: number) => unknown) {
    const message = mismatch([make(1)], [make(2)]);
    expect(message).toMatch(/^fn\(.*\) (matches no rule|could not be compared)/);
    expect(message.length).toBeLessThan(2500);
    expect(message).not.toMatch(/^\s+at /m);
  }

  test.each<[string, (id: number) => unknown]>([
    ['cyclic', cyclic],
    ['very deep', deep],
    ['a BigInt', (id) => ({ id: BigInt(id) })],
    ['10 MB of text', (id) => 'x'.repeat(10_000_000) + id],
    ['10 MB of lines', (id) => 'line\n'.repeat(2_000_000) + id],
    ['a 100 kB buffer', (id) => Buffer.alloc(100_000, id)],
    ['a long array', (id) => Array(200_000).fill(id)],
    [
      'many keys',
      (id) => Object.fromEntries(Array.from({ length: 2000 }, (_, key) => [`k${key}`, id])),
    ],
    ['a big map', (id) => new Map(Array.from({ length: 500 }, (_, key) => [key, id]))],
    [
      'a getter that throws',
      (id) => Object.defineProperty({ id }, 'trap', { get: fail, enumerable: true }),
    ],
    ['toString and toJSON that throw', (id) => ({ id, toString: fail, toJSON: fail })],
    ['a revoked proxy', revoked],
    [
      'a huge sample',
      (id) => ({ id, part: expect.objectContaining({ text: 'x'.repeat(1_000_000) }) }),
    ],
    ['text like a stack frame', (id) => `\n    at fake (/fake.js:${id}:1)\n`],
  ])('%s', (_, make) => expectShortFailure(make), 30_000);

  test('a 10 MB buffer', () => expectShortFailure((id) => Buffer.alloc(10_000_000, id)), 30_000);

  test('so do 100,000 earlier calls', () => {
    const message = messageOf(() => {
      const api = mock<any>('Api');
      when(api.get).calledWith(-1).once();
      when(api.get).byDefault();
      when(api.put).times(100_000);
      for (let id = 0; id < 100_000; id++) api.put(api.get(id));
      swallow(api.put);
    });
    expect(message).toMatch(/^2 expectations failed[^]*was not called[^]*had already taken/);
    expect(message.length).toBeLessThan(2500);
  }, 30_000);

  test('many failures and long call lists are cut short', () => {
    const message = messageOf(() => {
      const api = mock<any>('Api');
      when(api.get).calledWith(-1).once();
      when(api.get).byDefault();
      for (let id = 0; id < 100; id++) api.get(id);
      for (let id = 0; id < 100; id++) swallow(() => api.remove(id));
      for (let id = 0; id < 100; id++) swallow(api[`member${id}`]);
    });
    expect(message).toMatch(
      /^111 expectations failed[^]*… and 92 more\n[^]*90 more calls to it failed[^]*… and 86 more\.$/,
    );
  });
});

test('a rule made after its call says so', () => {
  const message = messageOf(() => {
    const send = mock.fn('send');
    when(send).byDefault();
    send();
    when(send).once();
  });
  expect(message).toContain('1 call came before the rule was made. Write the rule first');
});

test('the base error has its name, and a primitive is no instance of it', () => {
  expect(new MockwrightError('text').name).toBe('MockwrightError');
  expect(('text' as unknown) instanceof MockwrightError).toBe(false);
});

test('a failure lists an early call, however many calls another function has had since', () => {
  const message = messageOf(() => {
    const [send, poll] = [mock.fn('send'), stub.fn()];
    when(send).once();
    send(1);
    for (let count = 0; count < 1100; count++) poll();
    send(2);
  });
  expect(message).toContain('had already taken 1 call.\n  1. send(1)');
});

test('of two rules that are as close, a failure shows the one that is still owed a call', () => {
  const message = messageOf(() => {
    const send = mock.fn('send');
    when(send).calledWith(1).once();
    when(send).calledWith(2).once();
    send(1);
    send(3);
  });
  expect(message).toContain('Closest rule (HERE): send(2), once, not yet called');
});
