import { beforeAll, beforeEach, describe, expect, native, test } from '../support/runner';

describe('calls from outside any test', () => {
  const [atLoad, inHook] = [native.fn(), native.fn()];
  atLoad();
  beforeAll(() => void inHook());
  test.each([1, 2])('asserts %d', () => {
    expect(atLoad).toHaveBeenCalledTimes(1);
    expect(inHook).toHaveBeenCalled();
  });
});

describe('other arguments, and a running count', () => {
  const send = native.fn();
  test.each([1, 2, 3])('call %d', (count) => {
    send(count);
    expect(send).toHaveBeenCalledWith(count);
    expect(send).toHaveBeenLastCalledWith(count);
    expect(send).toHaveBeenNthCalledWith(count, count);
    expect(send).toHaveBeenCalledTimes(count);
    expect(send).not.toHaveBeenCalledWith(0);
  });
});

describe('cleared calls', () => {
  const [cleared, emptied] = [native.fn(), native.fn()];
  beforeEach(() => {
    cleared.mockClear();
    emptied.mock.calls.length = 0;
    cleared();
  });
  test.each([1, 2])('asserts %d', () => {
    emptied();
    expect(cleared).toHaveBeenCalled();
    expect(emptied).toHaveBeenCalled();
  });
});
