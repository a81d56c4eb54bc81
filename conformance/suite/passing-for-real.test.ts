// A double, and a mock function, are what other code expects them to be.
import { EventEmitter } from 'node:events';
import {
  arg,
  callsOf,
  configure,
  forward,
  getter,
  mock,
  partial,
  patch,
  sandbox,
  stub,
  UnexpectedCallError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow } from '../support/helpers';
import { beforeAll, describe, expect, native, test } from '../support/runner';

describe('a callable double', () => {
  test('is a mock function and a deep double', () => {
    const http = mock.callable<any>('Http', { defaults: { timeout: 5 } });
    when(http).calledWith('/a').returns('called').once();
    when(http.interceptors.request.use).returns('used').once();
    expect([http('/a'), http.interceptors.request.use(), http.defaults.timeout]).toEqual([
      'called',
      'used',
      5,
    ]);
    expect(http).toHaveBeenCalledTimes(1);
    expect(callsOf(http).map((call: any) => call.member)).toEqual([
      'Http',
      'interceptors.request.use',
    ]);
    expect(messageOf(() => http.get('/b'))).toContain('Http.get("/b") matches no rule');
    expect(stub.callable<any>()()).toBeUndefined();
  });

  test('can be verified, and backed', () => {
    const http = forward(mock.callable<any>('Http'), { get: () => 'real' });
    when(http.put).once();
    expect(http.get()).toBe('real');
    expect(() => verify(http)).toThrow('Http.put was expected once');
  });
});

describe('what is among the values is a member', () => {
  test('a mock function, given or written, and a double', () => {
    const inner = mock<any>('Inner');
    const api = mock<any>('Api', { send: stub.fn('send'), inner, later: null });
    api.later = stub.fn('later');
    when(inner.close).once();
    api.send(1);
    api.later(2);
    stub.fn('other')(3);
    expect(callsOf(api).map(({ args }) => args[0])).toEqual([1, 2]);
    expect(() => verify(api)).toThrow('Inner.close was expected once');
  });

  test('a native mock', () => {
    const api = stub<any>('Api', { send: native.fn() });
    expect(api).toHaveNoCalls();
    api.send(1);
    expect(api).not.toHaveNoCalls();
  });

  test('doubles that hold each other', () => {
    const [a, b] = [stub<any>(), stub<any>()];
    Object.assign(a, { b }).b.a = a;
    b.send();
    expect(callsOf(a)).toHaveLength(1);
  });
});

test('matchers that ask no equality tester tell two doubles apart', () => {
  const [primary, replica, pick] = [mock('Db'), mock('Db'), stub.fn()];
  when(pick).returns({ db: primary });
  pick();
  expect(pick).toHaveReturnedWith({ db: primary });
  expect(pick).not.toHaveReturnedWith({ db: replica });
  expect(Object.prototype.toString.call(primary)).toBe('[object Object]');
});

test("arg.like and toMatchObject read a double's values, and toEqual does not", () => {
  const [user, save] = [mock<any>('User', { id: 1 }), stub.fn()];
  when(save)
    .calledWith(arg.like({ user: { id: 1 } }))
    .returns('match');
  expect([save({ user }), save({ user: mock({ id: 2 }) })]).toEqual(['match', undefined]);
  expect({ user }).toMatchObject({ user: { id: 1 } });
  expect(user).not.toMatchObject({ id: 2 });
  expect(user).not.toEqual({ id: 1 });
});

test('a spread reads a property that has rules, and a printer does not', () => {
  const config = mock<any>('Config');
  when(getter(config, 'port')).returns(80).once();
  expect(() => expect({ config }).toEqual({ config: {} })).toThrow();
  expect(Object.keys(config)).toEqual(['port']);
  expect({ ...config }).toEqual({ port: 80 });
});

test('calls is a member at any depth, and the spy matchers still work', () => {
  const phone = stub.deep<any>('Phone');
  when(phone.account.calls.count).returns(2);
  expect(phone.account.calls.count()).toBe(2);
  phone.account(1);
  expect(phone.account).toHaveBeenCalledWith(1);
});

test('a chain of calls on a backed double stays on the double', () => {
  const [link, heard] = [forward(mock<any>('Link'), new EventEmitter()), stub.fn()];
  when(link.write).returns(true);
  expect(link.on('ready', heard).write()).toBe(true);
  const { off } = link;
  expect([link.emit('ready'), off('ready', heard) === link]).toEqual([true, true]);
});

describe("a library's own marks", () => {
  test.each(['__v_raw', '__v_skip', '__ob__', '_isVue'])(
    '%s is absent, and can be written',
    (key) => {
      const api = mock<any>();
      expect([api[key], key in api]).toEqual([undefined, false]);
      Object.defineProperty(api, key, { value: true, configurable: true });
      expect([api[key], Object.keys(api), callsOf(api)]).toEqual([true, [], []]);
    },
  );

  test('absentKeys names more, for its sandbox', () => {
    const [api, mark] = [mock<any>(), Symbol('mark')];
    void api.isRef;
    sandbox(() => {
      configure({ absentKeys: ['isRef', mark] });
      expect([api.isRef, api[mark], mock<any>({ isRef: true }).isRef]).toEqual([
        undefined,
        undefined,
        true,
      ]);
    });
    expect([typeof api.isRef, typeof api.schedule, typeof api.ngOnDestroy]).toEqual(
      Array(3).fill('function'),
    );
  });
});

describe('a mock function for real code', () => {
  test('runs statics that use #private members on the real class', () => {
    class Counter {
      static #count = 0;
      static get count() {
        return this.#count;
      }
      static next() {
        return ++this.#count;
      }
      static create() {
        return new this();
      }
    }
    const classes = { Counter };
    const made = patch(classes, 'Counter');
    classes.Counter.create();
    expect([classes.Counter.next(), classes.Counter.count, callsOf(made).length]).toEqual([
      1, 1, 1,
    ]);
  });

  test('holds the instances that it made', () => {
    const classes = { Client: class {} };
    const Client: any = patch(classes, 'Client');
    const { instances } = Client.mock;
    const client = new classes.Client();
    expect(instances[0]).toBe(client);
  });

  test("keeps the metadata of a partial's method", () => {
    class Listener {
      onOrder() {}
    }
    Object.assign(Listener.prototype.onOrder, { topic: 'order.made' });
    const { onOrder } = partial(Listener);
    expect([
      (onOrder as any).topic,
      Object.prototype.isPrototypeOf.call(Listener.prototype.onOrder, onOrder),
    ]).toEqual(['order.made', true]);
  });
});

describe('state ends with its test', () => {
  const config = stub<any>('Config', { port: 80 });
  test.each([1, 2])('a shared double that was frozen (%d)', () => {
    expect(config.port).toBe(80);
    config.port = 1;
    Object.freeze(config);
    expect([Reflect.set(config, 'port', 2), config.port, Object.isFrozen(config)]).toEqual([
      false,
      1,
      true,
    ]);
  });

  test('a sealed double takes writes, but no new key', () => {
    const sealed = Object.seal(stub<any>({ port: 80 }));
    sealed.port = 1;
    expect([
      sealed.port,
      Reflect.set(sealed, 'host', 'h'),
      Reflect.deleteProperty(sealed, 'port'),
    ]).toEqual([1, false, false]);
  });

  const [save, saved] = [mock.fn('save'), arg.capture()];
  beforeAll(() => {
    when(save).calledWith(saved);
    save('warm-up');
  });
  test("the file's captor, in a test that makes no call", () => {
    expect([saved.values, saved.last]).toEqual([[], undefined]);
  });
});

describe('arguments', () => {
  test.each<[string, (order: object) => unknown]>([
    ['as it is', (order) => order],
    ['in arg.like', (order) => arg.like(order)],
    ['in objectContaining', (order) => expect.objectContaining(order)],
  ])('copyArguments keeps an expected one from changing: %s', (_, wrap) => {
    configure({ copyArguments: true });
    const [save, order] = [mock.fn(), { total: 100 }];
    when(save).calledWith(wrap(order)).returns('kept');
    order.total = 0;
    expect(errorOf(() => save(order))).toBeInstanceOf(UnexpectedCallError);
    expect(save({ total: 100 })).toBe('kept');
  });

  test('and leaves a captor of any library to capture', () => {
    configure({ copyArguments: true });
    const captor = {
      seen: [] as unknown[],
      asymmetricMatch(value: unknown) {
        return this.seen.push(value) > 0;
      },
    };
    const save = mock.fn();
    when(save).calledWith(captor);
    save(1);
    expect(captor.seen).toEqual([1]);
  });

  test('a cyclic one may have a matcher on an undefined field', () => {
    const cyclic = (id: unknown, name: string) => ((node: any) => (node.self = node))({ id, name });
    const save = stub.fn();
    when(save).calledWith(cyclic(arg.any(), 'a')).returns('match');
    expect([save(cyclic(undefined, 'a')), save(cyclic(undefined, 'b'))]).toEqual([
      'match',
      undefined,
    ]);
  });

  test('a captor used twice in one call keeps both values', () => {
    const [move, seen] = [mock.fn(), arg.capture()];
    when(move).calledWith(seen, { to: [seen] });
    move(1, { to: [2] });
    swallow(() => sandbox(() => move(3, 4)));
    expect(seen.values).toEqual([1, 2]);
  });
});
