import { mock, patch, when } from 'mockwright';
import { barrier, sleep, swallow } from '../support/helpers';
import { expect, test } from '../support/runner';

const clock = { now: () => 'real' };
const [nextTestRuns, remainsAreDone] = [barrier(2), barrier(2)];
let refusal = '';

//!
//!not was expected once
test('a test that times out', async () => {
  const own = mock.fn();
  when(own).once();
  when(patch(clock, 'now')).returns('patched');
  await nextTestRuns();
  swallow(own);
  try {
    when(patch(clock, 'now')).returns('leaked');
  } catch (error: any) {
    refusal = error.message;
  }
  await remainsAreDone();
}, 20);

test('what is left of it neither fails the next test nor leaks into it', async () => {
  const fn = mock.fn();
  await nextTestRuns();
  await remainsAreDone();
  await sleep();
  when(fn).returns(1).once();
  expect([clock.now(), fn()]).toEqual(['real', 1]);
  expect(refusal).toContain('what is left of "a test that times out"');
});

//! fn was expected once
test('later tests are still verified', () => {
  when(mock.fn()).once();
});
