// What counts as a member of a double, and how other code sees a double's members.
import { EventEmitter } from 'node:events';
import {
  arg,
  callsOf,
  configure,
  forward,
  getter,
  mock,
  patch,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { messageOf } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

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

test.each(['message', 'errors', 'diff'])('a spy finds a member named %s', (key) => {
  for (const double of [stub<any>(), dropIn<any>()]) {
    // Vitest 3 spies only on a member that has been read.
    void double[key];
    const spy = native.spyOn(double, key).mockReturnValue('spied');
    expect(double[key]()).toBe('spied');
    spy.mockRestore();
  }
});

test.each(['message', 'errors', 'diff'])('a member named %s is like any other', (key) => {
  for (const make of [() => mock<any>(), () => dropIn<any>()]) {
    const chained = make();
    when(chained, (double: any) => double[key]().run()).returns('chained');
    const read = make();
    when(getter(read, key)).returns('read');
    const valued = make();
    patch.value(valued, key, 'value');
    expect([chained[key]().run(), read[key], valued[key]]).toEqual(['chained', 'read', 'value']);
  }
  const forwarded = forward(mock<any>(), { [key]: () => 'real' });
  expect(forwarded[key]()).toBe('real');
});
