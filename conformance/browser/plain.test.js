import { mock, when } from 'mockwright';
import { test } from 'vitest';

//! fn was expected once and was not called (@rule).
test('a rule in JavaScript', () => {
  when(mock.fn()).once(); // @rule
});
