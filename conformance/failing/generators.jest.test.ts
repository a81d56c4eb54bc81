import { test } from '@jest/globals';
import { mock, when } from 'mockwright';
import { sleep } from '../support/helpers';

//!
test('a test times out', () => sleep(50), 5);

//! second was expected once
//!not first
test('a generator function keeps its sandbox from step to step', function* () {
  const first = mock.fn('first');
  yield sleep();
  when(first).once();
  try {
    yield Promise.reject(new Error('expected'));
  } catch {
    when(mock.fn('second')).once();
  }
  first();
} as any);
