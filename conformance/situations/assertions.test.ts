import { mock, when } from 'mockwright';
import { test } from 'vitest';

test('a count is enough', () => void when(mock.fn()).never());

test.concurrent("with the test's own expect too", ({ expect }) => {
  expect.hasAssertions();
  when(mock.fn()).never();
});

//! expected any number of assertion
test('a rule with none is not', () => void when(mock.fn()).atLeast(0));
