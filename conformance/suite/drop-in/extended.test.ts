import {
  arg,
  callsOf,
  explain,
  getter,
  inOrder,
  mock as strictMock,
  onCreate,
  OutOfOrderError,
  reset,
  sandbox,
  stub as lenientStub,
  TooManyCallsError,
  UsageError,
  verify,
  when,
} from 'mockwright';
import {
  any,
  anyString,
  calledWithFn,
  captor,
  isMockObject,
  JestMockExtended,
  matches,
  mock,
  mockClear,
  mockDeep,
  mocked,
  mockedFn,
  mockFn,
  mockReset,
  stub,
} from 'mockwright/extended';
import { errorOf, messageOf, repeat, swallow, type Api } from '../../support/helpers';
import { beforeAll, describe, expect, native, test } from '../../support/runner';

describe('a double made once for the file', () => {
  const api = mock<any>();
  // The runner's own options may clear or reset both before each test.
  const canary = native.fn();
  const onBoth = (action: (fn: any) => unknown) => [api.get, canary].map((fn) => action(fn));
  beforeAll(() => void onBoth((fn) => fn.mockReturnValue(0).mockReturnValueOnce(1)('early')));

  test.each([2, 3, 4])('keeps answers, calls and writes as a native mock would (%d)', (turn) => {
    const [ours, theirs] = onBoth((fn) => [
      fn(turn),
      [...fn.mock.calls],
      fn.mockReturnValueOnce(turn) && 0,
    ]);
    expect(ours).toEqual(theirs);
    expect(callsOf(api).map(({ args }) => args)).toEqual([[turn]]);
    expect([typeof api.turn, api.put()]).toEqual([turn === 2 ? 'function' : 'number', undefined]);
    mockClear(api.put);
    api.turn = turn;
    when(api.put).returns('ends with this test');
  });
});

describe('counts', () => {
  test('fail the test as on any double, swallowed errors included', () => {
    const message = messageOf(() => {
      const api = mock<Api>();
      api.remove.mockReturnValueOnce(undefined);
      when(api.fetch).once();
      when(api.remove).never();
      swallow(() => api.remove(1));
    });
    expect(message).toMatch(
      /1\) Api.fetch was expected once[^]*2\) Api.remove\(1\).*expected never/,
    );
  });

  test('a rule with no answer adds its count, and leaves the native answers to answer', () => {
    const api = mock<Api>();
    when(api.get).times(3);
    api.get.calledWith('a').mockReturnValue('a');
    api.get.mockReturnValueOnce('once');
    expect([api.get('a'), api.get('a'), api.get('b')]).toEqual(['once', 'a', undefined]);
    verify(api);
    expect(api).toHaveMetExpectations();
    expect(errorOf(api.get)).toBeInstanceOf(TooManyCallsError);
  });

  test('inOrder holds, on a deep double too, and a reset drops no count', () => {
    const error = errorOf(() => {
      const db = mockDeep<any>();
      inOrder(when(db.tx.begin), when(db.tx.commit));
      mockReset(db);
      db.tx.commit();
    });
    expect(error).toBeInstanceOf(OutOfOrderError);
  });

  test('a rule with an answer is weighed against the native ones', () => {
    const fn = mockFn<any>();
    when(fn).returns('default').byDefault();
    expect(fn()).toBe('default');
    fn.mockReturnValue('native');
    when(fn).calledWith('a').returnsInOrder('rule');
    expect([fn('b'), fn('a'), fn('a')]).toEqual(['native', 'rule', undefined]);
    when(fn).returns('newer rule');
    fn.mockReturnValueOnce('once');
    expect(repeat(2, fn)).toEqual(['once', 'newer rule']);
    expect(fn.mockReturnValue('newest')()).toBe('newest');
  });
});

describe('values', () => {
  test('are partial at any depth, and Dates, arrays and Maps stay usable', () => {
    class Secret {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    const [real, list] = [() => 'real', [{ id: 1 }]];
    const given = {
      real,
      user: { list },
      at: new Date(5),
      map: new Map([[1, 2]]),
      secret: new Secret(),
    };
    const api = mock<any>(given);
    api.user.list[0].save.mockReturnValue('saved');
    expect([api.real, api.user.list[0], api.user.list[1]]).toEqual([real, list[0], undefined]);
    expect([api.user.list[0].save(), api.at.getTime(), api.map.get(1), api.secret.read()]).toEqual([
      'saved',
      5,
      2,
      1,
    ]);
    expect(callsOf(api)).toMatchObject([{ member: 'user.list[0].save' }]);
    expect(JSON.stringify(mock<any>({ ids: [1] }).ids)).toBe('[1]');
  });

  test('may be a double, frozen or cyclic', () => {
    const [inner, cyclic] = [mock<any>({ id: 1 }), {} as any];
    cyclic.self = cyclic;
    const outer = mockDeep<any>(inner);
    expect([outer.id, outer.get === inner.get, typeof outer.a.b]).toEqual([1, true, 'function']);
    expect(outer).toEqual(inner);
    const frozen = mock<any>(Object.freeze({ id: 1 }));
    expect([frozen.get === frozen.get, typeof mock<any>({ cyclic }).cyclic.self.get]).toEqual([
      true,
      'function',
    ]);
  });

  test('what is assigned stays as it is, and an heir keeps its own fields', () => {
    const [api, plain] = [mock<any>(), {}];
    api.plain = plain;
    Object.defineProperty(api, 'port', { get: () => 80, configurable: true });
    Object.create(api).own = 1;
    expect([api.plain === plain, api.port, 'own' in api]).toEqual([true, 80, false]);
    delete api.port;
    expect(typeof api.port).toBe('function');
  });

  test("mockDeep's first argument is options only if it looks like them", () => {
    expect(mockDeep<any>({ port: 1 }).port).toBe(1);
    expect(mockDeep<any>({ funcPropSupport: true }, { port: 2 }).port).toBe(2);
    expect(mockDeep<any>({ fallbackMockImplementation: () => 3 }).a.b()).toBe(3);
    expect(mock<any>({}, { deep: true }).a.b()).toBeUndefined();
  });

  test('the fallback answers what nothing else does, after a reset too', () => {
    const api = mock<any>({ nested: {} }, { fallbackMockImplementation: (key) => `no ${key}` });
    api.get.calledWith('a').mockReturnValueOnce(1);
    expect([api.get('a'), api.get('a'), api.nested.get('b')]).toEqual([1, 'no a', 'no b']);
    mockReset(api);
    expect([api.get('c'), calledWithFn({ fallbackMockImplementation: () => 4 })()]).toEqual([
      'no c',
      4,
    ]);
  });
});

describe('calledWith', () => {
  const answer = (expected: unknown[], actual: unknown[]) => {
    const fn = mockFn<any>();
    fn.calledWith(...expected).mockReturnValue(true);
    return fn(...actual) === true;
  };
  class Point {
    x = 1;
  }
  const [double, matcher] = [mock(), any()];

  test.each<[string, unknown[], unknown[], boolean]>([
    ['further arguments', [1], [1, 2], true],
    ['a missing one', [1, undefined, any()], [1], true],
    ['another value', [1, 2], [1, 3], false],
    ['NaN and zero', [NaN, 0], [NaN, -0], true],
    ['a matcher', [anyString(), expect.any(Number)], ['a', 1], true],
    ['a matcher that refuses', [anyString()], [1], false],
    ['a matcher among the arguments', [{}], [any()], false],
    ['a nested matcher', [{ id: any() }], [{ id: 1 }], false],
    ['the same nested matcher', [{ matcher }], [{ matcher }], true],
    [
      'an equal object',
      [{ a: [new Date(0), Buffer.from('a')] }],
      [{ a: [new Date(0), Buffer.from('a')] }],
      true,
    ],
    ['an undefined field', [{ a: 1 }], [{ a: 1, b: undefined }], false],
    ['another class', [{ x: 1 }], [new Point()], false],
    ['another Map', [new Map([[1, 1]])], [new Map([[1, 2]])], false],
    ['no object', [{}], [1], false],
    ['the same double', [{ double }], [{ double }], true],
    ['another double', [{ double }], [{ double: mock() }], false],
  ])('%s', (_, expected, actual, isMatch) => {
    expect(answer(expected, actual)).toBe(isMatch);
  });

  test.each([0, 30])(
    'the newest identical match wins, else the newest equal one (among %d)',
    (others) => {
      const [fn, first, second] = [mockFn<any>(), { id: 1 }, { id: 1 }];
      for (let id = 0; id < others; id++) fn.calledWith({ id: -id }, 'x').mockReturnValue('other');
      fn.calledWith(first, 'x').mockReturnValue('oldest');
      fn.calledWith(first, 'x').mockReturnValue('first');
      fn.calledWith(second, anyString()).mockReturnValue('second');
      expect([first, second, { id: 1 }, { id: 2 }].map((each) => fn(each, 'x'))).toEqual([
        'first',
        'second',
        'second',
        undefined,
      ]);
    },
  );

  test('a used-up Once does not fall to an older match', () => {
    const fn = mockFn<any>();
    fn.calledWith(1).mockReturnValue('older');
    fn.calledWith(1).mockReturnValueOnce('once');
    expect([fn(1), fn(1)]).toEqual(['once', undefined]);
  });

  test('a captor sees the call, and the error of a predicate is the call’s', () => {
    const [fn, seen] = [mockFn<any>(), captor()];
    fn.calledWith(
      seen,
      matches((user: any) => user.id > 0),
    ).mockReturnValue(1);
    expect([fn('a', { id: 1 }), seen.values]).toEqual([1, ['a']]);
    expect(() => fn('b')).toThrow(TypeError);
  });

  test("can be added to a mock function of the runner's", () => {
    const theirs = native.fn((_: number) => 'base');
    const fn = mockFn(theirs);
    fn.calledWith(1).mockReturnValue('one');
    fn.calledWith(2).mockReturnValue('two');
    expect([fn === theirs, fn(1), fn(2), fn(3), theirs.mock.calls.length]).toEqual([
      true,
      'one',
      'two',
      'base',
      3,
    ]);
  });
});

test('mockClear and mockReset reach every member, and every double among the values', () => {
  const [inner, core, theirs] = [mockDeep<any>(), lenientStub<any>(), native.fn()];
  const api = mock<any>({ nested: { inner, list: [core] }, theirs });
  const all = [api.get, api.nested.save, inner.a, inner.a.b, core.send, theirs];
  for (const fn of all) fn.mockReturnValue(1)();
  mockClear(api);
  expect(all.map((fn) => [fn.mock.calls.length, fn()])).toEqual(all.map(() => [0, 1]));
  mockReset(api.nested);
  expect(all.map((fn) => fn())).toEqual([1, undefined, undefined, undefined, undefined, 1]);
  api.put.calledWith(1).mockReturnValue(1);
  sandbox(() => mockReset(api));
  expect([api.get(), api.put(1), theirs()]).toEqual([undefined, undefined, undefined]);
  reset(api);
  expect(callsOf(api)).toEqual([]);
});

test('only then is absent, or what ignoreProps names, and tools leave no trace', async () => {
  const element = mock<any>({ id: 1 });
  expect(await element).toBe(element);
  expect(() => expect(element).toEqual({ id: 1 })).toThrow();
  expect(() => expect(element).toBe(mock())).toThrow();
  expect(element).toMatchObject({ id: 1 });
  expect(Object.keys(element)).toEqual(['id']);
  element.hasAttribute.mockReturnValue(true);
  element.toJSON.mockReturnValue('json');
  expect([element.hasAttribute(), JSON.stringify(element), element.__v_raw]).toEqual([
    true,
    '"json"',
    undefined,
  ]);
  expect(JSON.stringify(mock<any>({ id: 1 }, { useActualToJSON: true }))).toBe('{"id":1}');

  JestMockExtended.configure({ ignoreProps: ['other'] });
  const configured = [typeof mock<any>().then, element.other];
  JestMockExtended.resetConfig();
  expect([...configured, mock<any>().then]).toEqual(['function', undefined, undefined]);
});

test('the rest of the library knows its doubles, by the names in the source', () => {
  const made: string[] = [];
  onCreate(({ name }) => made.push(name));
  const api = mock<Api>();
  const send = mockFn<() => void>();
  const phone = mockDeep<any>();
  api.get.calledWith(1).mockReturnValue(2);
  phone.account.calls.create.mockReturnValue(3);
  when(getter(phone, 'port')).returns(80).once();
  expect([made, phone.account.calls.create(), phone.port]).toEqual([
    ['Api', 'send', 'phone'],
    3,
    80,
  ]);
  expect(phone.account).not.toHaveBeenCalled();
  expect(send).toHaveNoCalls();
  expect(explain(api)).toMatch(/^class Api[^]*rule \(.*extended.test.ts:\d+\): Api.get\(1\)/);
});

test('the helpers', () => {
  const [api, fn] = [mock<Api>(), mockFn()];
  expect([api, mockDeep<any>().a, fn, strictMock(), {}, null].map(isMockObject)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([mocked(api) === api, mockedFn(fn) === fn, stub<Api>().get()]).toEqual([
    true,
    true,
    undefined,
  ]);
});

test.each<[RegExp, () => unknown]>([
  [
    /mockReset\(double\) needs a double or a mock function, but got \{\}\. Give it/,
    () => mockReset({}),
  ],
  [/mockClear\(double\) needs a double.*undefined/, () => mockClear(undefined)],
  [/needs an object of values, but got null/, () => mock(null as any)],
  [/mockFn\(existing\) needs a mock function.*no argument/, () => mockFn(() => 1)],
  [
    /fallbackMockImplementation needs a function/,
    () => mock({}, { fallbackMockImplementation: 1 as any }),
  ],
])('bad input: %s', (message, misuse) => {
  const error = errorOf(misuse);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

test("what a drop-in's matcher throws reaches the caller, even undefined", () => {
  const fn = mockFn<any>();
  const fail = () => {
    throw undefined;
  };
  fn.calledWith(arg.where(fail)).mockReturnValue(1);
  expect(errorOf(() => fn(1))).toBeUndefined();
});
