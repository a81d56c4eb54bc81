import { expect, test, vi } from 'vitest';
import { mock, when } from 'mockwright';
import * as store from '../support/store';

vi.mock('../support/store');
mock.module(store, 'store');

test('leaves an answer, which ends with the test', () => {
  vi.mocked(store.load).mockReturnValueOnce('first').mockReturnValueOnce('leftover');
  expect(store.load()).toBe('first');
});

test.each(['a', 'b'])('starts with no answers and no calls: %s', (value) => {
  when(store.load).returns(value).once();
  expect(store.load()).toBe(value);
  expect(store.load).toHaveBeenCalled();
});

test('runs an assertion in an implementation', () => {
  vi.mocked(store.load).mockImplementation((...args) => {
    expect(args).toHaveProperty('length', 0);
    return 'checked';
  });
  store.load();
});

test('fails for a call with no rule', () => void store.load());
