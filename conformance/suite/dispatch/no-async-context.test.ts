import { AsyncResource } from 'node:async_hooks';
import { mock, patch, sandbox, when } from 'mockwright';
import { barrier } from '../../support/helpers';
import { beforeAll, describe, expect, test } from '../../support/runner';

// As a connection pool made at import would, this runs callbacks outside every test's context.
const pool = new AsyncResource('pool');
const [started, finished] = [barrier(2), barrier(2)];

describe('among concurrent tests', () => {
  test.concurrent.each([1, 2])(
    'a rule made with no context is refused, and sandbox is the remedy (%d)',
    async () => {
      const fn = mock.fn();
      when(fn).returns(1).once();
      await started();
      try {
        expect(() => pool.runInAsyncScope(() => when(fn))).toThrow(
          /running concurrently.*sandbox\(/,
        );
        expect(() => pool.runInAsyncScope(() => sandbox(() => when(fn).once()))).toThrow(
          'was expected once',
        );
        expect(pool.runInAsyncScope(fn)).toBe(1);
      } finally {
        await finished();
      }
    },
  );
});

describe('a patch that the file and one concurrent test hold', () => {
  const clock = { now: () => 'real' };
  when(patch(clock, 'now')).returns('file');
  const [patched, called] = [barrier(2), barrier(2)];

  test.concurrent.each([true, false])(
    'gives that test a call with no context (%s)',
    async (holds) => {
      if (holds) when(patch(clock, 'now')).returns('test');
      await patched();
      const answer = pool.runInAsyncScope(() => clock.now());
      await called();
      expect(answer).toBe('test');
    },
  );
});

describe('after them', () => {
  const fn = mock.fn();
  beforeAll(() => void when(fn).returns('file'));
  test("a beforeAll's rule is the file's", () => expect(fn()).toBe('file'));
});
