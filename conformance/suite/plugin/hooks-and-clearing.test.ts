// The user's hooks, and the runner's ways to clear and reset mocks.
import { mock, sandbox, stub, verify, when } from 'mockwright';
import { swallow } from '../../support/helpers';
import { afterEach, describe, expect, native, test } from '../../support/runner';

describe("the user's afterEach", () => {
  const fn = mock.fn();
  afterEach(() => {
    expect(fn).toHaveBeenCalledTimes(1);
    fn();
  });

  test('is inside the sandbox', () => {
    when(fn).twice();
    fn();
  });
});

describe('runner habits', () => {
  test.each<[string, (fn: any) => unknown]>([
    ['mockClear', (fn) => fn.mockClear()],
    ['mockReset', (fn) => fn.mockReset()],
    ['clearAllMocks', () => native.clearAllMocks()],
    ['resetAllMocks', () => native.resetAllMocks()],
  ])('%s drops calls, but no rule, count or remembered failure', (_, clear) => {
    const fn = mock.fn();
    when(fn).calledWith('a').returns(1).times(3);
    fn('a');
    swallow(() => fn('b'));
    clear(fn);
    expect(fn).not.toHaveBeenCalled();
    fn('a');
    clear(fn);
    expect(fn('a')).toBe(1);
    expect(fn).toHaveBeenCalledTimes(1);
    expect(() => verify()).toThrow(/^1 expectation failed.\n\n1\) fn\("b"\)/);
  });

  test('clearAllMocks reaches a nested sandbox', () => {
    sandbox(() => {
      const fn = stub.fn();
      fn();
      native.clearAllMocks();
      expect(fn).not.toHaveBeenCalled();
    });
  });

  test('many calls are not taken for a clearing', () => {
    const fn = stub.fn();
    for (let count = 0; count < 1000; count++) fn();
    expect(fn).toHaveBeenCalledTimes(1000);
  });
});
