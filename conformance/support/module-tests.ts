// The tests of `mock.module`. Each runner mocks the modules in its own words, and then calls this.
import {
  arg,
  callsOf,
  explain,
  mock,
  onCall,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  UnexpectedCallError,
  UsageError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow } from './helpers';
import { describe, expect, native, runnerName, test } from '../support/runner';
import type * as Made from './src/made';
import type * as Store from './src/store';

export function testModules(store: typeof Store, made: typeof Made) {
  const { Mailer } = store;
  const madeEarlier = new Mailer();
  store.findUser(0);
  expect(mock.module(store, 'store')).toBe(store);

  test.each<[string, () => unknown]>([
    ['store.deleteUser(1)', () => store.deleteUser(1)],
    ['store.count()', () => store.count()],
    ['store.nameless()', () => store.nameless()],
    ['store.default()', () => store.default()],
    ['store.client.query(1)', () => store.client.query(1 as any)],
    ['store.Mailer()', () => new Mailer()],
    ['store.Mailer.create()', () => Mailer.create()],
    ['store.Mailer.prototype.send(1)', () => madeEarlier.send(1 as any)],
  ])('a stray %s fails, though it is swallowed', (title, call) => {
    expect(messageOf(() => swallow(call))).toContain(`1) ${title} matches no rule`);
  });

  test("a factory's implementation is the real code, until the function has a rule", () => {
    mock.module(made, 'made');
    expect(made.withCode()).toBe('from the factory');
    expect(errorOf(() => made.bare())).toBeInstanceOf(UnexpectedCallError);
    when(made.withCode).never();
    expect(errorOf(() => made.withCode())).toBeInstanceOf(TooManyCallsError);
  });

  test('and after that test its functions are plain native mocks again', () => {
    expect(made.bare()).toBeUndefined();
    expect(() => verify(made)).toThrow(UsageError);
  });

  test('other exports stay as they are', () => {
    expect(store.LIMIT).toBe(10);
  });

  test.each([1, 2])("each test starts with no calls, for the runner's matchers too (%d)", (id) => {
    expect(store.findUser).not.toHaveBeenCalled();
    expect(store).toHaveNoCalls();
    when(store.findUser).calledWith(id).returns('Ada').once();
    expect(store.findUser(id)).toBe('Ada');
    expect(store.findUser).toHaveBeenCalledTimes(1);
    expect(store.findUser).toHaveBeenCalledOnceWith(id);
    expect(store.findUser).toHaveLastReturnedWith('Ada');
    expect((store.findUser as any).mock.lastCall).toEqual([id]);
    expect(store).not.toHaveNoCalls();
  });

  test("mockClear in a nested sandbox leaves the test's calls", () => {
    when(store.count).returns(1);
    store.count();
    sandbox(() => native.mocked(store.count).mockClear());
    expect(store.count).toHaveBeenCalledTimes(1);
  });

  test("the prototype has an instance's call after all mocks have been cleared", () => {
    when(Mailer);
    when(Mailer.prototype.send);
    const mailer = new Mailer();
    native.clearAllMocks();
    mailer.send('ada');
    expect(Mailer.prototype.send).toHaveBeenCalledTimes(1);
  });

  test('its functions stay strict after mockRestore', () => {
    native.mocked(store.count).mockRestore();
    expect(errorOf(() => store.count())).toBeInstanceOf(UnexpectedCallError);
  });

  test.each([1, 2])('a native setter makes a rule of its test (%d)', () => {
    expect(errorOf(() => store.count())).toBeInstanceOf(UnexpectedCallError);
    native.mocked(store.count).mockReturnValue(1).mockReturnValueOnce(2);
    expect([store.count(), store.count()]).toEqual([2, 1]);
  });

  test.each<[string, () => unknown]>([
    ['mockClear', () => native.mocked(store.count).mockClear()],
    ['mockReset', () => native.mocked(store.count).mockReset()],
    ['clearAllMocks', () => native.clearAllMocks()],
    ['resetAllMocks', () => native.resetAllMocks()],
  ])('%s drops calls, and leaves it strict', (_, clear) => {
    when(store.count).returns(1).twice();
    store.count();
    clear();
    expect(store.count).not.toHaveBeenCalled();
    store.count();
    expect(store.count).toHaveBeenCalledTimes(1);
    expect(errorOf(() => store.deleteUser(1))).toBeInstanceOf(UnexpectedCallError);
    expect(store.deleteUser).not.toHaveBeenCalled();
  });

  test('the library takes the module as a whole', () => {
    const members: unknown[] = [];
    onCall(store, ({ member }) => members.push(member));
    when(store.findUser).returns('Ada').once();
    when(store.client.query).returns([]).once();
    store.findUser(1);
    expect(store).not.toHaveMetExpectations();
    expect(explain(store)).toMatch(
      /^class store \{ \/\/ mock.module[^]*store.findUser\(1\) returned/,
    );
    expect(() => verify(store)).toThrow('store.client.query was expected once');
    store.client.query('a');
    expect([members, callsOf(store).map(({ member }) => member)]).toEqual([
      ['findUser', 'client.query'],
      ['findUser', 'client.query'],
    ]);
    reset(store);
    expect(store.findUser).not.toHaveBeenCalled();
  });

  test('stub.module makes it lenient for one sandbox', () => {
    sandbox(() => {
      stub.module(store);
      expect(store.count()).toBeUndefined();
      expect(() => when(store.count).once()).toThrow(UsageError);
    });
    expect(errorOf(() => store.count())).toBeInstanceOf(UnexpectedCallError);
  });

  test('a chain can start at it', () => {
    when(store, (s) => s.client.query('a').where(1).first())
      .returns('row')
      .once();
    expect(store.client.query('a').where(1).first()).toBe('row');
  });

  describe('a class', () => {
    test('can return a strict double of itself', () => {
      const mailer = mock(Mailer);
      when(Mailer).calledWith('smtp').returns(mailer).once();
      when(mailer.send).returns('sent').once();
      expect(new Mailer('smtp').send('ada')).toBe('sent');
    });

    test('can answer with another class', () => {
      class Fake {
        constructor(readonly host: string) {}
        send() {
          return `fake ${this.host}`;
        }
      }
      when(Mailer).answers(Fake as any);
      expect(new Mailer('smtp').send('ada')).toBe('fake smtp');
    });

    test("has instances whose rules come before its prototype's", () => {
      when(Mailer).twice();
      const [first, second] = [new Mailer(), new Mailer()];
      when(first.send).calledWith('ada').returns('first').once();
      when(Mailer.prototype.send).returns('any').twice();
      expect([first.send('ada'), first.send('bo'), second.send('ada')]).toEqual([
        'first',
        'any',
        'any',
      ]);
      expect(first).toBeInstanceOf(Mailer);
      expect(second.send).toHaveBeenCalledTimes(1);
      expect(Mailer.prototype.send).toHaveBeenCalledTimes(3);
      expect(native.mocked(Mailer).mock.instances[1]).toBe(second);
      expect(callsOf(store)).toHaveLength(5);
    });

    test.each<[string, (send: any) => unknown]>([
      ['a rule', (send) => when(send).returns('sent')],
      ['a native setter', (send) => send.mockReturnValue('sent')],
    ])('has a prototype whose never() holds for an instance with %s', (_, answer) => {
      when(Mailer);
      const mailer = new Mailer();
      when(Mailer.prototype.send).calledWith(arg.containing('spam')).never();
      answer(mailer.send);
      expect(mailer.send('ada')).toBe('sent');
      expect(errorOf(() => mailer.send('spam'))).toBeInstanceOf(TooManyCallsError);
    });
  });

  test.each<[RegExp, () => unknown]>([
    [
      new RegExp(`${runnerName === 'jest' ? 'jest' : 'vi'}.mock\\('path/to/db'\\)`),
      () => mock.module({ find() {} }, 'db'),
    ],
    [/needs a module, but got undefined/, () => mock.module(undefined as any)],
    [/a string as its name/, () => stub.module(store, 1 as any)],
  ])('bad input: %s', (message, misuse) => {
    expect(errorOf(misuse)).toBeInstanceOf(UsageError);
    expect(errorOf(misuse).message).toMatch(message);
  });
}

/** Rules on the mocks of an automocked class, with no `mock.module`. */
export function testAutomockedClass(automock: () => typeof Store.Mailer) {
  describe('an automocked class that is no module', () => {
    test("keeps its prototype's never() for an instance that has a rule", () => {
      const Mailer = automock();
      const mailer = new Mailer();
      when(Mailer.prototype.send).calledWith('spam').never();
      when(mailer.send).returns('sent');
      expect(mailer.send('ada')).toBe('sent');
      expect(errorOf(() => mailer.send('spam'))).toBeInstanceOf(TooManyCallsError);
    });

    test("gives the calls that an instance's rules leave to the prototype's, once each", () => {
      const Mailer = automock();
      const mailer = new Mailer();
      when(mailer.send).calledWith('ada').returns('own').once();
      when(Mailer.prototype.send).once();
      expect([mailer.send('ada'), mailer.send('bo')]).toEqual(['own', undefined]);
    });

    test('can return a strict double of itself', () => {
      const Mailer = automock();
      const mailer = mock(Mailer);
      when(Mailer).returns(mailer);
      when(mailer.send).once();
      new Mailer().send('ada');
    });

    test('has callsReal() give what an instance gave before', () => {
      const Mailer = automock();
      native.mocked(Mailer.prototype.send).mockReturnValue('prototype');
      const mailer = new Mailer();
      when(mailer.send).callsReal();
      expect(mailer.send('ada')).toBe('prototype');
    });
  });
}
