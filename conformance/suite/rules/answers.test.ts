// What a rule's answer gives, when it gives it, and what is recorded of it.
import {
  AnswerTimeoutError,
  callsOf,
  configure,
  environment,
  forward,
  mock,
  onCall,
  patch,
  sandbox,
  stub,
  untilCalled,
  UsageError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, repeat, sleep, swallow } from '../../support/helpers';
import {
  afterEach,
  beforeEach,
  describe,
  expect,
  native,
  runnerName,
  test,
} from '../../support/runner';

const ignore = () => {};

describe('callsReal', () => {
  class Clock {
    now() {
      return 'of the class';
    }
  }

  test("prefers a forward target to the double's class", () => {
    const [plain, backed] = [mock(Clock), forward(mock(Clock), { now: () => 'of the target' })];
    when(plain.now).callsReal();
    when(backed.now).callsReal();
    expect([plain.now(), backed.now()]).toEqual(['of the class', 'of the target']);
  });

  test('fails the test if the real code has gone by the time of the call', () => {
    const play = (call: (fn: () => unknown) => unknown) => () => {
      const clock = mock<Clock>('Clock');
      environment('backed', () => void forward(clock, new Clock())).run(() => {
        when(clock.now).callsReal();
      });
      call(clock.now);
    };
    expect(errorOf(play((fn) => fn()))).toBeInstanceOf(UsageError);
    expect(messageOf(play(swallow))).toContain(
      '1) callsReal() found no real code behind Clock.now',
    );
  });
});

test('returnsSelf gives the object that was called, even one that borrowed the method', () => {
  const query = mock<any>();
  when(query.where).returnsSelf();
  const borrower = { where: query.where };
  expect(borrower.where()).toBe(borrower);
});

test('real code that is called with new makes an instance of the class that was asked for', () => {
  class Client {
    madeAs: unknown = undefined;
    constructor() {
      this.madeAs = new.target;
    }
  }
  const library = { Client };
  const Patched: any = patch(library, 'Client');
  class Special extends library.Client {}
  const made = [new library.Client(), new Special()];
  expect([made[0].madeAs === Client, made[1].madeAs === Special]).toEqual([true, true]);
  expect(Patched.mock.instances.map((each: Client) => made.indexOf(each))).toEqual([0, 1]);
});

test("a call's this is recorded where no real code makes an instance", () => {
  const Made: any = stub.fn();
  const holder = { Made };
  const made = new Made();
  holder.Made();
  expect([Made.mock.instances[0] === made, Made.mock.contexts[1] === holder]).toEqual([true, true]);
});

describe('answers(fn)', () => {
  const failAssertion = () => expect(1).toBe(2);
  const failOtherwise = () => {
    throw new Error('its own');
  };
  const FORMS: [string, (fail: () => void) => () => unknown][] = [
    ['at once', (fail) => fail],
    ['in an async function', (fail) => async () => fail()],
    ['in a promise', (fail) => () => Promise.resolve().then(fail)],
  ];
  async function caughtFrom(answer: () => unknown) {
    const fn = mock.fn('send');
    when(fn).answers(answer);
    try {
      await fn();
    } catch (error) {
      return error;
    }
  }

  test.each(FORMS)('an assertion that fails %s is thrown, and remembered', async (_, form) => {
    expect(await caughtFrom(form(failAssertion))).toHaveProperty('message');
    expect(() => verify()).toThrow('An assertion in the answer of send failed');
  });

  test.each(FORMS)('another error %s is only thrown', async (_, form) => {
    expect(await caughtFrom(form(failOtherwise))).toHaveProperty('message', 'its own');
    expect(() => verify()).not.toThrow();
  });

  test('a result is given as it is', () => {
    const results = [Promise.resolve(), { then: ignore }, null, ignore];
    const fn = mock.fn();
    when(fn).answers((at) => results[at]);
    expect(results.map((result, at) => fn(at) === result)).toEqual([true, true, true, true]);
  });

  test("a RangeError of an answer's is not taken for a stack that ran out", () => {
    const fn = mock.fn();
    when(fn).throws(RangeError);
    expect(fn).toThrow(RangeError);
    expect(() => verify()).not.toThrow();
  });
});

describe('the record of calls', () => {
  test('holds maxCalls calls, and the next one fails', () => {
    const fn = stub.fn('poll');
    const message = messageOf(() => {
      configure({ maxCalls: 3 });
      repeat(3, fn);
      swallow(fn);
      expect(fn).toHaveBeenCalledTimes(3);
    });
    expect(message).toContain('This sandbox has recorded 3 calls, which is its maxCalls');
  });

  test('holds a call that threw, and listeners hear of it', () => {
    const [fn, heard, error] = [mock.fn(), [] as unknown[], new Error('no')];
    onCall((call) => heard.push(call.result));
    when(fn).throws(error);
    swallow(fn);
    const result = { type: 'throw', value: error };
    expect([heard, callsOf(fn).map((call) => call.result)]).toEqual([[result], [result]]);
  });

  test('is numbered from 1 when a wait was in vain', async () => {
    native.useRealTimers();
    const fn = stub.fn('send');
    fn(5);
    fn(6);
    await expect(untilCalled(fn, { times: 3, timeout: 1 })).rejects.toThrow(
      '  1. send(5)\n  2. send(6)',
    );
  });
});

describe('on a fake clock', () => {
  beforeEach(() => void native.useFakeTimers());
  afterEach(() => void native.useRealTimers());

  function watch(promise: Promise<unknown>) {
    const state = { outcome: 'pending' as unknown };
    promise.then(
      (value) => (state.outcome = value),
      (error) => (state.outcome = error instanceof AnswerTimeoutError ? 'timed out' : error),
    );
    return state;
  }
  /** An answer that works for `ms` before it comes to `result`. */
  const busyFor = (ms: number, result: () => unknown) => {
    const fn = mock.fn();
    when(fn)
      .answers(() => (native.advanceTimersByTime(ms), result()))
      .timeout(50);
    return fn;
  };

  test('the time that an answer takes to give its promise counts towards the timeout', async () => {
    const call = watch(busyFor(30, () => new Promise(ignore))());
    await native.advanceTimersByTimeAsync(19);
    expect(call.outcome).toBe('pending');
    await native.advanceTimersByTimeAsync(1);
    expect(call.outcome).toBe('timed out');
  });

  test.each([
    [50, 'ready'],
    [51, 'timed out'],
  ])('a settled promise that took %d ms to give is %s', async (ms, outcome) => {
    const call = watch(busyFor(ms, () => Promise.resolve('ready'))());
    await native.advanceTimersByTimeAsync(0);
    expect(call.outcome).toBe(outcome);
  });

  test("an answer's own error stands only if it came in time, and is thrown even if it is a promise", () => {
    const thrown = Promise.resolve();
    const fail = () => {
      throw thrown;
    };
    expect(errorOf(busyFor(50, fail)) === (thrown as unknown)).toBe(true);
    expect(errorOf(busyFor(51, fail))).toBeInstanceOf(AnswerTimeoutError);
  });

  test('a rejection in time passes through a timeout, and leaves no timer', async () => {
    const call = watch(busyFor(0, () => Promise.reject('its own'))());
    await native.advanceTimersByTimeAsync(0);
    expect([call.outcome, native.getTimerCount()]).toEqual(['its own', 0]);
  });

  test('attempts end at the first success, and attempts(1) is one run', async () => {
    let runs = 0;
    const [sync, async, single] = [mock.fn(), mock.fn(), mock.fn()];
    when(sync)
      .answers(() => ++runs)
      .attempts(3);
    when(async)
      .answers(async () => ++runs)
      .attempts(3);
    when(single)
      .answers(() => Promise.reject(++runs))
      .attempts(1);
    expect([sync(), await async(), await single().catch(String), runs]).toEqual([1, 2, '3', 3]);
  });

  test('a delayed answer does not come after its sandbox has ended', async () => {
    const { call } = sandbox(() => {
      const fn = mock.fn();
      when(fn).resolves(1).delay(10);
      return { call: watch(fn()) };
    });
    await native.advanceTimersByTimeAsync(10);
    expect(call.outcome).toBe('pending');
  });

  test('a delay of what turns out to be no promise is a UsageError at the call', () => {
    const error = errorOf(() => {
      const fn = mock.fn();
      when(fn).delay(1);
      fn();
    });
    expect(error).toBeInstanceOf(UsageError);
  });
});

// Only Vitest's matchers read them.
if (runnerName === 'vitest') {
  describe('mock.settledResults', () => {
    const PENDING = { type: 'incomplete', value: undefined };
    const fulfilled = (value: unknown) => ({ type: 'fulfilled', value });
    const rejected = (value: unknown) => ({ type: 'rejected', value });
    const error = new Error('no');
    beforeEach(() => void native.useRealTimers());

    test.each<[string, (rule: any) => unknown, object, object]>([
      ['a value', (rule) => rule.returns(1), fulfilled(1), fulfilled(1)],
      ['an object', (rule) => rule.returns({ id: 1 }), fulfilled({ id: 1 }), fulfilled({ id: 1 })],
      ['a throw', (rule) => rule.throws(error), rejected(error), rejected(error)],
      ['resolves', (rule) => rule.resolves(1), PENDING, fulfilled(1)],
      ['rejects', (rule) => rule.rejects(error), PENDING, rejected(error)],
      ['resolves of a promise', (rule) => rule.resolves(Promise.resolve(1)), PENDING, fulfilled(1)],
      ['a promise that fulfils', (rule) => rule.answers(async () => 1), PENDING, fulfilled(1)],
      [
        'a promise that rejects',
        (rule) => rule.answers(() => Promise.reject(error)),
        PENDING,
        rejected(error),
      ],
      ['a delay', (rule) => rule.resolves(1).delay(1), PENDING, fulfilled(1)],
      ['a delayed rejection', (rule) => rule.rejects(error).delay(1), PENDING, rejected(error)],
    ])('follow %s', async (_, answer, atOnce, inTheEnd) => {
      const fn: any = mock.fn();
      answer(when(fn));
      const call = (async () => fn())().catch(ignore);
      expect(fn.mock.settledResults).toEqual([atOnce]);
      await call;
      expect(fn.mock.settledResults).toEqual([inTheEnd]);
    });

    test('show a call that is still running', () => {
      const fn: any = mock.fn();
      when(fn).answers(() => fn.mock.settledResults);
      expect(fn()).toEqual([PENDING]);
    });

    test('keep a timeout, though the answer comes later', async () => {
      const fn: any = mock.fn();
      const slow = sleep(5);
      when(fn).returns(slow).timeout(0);
      const timeout = await fn().catch((caught: Error) => caught);
      await slow;
      expect(fn.mock.settledResults).toEqual([rejected(timeout)]);
    });

    test('keep the outcome of a promise that is given again', async () => {
      const fn: any = mock.fn();
      when(fn).returns(Promise.resolve(1));
      await fn();
      void fn();
      expect(fn.mock.settledResults).toEqual([fulfilled(1), fulfilled(1)]);
    });
  });
}
