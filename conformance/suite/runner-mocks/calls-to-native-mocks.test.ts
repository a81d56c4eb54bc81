// Every call to a runner's mock reaches its rules, or is reported for bypassing them.
import { callsOf, mock, sandbox, untilCalled, when } from 'mockwright';
import { messageOf, swallow } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

describe('rules on a native mock', () => {
  test('are met by the recursive calls of its real code', () => {
    const maths = { fib: (n: number): number => (n < 2 ? n : maths.fib(n - 1) + maths.fib(n - 2)) };
    const spy = native.spyOn(maths, 'fib');
    when(maths.fib).callsReal().byDefault();
    when(maths.fib).calledWith(1).returns(10);
    expect([maths.fib(4), spy.mock.calls.length, callsOf(maths.fib).length]).toEqual([30, 9, 9]);
  });

  test('are met by new, after a reset of all mocks too', () => {
    const [Mailer, double] = [native.fn() as any, mock()];
    when(Mailer).returns(double).once();
    native.resetAllMocks();
    expect(new Mailer()).toBe(double);
  });

  test.each(['clearAllMocks', 'resetAllMocks'] as const)(
    'a call that bypassed them outlasts %s',
    (sweep) => {
      const message = messageOf(() => {
        const send = native.fn().mockReturnValueOnce(1).mockReturnValueOnce(2);
        when(send).never();
        native.clearAllMocks();
        send();
        send();
        native[sweep]();
      });
      expect(message).toContain('2 calls to');
    },
  );

  test('give back an implementation that a queued answer hid', () => {
    const read = native.fn(() => 'base').mockReturnValueOnce('once');
    sandbox(() => void when(read).returns('rule'));
    expect([read(), read()]).toEqual(['once', 'base']);
    read.mockReturnValueOnce('once');
    const seen: unknown[] = [];
    swallow(() => sandbox(() => (when(read).callsReal(), seen.push(read(), read()))));
    expect([...seen, read()]).toEqual(['once', 'base', 'base']);
  });

  test('leave the calls since a reset on its record', () => {
    const send = native.fn();
    sandbox(() => {
      when(send).returns(1);
      send('before');
      send.mockReset();
      send('after');
    });
    expect(send.mock.calls.flat()).toEqual(['after']);
  });

  describe('that tests share', () => {
    const send = native.fn();
    test.each([1, 2])("see none of an earlier test's calls (%d)", async (turn) => {
      send(turn);
      expect((await untilCalled(send)).args).toEqual([turn]);
      expect(callsOf(send)).toHaveLength(1);
    });
  });
});
