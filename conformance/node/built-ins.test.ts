import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { callsOf, patch, when } from 'mockwright';
import { sleep } from '../support/helpers';

test("Node's own work bypasses a patch", async (t) => {
  when(patch(Date, 'now')).never();
  when(patch(globalThis, 'setTimeout')).never();
  when(patch(globalThis, 'clearTimeout')).never();
  when(patch(process, 'cwd')).never();
  when(patch(Buffer, 'allocUnsafe')).never();
  when(patch(process.stdout, 'write')).never();
  await t.test('a subtest, which is reported meanwhile', { timeout: 5000 }, () => sleep(20));
  await sleep(20);
});

test("the test's own output meets it, through Node's code too", async () => {
  when(patch(process.stdout, 'write')).returns(true);
  console.log('logged');
  Readable.from(['piped']).pipe(process.stdout);
  await sleep(20);
  assert.deepEqual(
    callsOf(process.stdout.write).map(({ args }) => args[0]),
    ['logged\n', 'piped'],
  );
});

test("so does a call that Node's mocks and fake timers pass on", (t) => {
  when(patch(process, 'cwd')).returns('/patched').twice();
  assert.equal(t.mock.fn(process.cwd)(), '/patched');
  t.mock.timers.enable({ apis: ['setTimeout'] });
  setTimeout(process.cwd, 10);
  t.mock.timers.tick(10);
});
