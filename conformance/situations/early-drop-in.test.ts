// The double comes from Jest's `setupFiles`, which run before the setup line.
import { when } from 'mockwright';
import { expect, test } from '../support/runner';

const { early } = globalThis as any;

test('has its answers and records its calls', () => {
  expect([early.get('port'), early.get('other'), early.name()]).toEqual([80, undefined, 'early']);
  expect(early.get).toHaveBeenCalledTimes(2);
});

//! was expected once
test('takes counts', () => {
  when(early.get).once();
});
