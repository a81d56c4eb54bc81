import { AnswerTimeoutError, mock, sandbox, UsageError, when } from 'mockwright';
import { errorOf, messageOf, sleep, swallow } from '../../support/helpers';
import { afterEach, beforeEach, describe, expect, native, test } from '../../support/runner';

function failing(times: number, fail: (error: Error) => unknown) {
  let runs = 0;
  return () => (++runs <= times ? fail(new Error(`run ${runs}`)) : `ok after ${runs}`);
}
const raise = (error: Error) => {
  throw error;
};

function watch(promise: Promise<unknown>) {
  const state = { outcome: 'pending' as unknown };
  promise.then(
    (value) => (state.outcome = value),
    (error) => (state.outcome = error),
  );
  return state;
}

describe('attempts', () => {
  test('reruns an answer that throws or rejects, as one call', async () => {
    const [sync, async] = [mock.fn(), mock.fn()];
    when(sync).answers(failing(2, raise)).attempts(3).once();
    when(async)
      .answers(failing(2, (error) => Promise.reject(error)))
      .attempts(3)
      .once();
    expect([sync(), await async()]).toEqual(['ok after 3', 'ok after 3']);
  });

  test('the last error escapes', async () => {
    const [sync, async] = [mock.fn(), mock.fn()];
    when(sync).answers(failing(5, raise)).attempts(2);
    when(async)
      .answers(failing(5, (error) => Promise.reject(error)))
      .attempts(3);
    expect(sync).toThrow('run 2');
    await expect(async()).rejects.toThrow('run 3');
  });
});

describe('on a fake clock', () => {
  beforeEach(() => void native.useFakeTimers());
  afterEach(() => void native.useRealTimers());

  test('delay holds back either outcome', async () => {
    const fn = mock.fn();
    when(fn).calledWith('good').resolves(1).delay(100);
    when(fn).calledWith('bad').delay(100).rejects('no');
    const [good, bad] = [watch(fn('good')), watch(fn('bad'))];
    await native.advanceTimersByTimeAsync(99);
    expect([good.outcome, bad.outcome]).toEqual(['pending', 'pending']);
    await native.advanceTimersByTimeAsync(1);
    expect([good.outcome, bad.outcome]).toEqual([1, new Error('no')]);
  });

  test('delay waits for an answer that is slower still', async () => {
    const fn = mock.fn();
    when(fn)
      .answers(() => new Promise((resolve) => setTimeout(resolve, 50, 'slow')))
      .delay(10);
    const call = watch(fn());
    await native.advanceTimersByTimeAsync(50);
    expect(call.outcome).toBe('slow');
  });

  test('timeout rejects on time, and the test may handle it', async () => {
    const fn = mock.fn('slow');
    when(fn).resolves(1).timeout(50).delay(100);
    const call = watch(fn());
    await native.advanceTimersByTimeAsync(49);
    expect(call.outcome).toBe('pending');
    await native.advanceTimersByTimeAsync(1);
    expect(call.outcome).toBeInstanceOf(AnswerTimeoutError);
    expect((call.outcome as Error).message).toMatch(
      /^slow\(\) took longer than its timeout of 50 ms \(suite\/rules\/timing.test.ts:\d+\)/,
    );
  });

  test.each([49, 50])(
    'an answer after %d ms is within a timeout of 50, and leaves no timer',
    async (ms) => {
      const fn = mock.fn();
      when(fn).resolves(1).delay(ms).timeout(50);
      const call = watch(fn());
      await native.advanceTimersByTimeAsync(ms);
      expect([call.outcome, native.getTimerCount()]).toEqual([1, 0]);
    },
  );

  test('a synchronous answer that is too slow throws when it returns', () => {
    const fn = mock.fn();
    when(fn)
      .answers((ms) => (native.advanceTimersByTime(ms), 'done'))
      .timeout(50);
    expect(fn(50)).toBe('done');
    expect(() => fn(51)).toThrow(AnswerTimeoutError);
    when(fn).throws('its own').timeout(50);
    expect(fn).toThrow('its own');
  });

  test('no timer outlives its sandbox', () => {
    sandbox(() => {
      const fn = mock.fn();
      when(fn).resolves(1).delay(100).timeout(200);
      void fn();
      expect(native.getTimerCount()).toBe(2);
    });
    expect(native.getTimerCount()).toBe(0);
  });
});

test('delay and timeout work on the real clock', async () => {
  native.useRealTimers();
  const fn = mock.fn();
  when(fn).calledWith('quick').resolves(1).delay(1);
  when(fn)
    .calledWith('stuck')
    .returns(new Promise(() => {}))
    .timeout(1);
  const stuck = watch(fn('stuck'));
  expect(await fn('quick')).toBe(1);
  await sleep(5);
  expect(stuck.outcome).toBeInstanceOf(AnswerTimeoutError);
});

test.each<[RegExp, (rule: any) => unknown]>([
  [/only a promise.*has returns\(1\)/, (rule) => rule.returns(1).delay(1)],
  [/only a promise.*has throws/, (rule) => rule.delay(1).throws('x')],
  [/delay\(ms\) needs milliseconds/, (rule) => rule.delay(-1)],
  [/timeout\(ms\) needs milliseconds/, (rule) => rule.timeout(Infinity)],
  [/attempts\(n\) needs a whole number, 1 or more/, (rule) => rule.attempts(0)],
  [/already has its delay/, (rule) => rule.delay(1).delay(2)],
])('bad input: %s', (message, misuse) => {
  const error = errorOf(() => misuse(when(mock.fn())));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

test('a delayed answer that turns out to be no promise fails the test, even if swallowed', () => {
  const message = messageOf(() => {
    const fn = mock.fn();
    when(fn)
      .answers(() => 1)
      .delay(1);
    swallow(fn);
  });
  expect(message).toContain(
    'delay() can hold back only a promise, but the rule for fn (HERE) gave 1.',
  );
});
