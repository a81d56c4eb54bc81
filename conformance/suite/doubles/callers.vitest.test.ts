// A double answers the runner and a few libraries in another way than it answers the code under test.
// Here, code is compiled under their file names. conformance/frameworks has the real ones.
import { runInThisContext } from 'node:vm';
import { callsOf, getter, mock, partial, stub, when } from 'mockwright';
import { mock as dropIn, mockDeep } from 'mockwright/extended';
import { describe, expect, test, vi } from 'vitest';
import { messageOf } from '../../support/helpers';

const from = (path: string, code: string) => runInThisContext(code, { filename: `/app/${path}` });
const read = (path: string) => from(path, '(object, key) => object[key]');
const RUNNER = 'node_modules/@vitest/utils/dist/index.js';
const SPY = 'node_modules/@vitest/spy/dist/index.js';

describe.each([
  ['mock', () => mock<any>('Api')],
  ['drop-in', () => dropIn<any>()],
])('on a %s', (_, make) => {
  test.each([
    ['schedule', 'node_modules/rxjs/index.js', 'undefined'],
    ['schedule', 'node_modules/.vite/deps/rxjs.js', 'undefined'],
    ['schedule', 'node_modules/rxjs-extras/index.js', 'function'],
    ['schedule', 'node_modules/not-rxjs/index.js', 'function'],
    ['reschedule', 'node_modules/rxjs/index.js', 'function'],
    ['ngOnDestroy', 'node_modules/@angular/core/index.js', 'undefined'],
    ['ngOnDestroy', 'node_modules/.vite/deps/@angular_core.js', 'undefined'],
    ['ngOnDestroy', 'node_modules/not@angular/index.js', 'function'],
    ['ngOnDestroy', 'node_modules/rxjs/index.js', 'function'],
    ['ngOnDestroyed', 'node_modules/@angular/core/index.js', 'function'],
    ['ngngOnDestroy', 'node_modules/@angular/core/index.js', 'function'],
  ])('%s, read from %s, is %s', (key, path, type) => {
    expect(typeof read(path)(make(), key)).toBe(type);
  });

  test('a library sees its key once the test has read it', () => {
    const double = make();
    const { schedule } = double;
    expect(read('node_modules/rxjs/index.js')(double, 'schedule') === schedule).toBe(true);
  });

  test.each(['cause', 'errors', 'expected', 'actual', 'diff', 'showDiff'])(
    'the runner finds no %s, but a spy does',
    (key) => {
      expect([typeof read(RUNNER)(make(), key), typeof read(SPY)(make(), key)]).toEqual([
        'undefined',
        'function',
      ]);
    },
  );
});

describe('to the runner', () => {
  class Store {
    get size() {
      return 1;
    }
    load() {}
    toJSON() {
      return 'real';
    }
  }

  test("a double's name is its stack and message, and what it writes there is no call", () => {
    const double = mock<any>('Api');
    from(RUNNER, '(error) => { error.diff = ""; }')(double);
    expect(['stack', 'message'].map((key) => read(RUNNER)(double, key))).toEqual([
      '[mock Api]',
      '[mock Api]',
    ]);
    expect(callsOf(double)).toEqual([]);
  });

  test("a class's accessors and probed methods are absent, and its other methods are not", () => {
    const types = (double: object) =>
      ['size', 'toJSON', 'load'].map((key) => typeof read(RUNNER)(double, key));
    expect(types(mock(Store))).toEqual(['undefined', 'undefined', 'function']);
    expect(types(mock.deep(Store))).toEqual(['function', 'undefined', 'function']);
  });

  test.each<[any]>([[Map], [Set], [class extends Map {}], [class extends Set {}]])(
    'a double of a collection is empty (%#)',
    (Type) => {
      expect(from(RUNNER, '(all) => [all.size, [...all.keys()].length].join()')(mock(Type))).toBe(
        '0,0',
      );
    },
  );

  test('a deep member has no `calls`, which would make it a Jasmine spy', () => {
    for (const { phone } of [mock.deep<any>(), mockDeep<any>()])
      expect(['calls', 'texts'].map((key) => typeof read(RUNNER)(phone, key))).toEqual([
        'undefined',
        'function',
      ]);
    expect(typeof read(RUNNER)(dropIn(), 'calls')).toBe('function');
  });

  test('a property with rules is not among the keys', () => {
    const double = mock<any>({ id: 1 });
    when(getter(double, 'port')).returns(80);
    expect(from(RUNNER, '(double) => Reflect.ownKeys(double).join()')(double)).toBe('id');
  });

  test("its call of a partial's toJSON is not recorded, but that of another method is", () => {
    const store = partial(Store);
    from(RUNNER, '(store) => [store.toJSON(), store.load()]')(store);
    store.toJSON();
    expect(callsOf(store).map(({ member }) => member)).toEqual(['load', 'toJSON']);
  });
});

describe('a spy', () => {
  const define = from(
    SPY,
    '(object, value) => Object.defineProperty(object, "send", { value, configurable: true })',
  );
  const remove = from(SPY, '(object) => delete object.send');

  test('may put a function on a strict double, and take it off again', () => {
    const double = mock<any>();
    const [own, spy] = [double.send, vi.fn()];
    remove(double);
    define(double, spy);
    expect(double.send === spy).toBe(true);
    remove(double);
    remove(double);
    expect(double.send === own).toBe(true);
  });

  test('may not put data there', () => {
    expect(messageOf(() => define(mock('Api'), 1))).toContain('Writing Api.send = 1');
  });

  test("finds a drop-in's member before it is read, unless tools probe that key", () => {
    const has = (path: string, name: string) =>
      from(path, `(function ${name}(object, key) { return key in object; })`);
    const spyOn = has(SPY, 'spyOn');
    expect([
      spyOn(dropIn(), 'send'),
      spyOn(dropIn(), 'toJSON'),
      spyOn(dropIn<any>({ list: [] }).list, 0),
    ]).toEqual([true, false, false]);
    expect(
      [has(SPY, 'spyOnAll'), has('own.js', 'spyOn')].map((ask) => ask(dropIn(), 'send')),
    ).toEqual([false, false]);
  });
});

test("Vitest's write of `constructor` on a new instance is no call", () => {
  const double = mock<any>(class Mailer {});
  double.constructor = vi.fn();
  expect([double.constructor.name, callsOf(double)]).toEqual(['Mailer', []]);
});

test("to Node's comparisons, each double has a tag of its own", () => {
  const tagOf = runInThisContext('(object) => object[Symbol.toStringTag]', {
    filename: 'node:internal/util/comparisons',
  });
  const doubles = [mock(), stub(), dropIn(), dropIn()];
  expect(new Set(doubles.map(tagOf)).size).toBe(4);
  expect(doubles.map(tagOf)).toEqual(doubles.map(tagOf));
  expect(tagOf(dropIn<any>({ data: {} }).data)).toBeUndefined();
});
