import { callsOf, mock, reset, stub, UsageError, verify, when } from 'mockwright';
import { messageOf, swallow, type Api } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

describe('verify and reset', () => {
  test('verify reports now, and not again', () => {
    const api = mock<Api>();
    when(api.remove).once();
    swallow(api.get);
    expect(() => verify()).toThrow(/^2 expectations failed/);
    verify();
  });

  test('verify of one double or mock function leaves the others', () => {
    const [a, b] = [mock<Api>('A'), mock<Api>('B')];
    when(a.get).once();
    when(a.remove).once();
    swallow(b.get);
    expect(() => verify(a.get)).toThrow(/^1 expectation failed.\n\n1\) A.get/);
    expect(() => verify(a)).toThrow(/^1 expectation failed.\n\n1\) A.remove/);
    expect(() => verify(b)).toThrow(/^1 expectation failed.\n\n1\) B.get/);
  });

  test('what is no double is refused, undefined too', () => {
    for (const check of [verify, reset]) {
      for (const value of [{}, undefined, native.fn()])
        expect(() => check(value)).toThrow(UsageError);
    }
  });

  test('reset verifies, then drops rules and calls', () => {
    const [a, b] = [mock<Api>('A'), stub<Api>('B')];
    when(a.get).returns(1).twice();
    when(b.get).returns(2);
    a.get();
    b.get();
    expect(() => reset(a)).toThrow('A.get was expected twice and was called once');
    expect([callsOf(a).length, callsOf(b).length, b.get()]).toEqual([0, 1, 2]);
    expect(messageOf(a.get)).toContain('has no rules here');
    reset();
    expect([callsOf(b).length, b.get()]).toEqual([0, undefined]);
  });
});
