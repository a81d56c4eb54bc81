import { expect, test } from '@jest/globals';
import { mock, patch, when } from 'mockwright';
import { barrier, swallow } from '../support/helpers';

const clock = { now: () => 'real' };
const [nextTestRuns, remainsAreDone] = [barrier(2), barrier(2)];

test.concurrent.failing(
  'a concurrent test that is meant to time out owes nothing',
  async () => {
    when(mock.fn()).once();
    await new Promise(() => {});
  },
  20,
);

test.failing(
  'a test that is meant to time out',
  async () => {
    await nextTestRuns();
    swallow(() => when(patch(clock, 'now')).returns('leaked'));
    await remainsAreDone();
  },
  20,
);

test('leaks nothing into the next', async () => {
  await nextTestRuns();
  await remainsAreDone();
  expect(clock.now()).toBe('real');
});
