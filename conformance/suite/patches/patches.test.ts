import fs from 'node:fs';
import os from 'node:os';
import * as osNamespace from 'node:os';
import fc from 'fast-check';
import {
  callsOf,
  getter,
  mock,
  onCall,
  patch,
  restore,
  sandbox,
  setter,
  UsageError,
  when,
} from 'mockwright';
import { dueDate } from '../../support/src/billing';
import { reportDate } from '../../support/src/billing-report';
import { invoiceDate, viaCallback } from '../../support/src/billing/invoice';
import { errorOf, messageOf, runs, seedFrom, sleep, swallow } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

class Mailer {
  static defaultHost() {
    return `${this.name}.local`;
  }
  constructor(readonly host = 'real') {}
  send(to: string) {
    return `${this.host}:${to}`;
  }
}

describe('patch', () => {
  test('a static runs its real code until it has a rule', () => {
    const defaultHost = patch(Mailer, 'defaultHost');
    expect([Mailer.defaultHost === defaultHost, Mailer.defaultHost()]).toEqual([
      true,
      'Mailer.local',
    ]);
    when(Mailer.defaultHost).returns('ruled');
    expect(Mailer.defaultHost()).toBe('ruled');
    expect(defaultHost).toHaveBeenCalledTimes(2);
    expect(patch(Mailer, 'defaultHost')).toBe(defaultHost);
  });

  test('a method of all instances, those made earlier too', () => {
    const earlier = new Mailer('earlier');
    const send = patch(Mailer.prototype, 'send');
    when(send)
      .calledWith('Ada')
      .answers(function () {
        return this.host;
      });
    expect([earlier.send('Ada'), new Mailer('later').send('Ada')]).toEqual(['earlier', 'later']);
    expect(callsOf(send)[0].target).toBe(earlier);
    expect(messageOf(() => earlier.send('Bo'))).toContain('Mailer.send("Bo") matches no rule');
  });

  test("one instance's patch stands in front of its class's", () => {
    const [one, other] = [new Mailer(), new Mailer()];
    const ofOne = patch(one, 'send');
    when(patch(Mailer.prototype, 'send')).returns('all');
    expect(one.send('')).toBe('all');
    when(ofOne).returns('one');
    expect([one.send(''), other.send('')]).toEqual(['one', 'all']);
  });

  test('a constructor', () => {
    const exports = { Mailer };
    const made = patch(exports, 'Mailer');
    class Sub extends exports.Mailer {}
    const real = new exports.Mailer('a');
    expect([
      real instanceof Mailer,
      real instanceof exports.Mailer,
      real.send('b'),
      new Sub() instanceof Sub,
    ]).toEqual([true, true, 'a:b', true]);
    expect(exports.Mailer.defaultHost()).toBe('Mailer.local');
    const double = mock(Mailer);
    when(made).calledWith('smtp').returns(double).once();
    expect(new exports.Mailer('smtp')).toBe(double);
  });

  test('a function that the runner is handed meets the rules', () => {
    when(patch(Mailer, 'defaultHost')).throws('ruled').once();
    expect(Mailer.defaultHost).toThrow('ruled');
  });

  test('restore and using end it early, and its count still holds', () => {
    const real = Mailer.defaultHost;
    {
      using defaultHost = patch(Mailer, 'defaultHost');
      when(defaultHost).returns('ruled');
    }
    expect(Mailer.defaultHost).toBe(real);
    const again = patch(Mailer, 'defaultHost');
    expect(Mailer.defaultHost()).toBe('Mailer.local');
    restore(again);
    restore(again);
    expect([Mailer.defaultHost, again.call(Mailer)]).toEqual([real, 'Mailer.local']);
    expect(() => when(again)).toThrow(/not patched here/);
    const message = messageOf(() => {
      when(patch(Mailer, 'defaultHost')).once();
      restore(Mailer.defaultHost);
    });
    expect(message).toContain('Mailer.defaultHost was expected once');
  });

  describe("of the file's", () => {
    const clock = { now: () => 'real' };
    when(patch(clock, 'now')).returns('file');
    test.each([1, 2])('is restored for one test only (%d)', () => {
      expect(clock.now()).toBe('file');
      restore(clock.now);
      expect(clock.now()).toBe('real');
    });
  });

  test("a double's member is a mock function already", () => {
    const mailer = mock(Mailer);
    expect(patch(mailer, 'send')).toBe(mailer.send);
  });
});

describe('built-ins', () => {
  test('Date.now, Math.random and the Date constructor', () => {
    when(patch(Math, 'random')).returns(0).once();
    when(patch(Date, 'now')).returns(100).twice();
    expect([Math.random(), Date.now()]).toEqual([0, 100]);
    const fixed = new Date(5);
    when(patch(globalThis, 'Date')).returns(fixed).once();
    const [made, now] = [new Date(), Date.now()];
    restore(Date);
    expect([made, now]).toEqual([fixed, 100]);
  });

  (typeof fetch === 'function' ? test : test.skip)('fetch', async () => {
    when(patch(globalThis, 'fetch')).calledWith('/users').resolves(new Response('Ada')).once();
    expect(await (await fetch('/users')).text()).toBe('Ada');
    expect(messageOf(() => fetch('/other'))).toMatch(/^fetch\("\/other"\) matches no rule/);
  });

  test("setTimeout, which the library's own timers go past", async () => {
    native.useRealTimers();
    when(patch(globalThis, 'setTimeout'))
      .answers((callback: any) => callback())
      .once();
    const fn = mock.fn();
    when(fn).resolves(1).delay(1).once();
    let result;
    setTimeout(() => (result = fn()), 60_000);
    expect(await result).toBe(1);
  });

  test("a module of Node's", () => {
    when(patch(os, 'hostname')).returns('ruled').once();
    expect(os.hostname()).toBe('ruled');
    expect(messageOf(() => os.hostname())).toMatch(/^os.hostname\(\) was called/);
  });

  test("the runner's own calls neither use up a patch nor are broken by it", async () => {
    const members = [
      [Date, 'now'],
      [Math, 'random'],
      [globalThis, 'setTimeout'],
      [process, 'cwd'],
      [JSON, 'stringify'],
      [fs, 'readFileSync'],
      [fs, 'statSync'],
      [fs, 'existsSync'],
    ];
    for (const [object, key] of members as any) when(patch(object, key)).never();
    console.log('Logged while built-ins are patched.');
    expect(() => expect({ a: 1 }).toEqual({ a: 2 })).toThrow();
    expect(messageOf(() => mock.fn()({ a: 1 }))).toContain('matches no rule');
    expect((await import('../../support/src/prices')).priceOf('tea')).toBe(3);
    await sleep();
  });

  test('those that the library itself runs on', () => {
    const list: number[] = [];
    const counts = sandbox(() => {
      const [push, get] = [patch(Array.prototype, 'push'), patch(Map.prototype, 'get')];
      list.push(1);
      new Map().get(1);
      return [callsOf(push).length, callsOf(get).length];
    });
    expect([counts, list]).toEqual([[1, 1], [1]]);
  });

  test('a fake timer that was uninstalled meanwhile does not come back', () => {
    native.useRealTimers();
    const real = setTimeout;
    sandbox(() => {
      native.useFakeTimers();
      patch(globalThis, 'setTimeout');
      native.useRealTimers();
    });
    expect(setTimeout).toBe(real);
  });

  test.each([
    'support/src/billing',
    'support/src/billing/invoice.ts',
    'support/src/billing/invoice',
    /billing\/inv/,
  ])('a billing module sees a fixed Date.now, and the rest the real one: from %s', (from) => {
    const now = patch(Date, 'now', { from });
    when(now).returns(100);
    expect(invoiceDate()).toBe(100);
    expect(
      Math.min(
        reportDate(),
        Date.now(),
        viaCallback(() => Date.now()),
      ),
    ).toBeGreaterThan(100);
    expect(now).toHaveBeenCalledTimes(1);
  });
});

describe('getter and setter on real objects', () => {
  test('process.env is replaced as a whole', () => {
    sandbox(() => {
      when(getter(process, 'env')).returns({ ...process.env, STAGE: 'ruled' });
      expect(process.env.STAGE).toBe('ruled');
    });
    expect(process.env.STAGE).toBeUndefined();
  });

  test('a data property', () => {
    const config = { port: 80 };
    sandbox(() => {
      const [read, write] = [getter(config, 'port'), setter(config, 'port')];
      config.port = 81;
      expect(config.port).toBe(81);
      when(read).returns(1);
      expect([config.port, callsOf(write)[0].args]).toEqual([1, [81]]);
      restore(read);
      expect(config.port).toBe(81);
    });
    // The write was not the patch's own change, so it stays.
    expect(Object.getOwnPropertyDescriptor(config, 'port')).toEqual({
      value: 81,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });

  test('an accessor of all instances, and a read-only built-in', () => {
    class Box {
      #size = 1;
      get size() {
        return this.#size;
      }
      set size(size) {
        this.#size = size;
      }
    }
    const box = new Box();
    when(setter(Box.prototype, 'size')).calledWith(2).once();
    box.size = 2;
    expect(box.size).toBe(2);
    when(getter(process, 'platform')).returns('aix');
    expect(process.platform).toBe('aix');
  });
});

describe('bad input', () => {
  test.each<[RegExp, () => unknown]>([
    [/object.missing does not exist.*spelling/, () => patch({} as any, 'missing')],
    [/give Mailer.prototype in place of Mailer/, () => patch(Mailer as any, 'send')],
    [/frozen or not configurable.*forward/, () => patch(Object.freeze({ fn() {} }), 'fn')],
    [/frozen or not configurable/, () => patch(Object.freeze(new Mailer()), 'send')],
    [/object.port is 80.*getter\(object, "port"\)/, () => patch({ port: 80 } as any, 'port')],
    [/ES module namespace.*(jest|vi)\.mock\(/, () => patch(osNamespace, 'hostname')],
    [/an object first/, () => patch(undefined as any, 'a')],
    [/the member's name/, () => patch(Date, Date.now as any)],
    [/no such file or folder/, () => patch(Date, 'now', { from: 'support/src/biling' })],
    [/a path or a RegExp/, () => patch(Date, 'now', { from: 1 as any })],
    [/no option "form"/, () => patch(Date, 'now', { form: '' } as any)],
    [/does not exist/, () => getter({} as any, 'missing')],
    [
      /process.env.PATH cannot be patched.*getter\(process, 'env'\)/,
      () => getter(process.env, 'PATH'),
    ],
    [/needs a patch/, () => restore(mock.fn())],
  ])('%s', (message, misuse) => {
    const error = errorOf(misuse);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
  });

  test('an object frozen while patched is reported, and the rest is still restored and reported', () => {
    const [frozen, real] = [{ fn: () => 1 }, Mailer.defaultHost];
    const message = messageOf(() => {
      when(patch(Mailer, 'defaultHost')).once();
      when(patch(frozen, 'fn')).returns(2);
      Object.freeze(frozen);
    });
    expect(message).toMatch(/defaultHost was expected once[^]*object.fn could not be restored/);
    expect([Mailer.defaultHost, frozen.fn()]).toEqual([real, 1]);
  });

  test('after a throwing listener or constructor, all is as it was', () => {
    const exports = {
      Broken: class {
        constructor() {
          throw new Error('constructor');
        }
      },
    };
    const before = Object.getOwnPropertyDescriptors(exports);
    const message = messageOf(() => {
      patch(exports, 'Broken');
      onCall(() => {
        throw new Error('listener');
      });
      swallow(() => new exports.Broken());
    });
    expect(message).toContain('A listener to the calls of object.Broken threw Error: listener');
    expect(Object.getOwnPropertyDescriptors(exports)).toEqual(before);
  });
});

test('after any sequence of patches, restores and sandbox closes, every descriptor equals the original', () => {
  const keys = ['plain', 'hidden', 'readOnly', 'sealed', 'accessor', 'inherited'];
  const step = fc.record({
    action: fc.constantFrom(
      'patch',
      'getter',
      'setter',
      'restore',
      'open',
      'close',
      'throw',
      'call',
    ),
    onParent: fc.boolean(),
    key: fc.constantFrom(...keys),
    pick: fc.nat(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const fn = () => 'real';
      const parent = Object.fromEntries(keys.map((key) => [key, fn]));
      const object = Object.create(parent, {
        plain: { value: fn, writable: true, enumerable: true, configurable: true },
        hidden: { value: fn, writable: true, configurable: true },
        readOnly: { value: fn, enumerable: true, configurable: true },
        sealed: { value: fn, writable: true, enumerable: true },
        accessor: { get: () => fn, configurable: true },
      });
      const snapshot = () =>
        [object, parent].map((each) => Object.entries(Object.getOwnPropertyDescriptors(each)));
      const before = snapshot();
      const [queue, patches, thrown] = [[...steps], [] as any[], new Error('thrown')];

      function play() {
        for (let next = queue.shift(); next && next.action !== 'close'; next = queue.shift()) {
          const { action, onParent, key, pick } = next;
          const target = onParent ? parent : object;
          if (action === 'throw') throw thrown;
          else if (action === 'open') inSandbox();
          else if (action === 'call') expect(target[key]()).toBe('real');
          else if (action === 'restore')
            patches.slice(pick % 3, (pick % 3) + 1).forEach((each) => restore(each));
          else if (key === 'sealed' && !onParent && action !== 'patch')
            expect(() => getter(target, key)).toThrow(UsageError);
          else patches.unshift(({ patch, getter, setter } as any)[action](target, key));
        }
      }
      function inSandbox() {
        try {
          sandbox(play);
        } catch (error) {
          if (error !== thrown) throw error;
        }
      }
      inSandbox();
      expect(snapshot()).toStrictEqual(before);
    }),
    { seed: seedFrom(20261221), numRuns: runs(150) },
  );
}, 30_000);

test('from names both the folder and the file of that name', () => {
  when(patch(Date, 'now', { from: 'support/src/billing' })).returns(100);
  expect([invoiceDate(), dueDate()]).toEqual([100, 100]);
});

test('what was written over a patch is left to its writer', () => {
  const clock = { now: () => 1 };
  sandbox(() => {
    patch(clock, 'now');
    clock.now = () => 2;
  });
  expect(clock.now()).toBe(2);
});

test('exports that are their own default are no namespace', () => {
  const exports: any = { load: () => 1 };
  exports.default = exports;
  when(patch(exports, 'load')).returns(2);
  expect(exports.default.load()).toBe(2);
});

test('a patched built-in can be a callback with no caller', async () => {
  when(patch(Date, 'now')).returns(100);
  const seen: unknown[] = [];
  const note = (outcome: unknown) => seen.push(outcome);
  void fs.promises.stat('.').then(Date.now).then(note, note);
  while (seen.length === 0) await sleep();
  expect(seen).toEqual([100]);
});

test("a bound function is no built-in, so the runner's call to it counts", () => {
  const service = { run: (() => {}).bind(null) };
  when(patch(service, 'run')).throws('ruled').once();
  expect(service.run).toThrow('ruled');
});
