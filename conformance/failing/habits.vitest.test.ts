import { mock, patch, when } from 'mockwright';
import { beforeEach, describe, expect, test, vi } from 'vitest';

const flaky = mock.fn();
let attempts = 0;

test('each retry has a sandbox of its own', { retry: 2 }, () => {
  when(flaky).once();
  if (++attempts === 3) flaky();
});

let tries = 0;
//! the first try
//! fn was expected once
test('a retry is verified, though the try before it failed', { retry: 1 }, () => {
  when(flaky).once();
  if (++tries === 1) throw new Error('the first try');
});

//!skipped The skip is what is tested.
test('a test that skips itself', ({ skip }) => {
  when(mock.fn()).once();
  skip();
});

//! expected 1 to be 2
//!not was expected once
test('a soft failure', () => {
  when(mock.fn()).once();
  expect.soft(1).toBe(2);
});

test('a call in onTestFinished is in time', ({ onTestFinished }) => {
  when(flaky).once();
  onTestFinished(() => flaky());
});

describe("a beforeEach's cleanup", () => {
  beforeEach(() => () => flaky());
  test('is in time', () => void when(flaky).once());
});

test('waitFor and poll go past a patched setTimeout', async () => {
  vi.useRealTimers();
  when(patch(globalThis, 'setTimeout')).never();
  let polls = 0;
  await vi.waitFor(() => expect(++polls).toBe(2), { interval: 1 });
  await expect.poll(() => ++polls, { interval: 1 }).toBe(4);
});

const withFixture = test.extend({
  automatic: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const fn = mock.fn('fixture');
      when(fn).twice();
      await use(fn);
      fn();
    },
    { auto: true },
  ],
});

withFixture("an automatic fixture's rules are the test's", ({ automatic }: any) => automatic());

//! fixture was expected twice and was called once
withFixture('and are verified with it', () => {});
