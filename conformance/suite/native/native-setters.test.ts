import fc from 'fast-check';
import {
  callsOf,
  configure,
  environment,
  explain,
  getter,
  mock,
  onCall,
  partial,
  patch,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, messageOf, repeat, runs, seedFrom, sleep, swallow } from '../../support/helpers';
import { play, stepsOf } from '../../support/programs';
import { beforeAll, describe, expect, native, test } from '../../support/runner';

const loose = (): any => stub.fn();

test('random programs do on our mock functions what they do on native ones', async () => {
  const offered = (setter: string) => setter in native.fn();
  await fc.assert(
    fc.asyncProperty(stepsOf(offered), async (steps) => {
      const [theirs, ours] = [native.fn(), stub.fn()];
      const expected = await play(steps, { native, functionAt: () => theirs });
      expect(await sandbox(() => play(steps, { native, functionAt: () => ours }))).toEqual(
        expected,
      );
    }),
    { seed: seedFrom(20261222), numRuns: runs(200) },
  );
}, 60_000);

test('they work on every kind of mock function', async () => {
  class Cart {
    total() {
      return 'real';
    }
  }
  const [api, db, cart, clock] = [mock<any>(), mock.deep<any>(), partial(Cart), new Cart()];
  for (const fn of [api.get, db.user.find, cart.total, patch(clock, 'total'), getter(api, 'port')])
    (fn as any).mockReturnValue('set').mockReturnValueOnce('once');
  const all = () => [api.get(), db.user.find(), cart.total(), clock.total(), api.port];
  expect([all(), all()]).toEqual([Array(5).fill('once'), Array(5).fill('set')]);
});

test('a used-up Once leaves real code to run, and a strict double to fail', () => {
  const clock = { now: () => 'real' };
  (patch(clock, 'now') as any).mockReturnValueOnce('once').mockImplementationOnce();
  expect(repeat(3, clock.now)).toEqual(['once', 'real', 'real']);
  expect(messageOf(() => repeat(2, (mock.fn('next') as any).mockReturnValueOnce(1)))).toMatch(
    /Closest rule \(HERE\): next, one-off, called once/,
  );
});

test('values are used as given', async () => {
  await expect(loose().mockRejectedValue('no')()).rejects.toBe('no');
  expect(errorOf(loose().mockThrow(RangeError))).toBe(RangeError);
  expect(loose().mockReturnValue(1).mockImplementation()()).toBeUndefined();
});

test('a class is constructed, and a function gets the new object', () => {
  class Client {}
  const Made = loose().mockImplementationOnce(Client);
  Made.mockImplementation(function (this: any) {
    this.ready = true;
  });
  const made = [new Made(), new Made()];
  expect([made[0] instanceof Client, made[1].ready]).toEqual([true, true]);
  expect(Made.mock.instances.map((each: unknown) => made.indexOf(each))).toEqual([0, 1]);
});

test("the runner's spyOn and mocked reach them", () => {
  const api = mock<any>('Api');
  native.spyOn(api, 'get').mockReturnValue('spied');
  native.mocked(api.put).mockReturnValue('mocked');
  expect([api.get(), api.put()]).toEqual(['spied', 'mocked']);
  expect(api.get).toHaveBeenCalledTimes(1);
});

test('a setter works apart from its function, and can be replaced on it', () => {
  const [fn, other] = [loose(), loose()];
  const { mockReturnValue } = fn;
  mockReturnValue(1);
  other.mockClear = 'replaced';
  expect([fn(), other.mockClear, typeof fn.mockClear]).toEqual([1, 'replaced', 'function']);
});

describe('among rules made by when', () => {
  test('the newest ordinary one decides, and one-offs queue together', () => {
    const fn = loose();
    fn.mockReturnValue('setter');
    when(fn).calledWith('a').returns('rule');
    expect([fn('a'), fn('b')]).toEqual(['rule', 'setter']);
    fn.mockReturnValue('later setter').mockReturnValueOnce(1);
    when(fn).returns(2).oneOff();
    fn.mockReturnValueOnce(3);
    expect(repeat(4, () => fn('a'))).toEqual([1, 2, 3, 'later setter']);
  });

  test('a waiting count goes first, and never() and atMost hold', () => {
    const fn: any = mock.fn();
    when(fn).calledWith('counted').returns('counted').once();
    when(fn).calledWith('limited').returns('limited').atMost(1);
    when(fn).calledWith('forbidden').never();
    when(fn).returns('default').byDefault();
    fn.mockReturnValue('setter');
    expect(['counted', 'counted', 'limited', 'other'].map((key) => fn(key))).toEqual([
      'counted',
      'setter',
      'limited',
      'setter',
    ]);
    expect(errorOf(() => fn('limited'))).toBeInstanceOf(TooManyCallsError);
    fn.mockReturnValueOnce(1);
    expect(errorOf(() => fn('forbidden'))).toBeInstanceOf(TooManyCallsError);
  });

  test.each<[string, (fn: any) => unknown]>([
    ['mockReset', (fn) => fn.mockReset()],
    ['mockRestore', (fn) => fn.mockRestore()],
    ['resetAllMocks', () => native.resetAllMocks()],
  ])('%s ends the native answers alone', (_, end) => {
    const fn = loose();
    when(fn).calledWith('a').returns('rule');
    fn.mockReturnValue('setter').mockReturnValueOnce('once');
    sandbox(() => {
      end(fn);
      expect([fn('a'), fn('b'), fn.getMockImplementation()]).toEqual([
        'rule',
        undefined,
        undefined,
      ]);
    });
    end(fn);
    fn.mockReturnValueOnce('again');
    expect([fn('b'), fn('b'), fn('a')]).toEqual(['again', undefined, 'rule']);
  });
});

test('each is a rule, with its line, that ends with its sandbox or environment', () => {
  const fn = loose();
  sandbox(() => {
    fn.mockReturnValue(1).whenCalledWith('a').mockReturnValueOnce(2);
    expect(explain(fn)).toMatch(
      /native-setters.test.ts:\d+\): fn\("a"\), one-off.*mockReturnValueOnce\(2\)\n.*mockReturnValue\(1\)/,
    );
  });
  expect(environment('on', () => void fn.mockReturnValue(3)).run(fn)).toBe(3);
  expect(fn()).toBeUndefined();
  fn.mockReturnValue(4);
  reset(fn);
  expect(fn()).toBeUndefined();
  const message = messageOf(() => {
    configure({ unusedRules: 'fail' });
    fn.whenCalledWith('a').mockReturnValue(5);
  });
  expect(message).toMatch(
    /^1 expectation failed.\n\n1\) The rule for fn\("a"\) took no call \(HERE\)/,
  );
});

test('a call that whenCalledWith takes is one call', () => {
  const [fn, heard] = [loose(), [] as unknown[]];
  onCall((call) => heard.push(call.args));
  const branch = fn.whenCalledWith('a').mockReturnValue(1);
  expect([fn('a'), fn('b'), heard.length, callsOf(fn).length]).toEqual([1, undefined, 2, 2]);
  expect(branch.mock.calls).toEqual([['a']]);
});

test('withImplementation lasts for its callback, however that ends', async () => {
  const fn = loose().mockReturnValue('standing').mockReturnValueOnce('once');
  const seen: unknown[] = [];
  await fn.withImplementation(
    () => 'meanwhile',
    () => sleep().then(() => seen.push(fn())),
  );
  swallow(() => fn.withImplementation(() => 'meanwhile', mock.fn.bind(null, 1 as any)));
  expect([...seen, fn(), fn()]).toEqual(['meanwhile', 'once', 'standing']);
});

test("the runner's when helper works, where there is one", () => {
  const fn = loose().mockReturnValue('other');
  if ('when' in native) (native as any).when(fn).calledWith(1).thenReturn('one');
  else fn.whenCalledWith(1).mockReturnValue('one');
  expect([fn(1), fn(2)]).toEqual(['one', 'other']);
});

test('mockName lasts until a reset', () => {
  const fn = (stub.fn('send') as any).mockName('post');
  expect([fn.getMockName(), fn.mockReset().getMockName()]).toEqual(['post', 'send']);
});

describe("the file's", () => {
  const fn = loose();
  // The runner's own reset option ends them before each test.
  const canary = native.fn();
  beforeAll(() => [fn, canary].forEach((each) => each.mockReturnValue('file')));
  test.each([1, 2])('are reset for one test only (%d)', () => {
    expect(fn()).toBe(canary());
    fn.mockReset();
    expect(fn()).toBeUndefined();
  });
});

describe('.mock', () => {
  test('is live, and shows its calls to equality', () => {
    const [a, b] = [loose().mockReturnValue(1), loose().mockReturnValue(1)];
    const { calls, results } = a.mock;
    a('x');
    b('y');
    expect([calls, results, a.mock.lastCall]).toEqual([
      [['x']],
      [{ type: 'return', value: 1 }],
      ['x'],
    ]);
    expect(a.mock).toMatchObject({ calls: [['x']] });
    expect(a.mock).not.toEqual(b.mock);
  });

  test('its calls can be emptied, as suites do', () => {
    const fn = loose();
    fn(1);
    fn.mock.calls = [];
    fn(2);
    expect(fn.mock.calls).toEqual([[2]]);
  });
});

test.each<[RegExp, () => unknown]>([
  [
    /mockImplementation\(fn\) needs a function.*mockReturnValue/,
    () => loose().mockImplementation(1),
  ],
  [
    /withImplementation\(fn, callback\) needs a function/,
    () => loose().withImplementation(() => 1),
  ],
  [/bound copy/, () => loose().bind(null).mockReturnValue(1)],
  [/not patched here/, () => (sandbox(() => patch({ fn() {} }, 'fn')) as any).mockReturnValue(1)],
])('bad input: %s', (message, misuse) => {
  const error = errorOf(misuse);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});
