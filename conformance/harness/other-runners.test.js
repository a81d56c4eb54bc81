// Smoke tests under `sandbox`, on the platforms that have no plugin.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findFirefox, NO_FIREFOX, runInFirefox } from './firefox.js';
import { exec } from './run.js';
import { conformance, freshProject } from './stage.js';

function stageOn(runner, name) {
  const folder = freshProject(join(conformance, 'runners', runner), name);
  cpSync(join(conformance, 'other-runners'), join(folder, 'other-runners'), { recursive: true });
  return folder;
}

const programOf = (runner, path) =>
  join(conformance, 'runners', runner, 'node_modules', runner, path);

for (const [title, useTailCalls, count] of [
  ['Bun', undefined, 26],
  ['Bun with no tail calls', '0', 27],
]) {
  test(title, async () => {
    const args = ['test', '--no-install', './other-runners/bun.test.ts'];
    const env = { DO_NOT_TRACK: '1', BUN_JSC_useTailCalls: useTailCalls };
    const { code, output } = await exec(
      programOf('bun', 'bin/bun.exe'),
      args,
      stageOn('bun', title),
      env,
    );
    assert.equal(code, 0, output);
    assert.match(output, new RegExp(`\\b${count} pass\\s+0 fail`));
  });
}

test('Deno', async () => {
  const folder = stageOn('deno', 'smoke');
  const flags = ['--no-check', '--no-remote', '--node-modules-dir=manual', '--allow-read'];
  const args = [programOf('deno', 'bin.cjs'), 'test', ...flags, 'other-runners/deno.test.ts'];
  const { code, output } = await exec(process.execPath, args, folder, {
    DENO_DIR: join(folder, 'cache'),
    DENO_NO_UPDATE_CHECK: '1',
  });
  assert.equal(code, 0, output);
  assert.match(output, /\b15 passed \| 0 failed/);
});

test('Firefox', { skip: !findFirefox() && !process.env.CI && NO_FIREFOX }, async () => {
  assert.ok(findFirefox(), NO_FIREFOX);
  const results = await runInFirefox(stageOn('browser', 'firefox'), 'other-runners/page.ts');
  const failed = results.filter(({ error }) => error);
  assert.equal(failed.map(({ title, error }) => `${title}: ${error}`).join('\n\n'), '');
  assert.equal(results.length, 14);
});
