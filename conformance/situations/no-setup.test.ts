import { mock, patch, sandbox, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { expect, test } from '../support/runner';

//! once() on Api.fetch would never be verified
//! setupFilesAfterEnv: ['mockwright/jest/setup']
test('a count', () => {
  when(mock<any>('Api').fetch).once();
});

//! The patch of Date.now would never be restored
test('a patch', () => {
  patch(Date, 'now');
});

test('rules with no count, and sandbox, work', () => {
  const fn = mock.fn();
  when(fn).returns(1);
  expect(fn()).toBe(1);
  expect(() => sandbox(() => when(fn).once())).toThrow('was expected once');
});

//! The doubles of mockwright/extended would never be verified
test('a drop-in double', () => {
  dropIn();
});
