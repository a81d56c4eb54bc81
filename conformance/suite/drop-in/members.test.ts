// What a drop-in holds: its values, the members that it makes, and the keys that it lacks.
import { callsOf, onCreate, stub as lenientStub, verify, when } from 'mockwright';
import { any, mock, mockClear, mockDeep, mockFn, mockReset } from 'mockwright/extended';
import { messageOf } from '../../support/helpers';
import { describe, expect, native, runnerName, test } from '../../support/runner';

describe('values', () => {
  test('that are no plain data stay as they are', () => {
    class Base {
      #secret = 1;
      get secret() {
        return this.#secret;
      }
    }
    const values = { none: null, text: 'a', locked: new (class extends Base {})(), double: mock() };
    const double = mock<any>({ ...values });
    for (const [key, value] of Object.entries(values)) expect(double[key] === value).toBe(true);
    expect(double.locked.secret).toBe(1);
  });

  test('an instance of a class is partial', () => {
    const double = mock<any>({ point: new (class Point {})() });
    expect(native.isMockFunction(double.point.move)).toBe(true);
  });

  test('one object in two places is one object', () => {
    const shared = {};
    const double = mock<any>({ a: shared, b: shared });
    expect(double.a === double.b).toBe(true);
  });

  test("what is behind another library's proxy is not changed", () => {
    const inner = {};
    const target = { inner };
    mock<any>({ store: new Proxy(target, {}) });
    expect(target.inner === inner).toBe(true);
  });

  test('a getter runs on the object that it was given in', () => {
    const seen: unknown[] = [];
    const values = {
      get id() {
        return seen.push(this);
      },
    };
    void mock<any>(values).id;
    expect(seen[0] === values).toBe(true);
  });

  test("NestJS's injection tokens are no values", () => {
    for (const token of ['Mailer', Symbol('Mailer')])
      expect(Object.keys(mock<any>(token as any))).toEqual([]);
  });

  test('a drop-in of a drop-in is the same double', () => {
    const made: unknown[] = [];
    onCreate((double) => made.push(double));
    const first = mock<any>();
    const second = mock<any>(first);
    second.send(1);
    expect([callsOf(first), callsOf(second)].map(({ length }) => length)).toEqual([1, 1]);
    expect(made).toHaveLength(1);
  });

  test('anything else is refused, with the form to write', () => {
    expect(messageOf(() => mock(1 as any))).toMatch(
      /^mock\(values\) needs.*mock<T>\(\{ key: value \}\)/,
    );
    expect(messageOf(() => mockReset(any()))).toContain('needs a double or a mock function');
  });
});

describe('keys', () => {
  test("the peers' and Vue's marks are there, but not on an array", () => {
    const double = mock<any>({ list: [] });
    expect([double._isMockObject, double.__v_skip, double.list.__v_skip]).toEqual([
      true,
      true,
      undefined,
    ]);
  });

  test.each<any>([
    [Symbol.iterator],
    [Symbol.toStringTag],
    ['asymmetricMatch'],
    ['$$typeof'],
    ['_isMockFunction'],
    ['@@iterator'],
  ])('what only tools read is absent (%#)', (key) => {
    expect(mock<any>()[key] === undefined).toBe(true);
  });

  test('a key that only looks like one of those is a member', () => {
    const double = mock<any>();
    const keys = ['asymmetricMatcher', '$$typeof2', '_isMockFunctions', 'a@@', Symbol('own')];
    expect(keys.map((key) => typeof double[key])).toEqual(keys.map(() => 'function'));
  });

  test('`in` finds only what is there', () => {
    const double = mock<any>({ id: 1, list: [] });
    const spyOn = (key: string) => key in double;
    expect(['id' in double, 'send' in double, 'then' in double, 0 in double.list]).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(spyOn('send')).toBe(false);
  });

  test('a member can be replaced and deleted, and a flat one does not nest', () => {
    const double = mock<any>();
    expect(double.send.more).toBeUndefined();
    expect(Object.getOwnPropertyDescriptor(double, 'send')).toMatchObject({
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });

  test('a written name or length is a plain field, and so is any write to a deep member', () => {
    const [flat, deep] = [mock<any>(), mockDeep<any>()];
    Object.assign(flat, { name: 'a', length: 1 });
    deep.user.id = 1;
    expect([Object.keys(flat), Object.keys(deep.user)]).toEqual([['name', 'length'], ['id']]);
  });

  test('its functions have the native name, which stored snapshots hold', () => {
    const name = { jest: 'jest.fn()', vitest: 'vi.fn()', node: 'double.send' }[
      runnerName as string
    ];
    expect(mock<any>().send.getMockName()).toBe(name);
  });
});

test('mockClear leaves plain functions and data alone, and reaches the rest', () => {
  const [plain, core, alone] = [() => 1, lenientStub<any>(), mockFn()];
  const double = mock<any>({ plain, id: 1, when: new Date(0), core, alone });
  for (const fn of [core.send, alone]) fn();
  mockClear(double);
  expect([core.send.mock.calls, alone.mock.calls, double.plain()]).toEqual([[], [], 1]);
});

test('a drop-in made of another double clears that double', () => {
  const core = lenientStub<any>();
  core.send();
  mockClear(mock<any>(core));
  expect(core.send.mock.calls).toEqual([]);
});

test("verify of a deep drop-in reaches its members' members", () => {
  const phone = mockDeep<any>();
  const owing = () => {
    when(phone.account.calls.create).once();
    verify(phone);
  };
  expect(messageOf(owing)).toContain('.account.calls.create was expected once');
});
