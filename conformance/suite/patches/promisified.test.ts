// A patch of a function that has its own form for `util.promisify`.
import { promisify } from 'node:util';
import { callsOf, patch, when } from 'mockwright';
import { describe, expect, test } from '../../support/runner';

describe('the promisified form of a patched function', () => {
  const withCustom = (fn: (...args: any[]) => unknown) => ({
    fn: Object.assign(fn, { [promisify.custom]: async (...args: unknown[]) => ['real', ...args] }),
  });

  test('runs its own real code until there is a rule, and then meets that', async () => {
    const shell = withCustom(() => 'plain');
    const run = promisify(patch(shell, 'fn')) as any;
    expect([await run('a'), shell.fn()]).toEqual([['real', 'a'], 'plain']);
    when(shell.fn).answers((text, done) => done(text === 'bad' ? new Error('ruled') : null, text));
    expect([await run('b'), callsOf(shell.fn).length]).toEqual(['b', 3]);
    await expect(run('bad')).rejects.toThrow('ruled');
  });

  test.each<[string, unknown[], (...args: any[]) => unknown, unknown]>([
    ['exec', ['ls'], (_, done) => done(null, 'out', 'err'), { stdout: 'out', stderr: 'err' }],
    ['execFile', ['ls'], (_, done) => done(new Error('no'), 'out', 'err'), ['no', 'out', 'err']],
    ['exists', ['a'], (_, done) => done(true), true],
    ['setTimeout', [5, 'value'], (done, ms, value) => done(value + ms), 'value5'],
    ['setImmediate', ['value'], (done, value) => done(value), 'value'],
  ])("follows Node's convention for %s", async (name, args, answer, expected) => {
    const module = withCustom({ [name]() {} }[name]);
    when(patch(module, 'fn')).answers(answer);
    const outcome = (promisify(module.fn) as any)(...args);
    expect(
      await outcome.catch((error: any) => [error.message, error.stdout, error.stderr]),
    ).toEqual(expected);
  });
});
