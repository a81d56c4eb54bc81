// Which of several concurrent tests a call with no async context belongs to, if its function is patched.
import { patch, restore, when } from 'mockwright';
import { barrier } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

/** Runs one function in the async context in which it was made, which is no test's. */
function outsideTests() {
  let start: (fn: () => unknown) => void;
  const result = new Promise<() => unknown>((resolve) => (start = resolve)).then((fn) => fn());
  return (fn: () => unknown) => (start(fn), result);
}

describe('a call from outside the tests', () => {
  const host = { one: () => 'real', both: () => 'real', ended: () => 'real' };
  for (const key of ['one', 'both', 'ended'] as const) when(patch(host, key)).returns('file');
  const [patched, called, outside] = [barrier(2), barrier(2), outsideTests()];

  test.concurrent('meets the patch of the only test that has one', async () => {
    for (const key of ['one', 'both', 'ended'] as const) when(patch(host, key)).returns('first');
    await patched();
    const answers = await outside(() => [host.one(), host.both(), host.ended()]).catch(String);
    await called();
    expect(answers).toEqual(['first', 'file', 'first']);
  });

  test.concurrent("and the file's if another test has one too", async () => {
    when(patch(host, 'both')).returns('second');
    restore(host.ended);
    await patched();
    await called();
    expect([host.one(), host.both(), host.ended()]).toEqual(['file', 'second', 'real']);
  });
});
