// Run with Jest's `automock: true`.
import { expect, jest, test } from '@jest/globals';
import { mock, when } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { sleep } from '../support/helpers';

test('other modules are mocked, and we are not', () => {
  expect(jest.isMockFunction(sleep)).toBe(true);
  const fn = mockFn<any>();
  fn.calledWith(1).mockReturnValue('one');
  expect(fn(1)).toBe('one');
});

//! save was expected once
test('counts are checked', () => {
  when(mock.fn('save')).once();
});
