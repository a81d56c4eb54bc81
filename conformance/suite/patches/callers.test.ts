// Every call from the user's code reaches a patch, unless `from` limits it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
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
  when,
} from 'mockwright';
import { dueDate } from '../../support/src/billing';
import { reportDate } from '../../support/src/billing-report';
import { describe, expect, native, test } from '../../support/runner';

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
