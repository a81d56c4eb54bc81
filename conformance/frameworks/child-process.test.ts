import childProcess from 'node:child_process';
import { promisify } from 'node:util';
import { arg, callsOf, patch, sandbox, when } from 'mockwright';
import { expect, test } from '../support/runner';

const run = (command: string) => promisify(childProcess.exec)(command);

test('a promisified exec resolves with what the rule gives its callback', async () => {
  when(patch(childProcess, 'exec') as any)
    .calledWith('echo real', arg.any())
    .answers((_: string, done: any) => done(null, 'out', 'err'))
    .once();
  expect(await run('echo real')).toEqual({ stdout: 'out', stderr: 'err' });
});

test('it rejects with the error, which carries the output', async () => {
  const error = Object.assign(new Error('Command failed'), { code: 2 });
  when(patch(childProcess, 'exec') as any).answers((_: string, done: any) => done(error, 'a', 'b'));
  await expect(run('echo real')).rejects.toBe(error);
  expect({ ...error }).toEqual({ code: 2, stdout: 'a', stderr: 'b' });
});

test('with no rule it runs the command, records the call and has the child', async () => {
  const exec = patch(childProcess, 'exec');
  const running = run('echo real');
  expect(running.child.pid).toBeGreaterThan(0);
  expect((await running).stdout.trim()).toBe('real');
  expect(callsOf(exec).map(({ args }) => args[0])).toEqual(['echo real']);
});

test('a command that no rule takes fails the test, though the rejection is caught', async () => {
  const careless = sandbox(async () => {
    when(patch(childProcess, 'exec') as any).calledWith('echo one', arg.any());
    await run('echo two').catch(() => {});
  });
  await expect(careless).rejects.toThrow('exec("echo two"');
});

test('a version that was promisified during the patch is the real one after it', async () => {
  const kept = sandbox(() => {
    when(patch(childProcess, 'exec')).never();
    return promisify(childProcess.exec);
  });
  expect((await kept('echo real')).stdout.trim()).toBe('real');
});
