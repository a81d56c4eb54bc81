import { callsOf, mock, restore, sandbox, verify, when } from 'mockwright';
import { errorOf, messageOf, swallow } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

test('when gives a native mock rules, and its implementation is put back', () => {
  const fn = native.fn((n: number) => n * 2);
  fn(1);
  sandbox(() => {
    when(fn).calledWith(2).returns(0).once();
    expect(errorOf(() => fn(3)).message).toContain('matches no rule');
    when(fn).callsReal().byDefault();
    expect([fn(2), fn(4)]).toEqual([0, 8]);
    expect(callsOf(fn).map(({ result }) => result.value)).toEqual([2, 0, 8]);
  });
  expect(fn(2)).toBe(4);
  expect(fn).toHaveBeenCalledTimes(5);
  expect(fn.mockReturnValue(7)(1)).toBe(7);
});

test('counts are verified, and swallowed failures remembered', () => {
  const message = messageOf(() => {
    const [send, remove] = [native.fn().mockName('send'), native.fn().mockName('remove')];
    when(send).once();
    when(remove).never();
    swallow(remove);
  });
  expect(message).toMatch(/1\) send was expected once[^]*2\) remove\(\) was called/);
});

test("a spy's original is its real code, and runs as one call", () => {
  const clock = {
    zone: 'UTC',
    now() {
      return this.zone;
    },
  };
  const spy = native.spyOn(clock, 'now');
  sandbox(() => {
    when(clock.now).once();
    expect(clock.now()).toBe('UTC');
  });
  expect([spy.mock.calls.length, spy.mock.results.length, clock.now()]).toEqual([1, 1, 'UTC']);
});

test('a native mock as a constructor', () => {
  const [Mailer, double] = [native.fn() as any, mock()];
  when(Mailer).calledWith('smtp').returns(double).once();
  expect(new Mailer('smtp')).toBe(double);
});

test.each<[string, (fn: any) => unknown]>([
  ['mockClear', (fn) => fn.mockClear()],
  ['mockReset', (fn) => fn.mockReset()],
  ['mockRestore', (fn) => fn.mockRestore()],
  ['clearAllMocks', () => native.clearAllMocks()],
  ['resetAllMocks', () => native.resetAllMocks()],
])('%s drops calls, but no rule', (_, clear) => {
  const fn = native.fn();
  sandbox(() => {
    when(fn).returns(1).twice();
    fn();
    clear(fn);
    expect([fn(), fn.mock.calls.length, callsOf(fn).length]).toEqual([1, 1, 1]);
  });
  expect(fn()).toBeUndefined();
});

test('a native answer cannot bypass the rules unnoticed', () => {
  const fn = native.fn().mockReturnValueOnce(1);
  expect(messageOf(() => (when(fn).never(), fn()))).toContain('bypassed its rules');
  when(fn).returns(1);
  expect(fn.mockReturnValue(2)()).toBe(2);
  verify(fn);
  restore(fn);
  expect(fn()).toBeUndefined();
});

describe('with a rule of the file', () => {
  const fn = native.fn();
  when(fn).returns('file');

  test.each([1, 2])("survives the runner's resets between tests (%d)", () => {
    expect(fn()).toBe('file');
    when(fn).returns('test');
    expect(fn()).toBe('test');
  });
});

test("a failure names the user's call, not the runner's", () => {
  const { message } = errorOf(() => {
    const fn = native.fn();
    when(fn).never();
    fn();
  });
  expect(message).toMatch(/was called at suite\/runner-mocks\/native-mocks.test.ts:\d+, but/);
});
