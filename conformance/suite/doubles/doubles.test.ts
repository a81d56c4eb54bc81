import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  callsOf,
  getter,
  mock,
  setter,
  stub,
  UnexpectedCallError,
  UsageError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow, type Api } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

class Account {
  static made = 0;
  owner = 'field';
  constructor() {
    Account.made++;
  }
  get balance(): number {
    return 7;
  }
  set balance(_: number) {}
  deposit(amount: number, note: string) {
    return `${this.owner}:${amount}:${note}`;
  }
  toJSON() {
    return 'real';
  }
}

describe('mock and stub', () => {
  test('a mock fails a call that no rule takes', () => {
    expect(errorOf(() => mock<Api>('Api').remove(1))).toBeInstanceOf(UnexpectedCallError);
  });

  test('a stub returns undefined and records the call', () => {
    const api = stub<Api>();
    when(api.get).calledWith('a').returns(1);
    expect([api.get('a'), api.get('b'), api.remove(1)]).toEqual([1, undefined, undefined]);
    expect(api.get).toHaveBeenCalledTimes(2);
  });

  test('a stub takes no count and no verify', () => {
    const api = stub<Api>('Api');
    expect(() => when(api.get).once()).toThrow(/belongs to a stub.*with mock/);
    expect(() => when(api.get).never()).toThrow(UsageError);
    expect(() => verify(api)).toThrow(/\[stub Api\].*with mock/);
    expect(() => verify(api.get)).toThrow(UsageError);
  });

  test('a member is the same function each time, with its name and arity', () => {
    const account = mock(Account);
    expect(account.deposit).toBe(account.deposit);
    expect([account.deposit.name, account.deposit.length]).toEqual(['deposit', 2]);
  });

  test("a class's double is an instance, made with no constructor", () => {
    abstract class Shape {
      abstract area(): number;
    }
    class Single {
      private constructor() {}
    }
    const before = Account.made;
    for (const type of [Account, Shape, Single, class {}, Map, Date, Error, Promise]) {
      expect(mock(type) instanceof type).toBe(true);
    }
    expect(Account.made).toBe(before);
    expect(mock(Account).constructor).toBe(Account);
    const shape = mock(Shape);
    when(shape.area).returns(4);
    expect(shape.area()).toBe(4);
  });

  test("a class's method runs only by callsReal", () => {
    const account = mock(Account, { owner: 'Ada' });
    when(account.deposit).calledWith(1, 'a');
    when(account.deposit).calledWith(2, 'b').callsReal();
    expect([account.deposit(1, 'a'), account.deposit(2, 'b')]).toEqual([undefined, 'Ada:2:b']);
    expect(errorOf(() => mock(Account).deposit(1, ''))).toBeInstanceOf(UnexpectedCallError);
  });

  test('a mock function stands on its own, and can be a constructor', () => {
    const notify = mock.fn('notify');
    when(notify).calledWith(1).returns('one');
    expect(notify(1)).toBe('one');
    expect(messageOf(() => notify(2))).toContain('notify(2) matches no rule');
    expect(stub.fn()()).toBeUndefined();
    const Made = mock.fn<new () => object>();
    const instance = {};
    when(Made).returns(instance);
    expect(new Made()).toBe(instance);
  });

  test("a symbol of the user's own is a member", () => {
    const key = Symbol('key');
    const double = mock<any>('D');
    when(double[key]).returns(1);
    expect(double[key]()).toBe(1);
    expect(messageOf(() => mock<any>('D')[key]())).toContain('D[Symbol(key)]()');
  });

  test.each([
    [() => mock((() => 1) as any), /needs a class.*mock\.fn/],
    [() => mock(5 as any), /an object of values/],
    [() => mock('Api', 'x' as any), /an object of values/],
    [() => (mock as any)({}, {}), /a name or a class first/],
    [() => mock.fn((() => 1) as any), /answers\(code\)/],
  ])('bad input %#', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

describe('values', () => {
  test('data is handed back untouched, and can be written', () => {
    const limits = { max: 1 };
    const config = mock<any>({ limits, port: 80 });
    expect(config.limits).toBe(limits);
    config.port = 81;
    expect(config.port).toBe(81);
    delete config.port;
    expect('port' in config).toBe(false);
  });

  test('a function runs until it has a rule', () => {
    const math = mock<any>('Math', {
      base: 2,
      twice(n: number) {
        return n * this.base;
      },
    });
    expect(math.twice(2)).toBe(4);
    expect(math.twice).toHaveBeenCalledWith(2);
    expect(
      messageOf(() => {
        when(math.twice).calledWith(1).returns(0);
        math.twice(3);
      }),
    ).toContain('callsReal().byDefault()');
  });

  test('a mock function, ours or native, is kept as it is', () => {
    const [ours, theirs] = [mock.fn(), native.fn()];
    const double = mock<any>({ ours, theirs });
    expect(double.ours).toBe(ours);
    expect(double.theirs).toBe(theirs);
  });

  test('undefined declares a member absent', () => {
    const plugin = mock<any>({ onLoad: undefined });
    expect([plugin.onLoad, 'onLoad' in plugin, 'other' in plugin]).toEqual([
      undefined,
      false,
      true,
    ]);
    expect(Object.keys(plugin)).toEqual([]);
  });

  const shared = stub<any>({ port: 80 });
  test.each([1, 2])('a write to a shared double ends with its test (%d)', () => {
    expect([shared.port, Object.keys(shared)]).toEqual([80, ['port']]);
    shared.port = 81;
    shared.host = 'h';
    expect({ ...shared }).toEqual({ port: 81, host: 'h' });
  });
});

describe('reads and writes', () => {
  test("a class's accessor with no rule fails, even if swallowed", () => {
    expect(messageOf(() => swallow(() => mock(Account).balance))).toContain(
      'Reading Account.balance matches no rule',
    );
    expect(stub(Account).balance).toBeUndefined();
    expect(mock(Account, { balance: 3 }).balance).toBe(3);
  });

  test('a write to a member with no value or rule fails', () => {
    expect(messageOf(() => (mock<any>('Config').port = 1))).toBe(
      'Writing Config.port = 1 matches no rule.\n\nConfig.port has no rules here. Give it a value, as in ' +
        'mock(…, { port: … }), or a rule: when(setter(config, "port")).',
    );
    expect(errorOf(() => Object.defineProperty(mock(), 'a', { value: 1 }))).toBeInstanceOf(
      UnexpectedCallError,
    );
    expect(() => Object.defineProperty(mock(), 'a', { get: () => 1 })).toThrow(
      /getter\(double, key\)/,
    );
  });

  test('a member used as a string or number fails, even if swallowed', () => {
    expect(messageOf(() => swallow(() => `${mock<any>('Config').host}`))).toContain(
      'Config.host was used as a string',
    );
    expect(messageOf(() => mock<any>('Config').port * 2)).toContain(
      'Config.port was used as a number',
    );
    expect(`${stub<any>('Config').host}`).toBe('[stub Config.host]');
  });

  test('getter and setter take rules', () => {
    const config = mock<{ port: number }>('Config');
    when(getter(config, 'port')).returns(80).once();
    when(setter(config, 'port')).calledWith(443).once();
    expect(config.port).toBe(80);
    config.port = 443;
    expect(setter(config, 'port')).toHaveBeenCalledWith(443);
    expect(messageOf(() => config.port)).toContain(
      'Config.port was read at HERE, but was expected once',
    );
  });

  test("with no rule they pass a value through, and callsReal runs the class's accessor", () => {
    const config = mock<{ port: number }>({ port: 80 });
    const [read, write] = [getter(config, 'port'), setter(config, 'port')];
    config.port = 81;
    expect(config.port).toBe(81);
    expect([callsOf(read).length, callsOf(write).length]).toEqual([1, 1]);
    const account = mock(Account);
    when(getter(account, 'balance')).callsReal();
    expect(account.balance).toBe(7);
  });

  test('a getter ends with its sandbox', () => {
    const config = mock<any>('Config');
    let read: any;
    errorOf(() => when((read = getter(config, 'port'))).once());
    expect(typeof config.port).toBe('function');
    expect(() => when(read)).toThrow(/Call getter\(\) again/);
  });
});

describe('among tools', () => {
  test('a double equals only itself', () => {
    const [a, b] = [mock<Api>('Api'), mock<Api>('Api')];
    expect(a).toEqual(a);
    expect({ a }).toStrictEqual({ a });
    expect(a).toEqual(expect.anything());
    for (const other of [b, {}, { ...a }]) {
      expect(a).not.toEqual(other);
      expect(other).not.toEqual(a);
      expect({ x: other }).not.toMatchObject({ x: a });
    }
    expect(() => deepStrictEqual(a, b)).toThrow();
  });

  test.each([
    ['an interface', () => mock<any>('Api'), 'Api'],
    ['a class', () => mock(Account), 'Account'],
    ['Map', () => mock(Map), 'Map'],
    ['subclass of Map', () => mock(class Cache extends Map {}), 'Cache'],
    ['subclass of Set', () => mock(class Tags extends Set {}), 'Tags'],
    ['Date', () => mock(Date), Date.name],
    ['URL', () => mock(URL), 'URL'],
    ['a deep double', () => mock.deep<any>('Db'), 'Db'],
  ])('printers and failing matchers record no call: %s', async (_, make, name) => {
    const double = make();
    expect(await double).toBe(double);
    expect(inspect(double)).toBe(`[mock ${name}]`);
    expect(() => expect(double).toEqual({ a: 1 })).toThrow();
    expect(() => expect([double]).toStrictEqual([make()])).toThrow();
    expect(() => expect(double).toBeNull()).toThrow();
    expect(callsOf(double)).toEqual([]);
  });

  test('it prints its name, and its data as JSON', () => {
    const api = mock<any>('Api', { port: 80 });
    void api.fetch;
    expect([`${api}`, JSON.stringify(api), inspect(api.fetch)]).toEqual([
      '[mock Api]',
      '{"port":80}',
      '[mock Api.fetch]',
    ]);
    expect({ api }).toMatchInlineSnapshot(`
      {
        "api": [mock Api],
      }
    `);
  });

  test('probed keys are absent until supplied', () => {
    for (const key of [
      'then',
      'asymmetricMatch',
      'toJSON',
      'onModuleInit',
      '@@iterator',
      Symbol.iterator,
      Symbol.for('x'),
    ]) {
      expect([mock<any>()[key], key in mock<any>()]).toEqual([undefined, false]);
    }
    expect([
      ...mock<any>({
        *[Symbol.iterator]() {
          yield 1;
        },
      }),
    ]).toEqual([1]);
    const account = mock(Account);
    when(account.toJSON).returns('ruled');
    expect(JSON.stringify(account)).toBe('"ruled"');
    const double = mock<any>();
    when(getter(double, 'nodeType')).returns(1);
    expect(double.nodeType).toBe(1);
    expect(() => when(mock<any>().toJSON)).toThrow(/absent until supplied/);
  });

  test('a spread copies the members known so far', () => {
    const api = mock<any>({ port: 80 });
    when(api.get).returns(1);
    expect(Object.keys({ ...api })).toEqual(['port', 'get']);
    expect({ ...api }.get()).toBe(1);
    expect(Object.keys(mock(Account))).toEqual(['deposit']);
  });

  test('a bound copy of a mock function calls it, and prints', () => {
    const api = stub<Api>('Api');
    const bound = api.get.bind(api);
    bound(1);
    expect(api.get).toHaveBeenCalledWith(1);
    expect([inspect(bound), Boolean(native.isMockFunction(bound))]).toEqual([
      '[Function bound get]',
      false,
    ]);
  });

  test('a frozen double goes on working', () => {
    const api = Object.freeze(mock<any>('Api', { port: 80 }));
    when(api.get).returns(1);
    expect([Object.isFrozen(api), api.port, api.get(), inspect(api)]).toEqual([
      true,
      80,
      1,
      '[mock Api]',
    ]);
  });

  test('an object that inherits from a double keeps its own fields', () => {
    const child = Object.create(mock<any>());
    child.own = 1;
    expect(Object.keys(child)).toEqual(['own']);
  });
});

describe('deep doubles', () => {
  test('members nest, and failures give the whole path', () => {
    const db = mock.deep<any>('Db');
    when(db.user.findMany).calledWith({ id: 1 }).returns(['Ada']).once();
    expect(db.user.findMany({ id: 1 })).toEqual(['Ada']);
    expect(db.user.findMany).toHaveBeenCalledTimes(1);
    expect(callsOf(db)).toMatchObject([{ name: 'Db', member: 'user.findMany' }]);
    expect(messageOf(() => db.a.b.c(1))).toContain('Db.a.b.c(1) matches no rule');
    expect(stub.deep<any>().a.b.c()).toBeUndefined();
  });

  test('each level is safe to await and print', async () => {
    const db = mock.deep<any>('Db');
    expect(await db.a.b).toBe(db.a.b);
    expect(inspect(db.a.b)).toBe('[mock Db.a.b]');
    expect(db.a).not.toEqual(db.b);
    expect(() => expect(db.a.b).toBe(1)).toThrow();
    expect(db).toHaveNoCalls();
  });

  test('a branch can be verified by itself', () => {
    errorOf(() => {
      const db = mock.deep<any>('Db');
      when(db.user.save).once();
      when(db.users.save).once();
      expect(() => verify(db.user)).toThrow(/^1 expectation failed.\n\n1\) Db.user.save/);
    });
    const db = stub.deep<any>();
    db.user.save();
    db.users.save();
    expect(callsOf(db.user)).toHaveLength(1);
  });

  test("getters, writes and a class's accessors work at any level", () => {
    const db = stub.deep<any>();
    when(getter(db.user, 'name')).returns('users');
    db.user.limit = 5;
    expect([db.user.name, db.user.limit]).toEqual(['users', 5]);
    const account = mock.deep(Account);
    when(account.balance.toFixed).returns('7');
    expect(account.balance.toFixed()).toBe('7');
  });
});

test('deep doubles of one name keep their calls apart', () => {
  const [first, second] = [stub.deep<any>('Db'), stub.deep<any>('Db')];
  second.user.findMany();
  expect([callsOf(first.user).length, callsOf(second.user).length]).toEqual([0, 1]);
});

test('a write that needs no rule is no call', () => {
  const [lenient, strict] = [stub<any>(), mock<any>({ port: 1 })];
  lenient.port = strict.port = 2;
  expect([...callsOf(lenient), ...callsOf(strict)]).toEqual([]);
});

test("the runner's turning a member into text is no failure", () => {
  const api = mock<any>('Api');
  swallow(() => expect('text').toContain(api.get));
  expect(api).toHaveMetExpectations();
});
