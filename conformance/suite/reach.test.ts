// No call of the user's goes round a patch or a rule, and ending one undoes nothing else.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  arg,
  callsOf,
  environment,
  forward,
  mock,
  partial,
  patch,
  restore,
  sandbox,
  stub,
  untilCalled,
  UsageError,
  when,
} from 'mockwright';
import { dueDate } from '../support/src/billing';
import { reportDate } from '../support/src/billing-report';
import { errorOf, messageOf, swallow } from '../support/helpers';
import { describe, expect, native, test } from '../support/runner';

/** Loads source text as a package. */
function loadPackage(name: string, source: string) {
  const root = fs.mkdtempSync(join(os.tmpdir(), 'mockwright-'));
  const folder = join(root, 'node_modules', name);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'index.js'), source);
  try {
    return createRequire(join(root, 'index.js'))(folder);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

describe('a patched built-in', () => {
  test.each(['some-package', 'jest-helpers'])(
    'is met by the top-level code and timers of %s',
    (name) => {
      when(patch(os, 'hostname')).returns('ruled');
      const { seed, later } = loadPackage(
        name,
        "const os = require('node:os'); exports.seed = os.hostname(); exports.later = (timer, done) => timer(() => done(os.hostname()), 1);",
      );
      const heard = stub.fn();
      native.useFakeTimers();
      later(setTimeout, heard);
      native.advanceTimersByTime(1);
      native.useRealTimers();
      expect([seed, callsOf(heard)[0].args]).toEqual(['ruled', ['ruled']]);
    },
  );

  test.each<[string, (random: () => number) => unknown]>([
    ['forward', () => forward(mock<any>(), Math).random()],
    ['an answer', (random) => ((fn) => (when(fn).answers(random), fn()))(mock.fn())],
    ['a sandbox', (random) => sandbox(random) === 2 && random()],
    ['an environment', (random) => environment('any', () => {}).run(random)],
    [
      'a predicate',
      (random) => ((fn) => (when(fn).calledWith(arg.where(random)), fn(1)))(mock.fn()),
    ],
    [
      'a getter in a comparison',
      () =>
        ((fn) => (
          when(fn).calledWith({ a: 1 }),
          fn({
            get a() {
              return Math.random() && 1;
            },
          })
        ))(stub.fn()),
    ],
    [
      'a constructor',
      () =>
        partial(
          class {
            id = Math.random();
          },
        ),
    ],
    ['a native mock', (random) => native.fn(() => 0).mockImplementation(random)()],
    [
      'a fake timer',
      (random) => {
        native.useFakeTimers();
        setTimeout(random, 1);
        native.advanceTimersByTime(1);
        native.useRealTimers();
      },
    ],
  ])('is met when %s sets it running', (_, run) => {
    const random = patch(Math, 'random');
    when(random).returns(2);
    run(random);
    expect(random).toHaveBeenCalled();
  });

  test('is not met by any part of the library', () => {
    const counts = sandbox(() => {
      const patches = [
        patch(Map.prototype, 'get'),
        patch(Set.prototype, 'add'),
        patch(Object, 'keys'),
      ];
      const db = stub.deep<any>('Db', { port: 1 });
      when(db.user.find).calledWith(arg.any()).returnsInOrder(1);
      db.user.find(1);
      db.user.find.mockReturnValue(2).mock.calls.at(0);
      db.limit = 'port' in db;
      return patches.map((each) => callsOf(each).length);
    });
    expect(counts).toEqual([0, 0, 0]);
  });
});

describe('from', () => {
  test('a second that would move rules is refused, and one that moves none is not', () => {
    patch(Date, 'now', { from: /report/ });
    const now = patch(Date, 'now', { from: /billing\.ts/ });
    when(now).returns(100);
    expect(patch(Date, 'now', { from: /billing\.ts/ })).toBe(now);
    expect(() => patch(Date, 'now', { from: /report/ })).toThrow(
      /calls from \/billing.*calls from \/report\/ would move them/,
    );
    expect(() => patch(Date, 'now')).toThrow(/calls from anywhere/);
    expect(dueDate()).toBe(100);
  });

  test("an inner layer's does not end an outer one's", () => {
    when(patch(Date, 'now', { from: /billing\.ts/ })).returns(100);
    sandbox(() => {
      when(patch(Date, 'now', { from: /report/ })).returns(200);
      expect([dueDate(), reportDate(), Date.now() > 200]).toEqual([100, 200, true]);
      sandbox(() => {
        when(Date.now).returns(300);
        expect([dueDate(), reportDate()]).toEqual([100, 300]);
        restore(Date.now);
        expect(dueDate()).toBeGreaterThan(300);
      });
    });
  });

  test('cannot apply to a mock function', () => {
    expect(() => patch(stub<any>(), 'get', { from: /a/ })).toThrow(
      /get is a mock function already/,
    );
  });
});

describe('the promisified form of a patched function', () => {
  const withCustom = (fn: (...args: any[]) => unknown) => ({
    fn: Object.assign(fn, { [promisify.custom]: async (...args: unknown[]) => ['real', ...args] }),
  });

  test('runs its own real code until there is a rule, and then meets that', async () => {
    const shell = withCustom(() => 'plain');
    const run = promisify(patch(shell, 'fn')) as any;
    expect([await run('a'), shell.fn()]).toEqual([['real', 'a'], 'plain']);
    when(shell.fn).answers((text, done) => done(text === 'bad' ? new Error('ruled') : null, text));
    expect([await run('b'), callsOf(shell.fn).length]).toEqual(['b', 3]);
    await expect(run('bad')).rejects.toThrow('ruled');
  });

  test.each<[string, unknown[], (...args: any[]) => unknown, unknown]>([
    ['exec', ['ls'], (_, done) => done(null, 'out', 'err'), { stdout: 'out', stderr: 'err' }],
    ['execFile', ['ls'], (_, done) => done(new Error('no'), 'out', 'err'), ['no', 'out', 'err']],
    ['exists', ['a'], (_, done) => done(true), true],
    ['setTimeout', [5, 'value'], (done, ms, value) => done(value + ms), 'value5'],
    ['setImmediate', ['value'], (done, value) => done(value), 'value'],
  ])("follows Node's convention for %s", async (name, args, answer, expected) => {
    const module = withCustom({ [name]() {} }[name]);
    when(patch(module, 'fn')).answers(answer);
    const outcome = (promisify(module.fn) as any)(...args);
    expect(
      await outcome.catch((error: any) => [error.message, error.stdout, error.stderr]),
    ).toEqual(expected);
  });
});

describe('a patch that the object would ignore is refused', () => {
  const storageOf = (prototype: object, items: Map<unknown, unknown>) =>
    new Proxy(Object.create(prototype), {
      defineProperty: (_, key, { value }) => Boolean(items.set(key, value)),
      deleteProperty: (_, key) => items.delete(key),
    });

  test.each([
    { setItem() {} },
    class Storage {
      setItem() {}
    }.prototype,
  ])('and leaves nothing in it (%#)', (prototype) => {
    const items = new Map();
    const error = errorOf(() => patch(storageOf(prototype, items), 'setItem'));
    expect([error instanceof UsageError, items.size]).toEqual([true, 0]);
    expect(error.message).toMatch(
      /ignores it.*patch\(Object.getPrototypeOf\(object\), 'setItem'\)/,
    );
  });

  test('as is one that it stores but does not show', () => {
    const target = { send: () => 'real' };
    const { send } = target;
    expect(() => patch(new Proxy(target, { get: () => send }), 'send')).toThrow(
      /ignores it. Hand the code a double/,
    );
    expect(target.send).toBe(send);
  });
});

describe("ending a patch undoes nobody else's change", () => {
  const [real, fake] = [() => 'real', () => 'fake'];

  test('a fake that was taken away stays away', () => {
    const host = { send: fake };
    sandbox(() => {
      patch(host, 'send');
      host.send = real;
    });
    expect(host.send).toBe(real);
  });

  test('a patch that other code puts back later is taken out then', () => {
    const host = { send: real };
    const patched = sandbox(() => {
      const send = patch(host, 'send');
      host.send = fake;
      return send;
    });
    sandbox(() => expect(host.send).toBe(fake));
    host.send = patched;
    sandbox(() => expect(host.send).toBe(real));
  });

  test('a function that was written over a patch can be patched in its turn', () => {
    const host = { send: real };
    sandbox(() => {
      when(patch(host, 'send')).returns('first');
      host.send = fake;
      const send = patch(host, 'send');
      expect([host.send(), callsOf(send).length]).toEqual(['fake', 1]);
    });
    expect(host.send).toBe(fake);
  });
});

describe('rules on a native mock', () => {
  test('are met by the recursive calls of its real code', () => {
    const maths = { fib: (n: number): number => (n < 2 ? n : maths.fib(n - 1) + maths.fib(n - 2)) };
    const spy = native.spyOn(maths, 'fib');
    when(maths.fib).callsReal().byDefault();
    when(maths.fib).calledWith(1).returns(10);
    expect([maths.fib(4), spy.mock.calls.length, callsOf(maths.fib).length]).toEqual([30, 9, 9]);
  });

  test('are met by new, after a reset of all mocks too', () => {
    const [Mailer, double] = [native.fn() as any, mock()];
    when(Mailer).returns(double).once();
    native.resetAllMocks();
    expect(new Mailer()).toBe(double);
  });

  test.each(['clearAllMocks', 'resetAllMocks'] as const)(
    'a call that went round them outlasts %s',
    (sweep) => {
      const message = messageOf(() => {
        const send = native.fn().mockReturnValueOnce(1).mockReturnValueOnce(2);
        when(send).never();
        native.clearAllMocks();
        send();
        send();
        native[sweep]();
      });
      expect(message).toContain('2 calls to');
    },
  );

  test('give back an implementation that a queued answer hid', () => {
    const read = native.fn(() => 'base').mockReturnValueOnce('once');
    sandbox(() => void when(read).returns('rule'));
    expect([read(), read()]).toEqual(['once', 'base']);
    read.mockReturnValueOnce('once');
    const seen: unknown[] = [];
    swallow(() => sandbox(() => (when(read).callsReal(), seen.push(read(), read()))));
    expect([...seen, read()]).toEqual(['once', 'base', 'base']);
  });

  test('leave the calls since a reset on its record', () => {
    const send = native.fn();
    sandbox(() => {
      when(send).returns(1);
      send('before');
      send.mockReset();
      send('after');
    });
    expect(send.mock.calls.flat()).toEqual(['after']);
  });

  describe('that tests share', () => {
    const send = native.fn();
    test.each([1, 2])("see none of an earlier test's calls (%d)", async (turn) => {
      send(turn);
      expect((await untilCalled(send)).args).toEqual([turn]);
      expect(callsOf(send)).toHaveLength(1);
    });
  });
});
