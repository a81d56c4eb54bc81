import { runInThisContext } from 'node:vm';
import { mock, sandbox, when } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { expect, test } from '../support/runner';

test('the build has async context', async () => {
  const fn = mock.fn();
  const run = (name: string) =>
    sandbox(async () => {
      when(fn).returns(name);
      await null;
      return fn();
    });
  expect(await Promise.all([run('a'), run('b')])).toEqual(['a', 'b']);
  expect(mockFn().mockReturnValue(1)()).toBe(1);
});

test('node:test is not loaded', () => {
  // Jest gives test files a copy of `process`.
  const loaded: string[] = runInThisContext('process').moduleLoadList;
  expect(loaded).toContain('NativeModule vm');
  expect(loaded).not.toContain('NativeModule test');
});
