import { mock, when } from 'mockwright';
import { barrier, sleep } from '../support/helpers';
import { beforeAll, describe, expect, runnerName, test } from '../support/runner';

const shared = mock<any>('Shared');
when(shared.get).returns('file');
const [ruled, called] = [barrier(2), barrier(2)];
// Jest 29 overlaps the two groups unasked. Jest 30 never does, so nothing may wait for ever.
const group = runnerName === 'vitest' ? (describe as any).concurrent : describe;
const soon = (meeting: () => Promise<void>) => Promise.race([meeting(), sleep(200)]);

// Declared first, for Jest 29 to reach the hook while the concurrent test is running.
group('another group', () => {
  let answer: unknown;
  beforeAll(async () => {
    await soon(ruled);
    answer = shared.get();
    await soon(called);
  });

  test("whose beforeAll meets the file's rules", () => expect(answer).toBe('file'));
});

group('one group', () => {
  //! Shared.get was expected once and was not called
  test.concurrent("is not given the call of another group's beforeAll", async () => {
    when(shared.get).returns('test').once();
    await soon(ruled);
    await soon(called);
  });
});
