// The check of skips can fail: each runner's real report of a skip is noticed.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInChromium, testInChromium } from './chromium.js';
import { faultsOf } from './check-report.js';
import { runFile, stageForNode } from './node-run.js';
import { runTests } from './run.js';
import { stage } from './stage.js';

const file = 'situations/skips.test.ts';

/** @param titleInGroup How the runner reports the test in the skipped group. */
function check(run, folder, titleInGroup = 'inside') {
  const faultsWith = (...titles) =>
    faultsOf(run, folder, [file], { skips: titles.map((title) => ({ file, title })) });

  assert.deepEqual(faultsWith('skipped', 'a skipped group'), []);
  assert.deepEqual(faultsWith(), [
    `${file}: "skipped" was skipped, and is not listed in harness/skips.js`,
    `${file}: "${titleInGroup}" was skipped, and is not listed in harness/skips.js`,
  ]);
  assert.deepEqual(faultsWith('skipped', 'a skipped group', 'runs', 'removed'), [
    `${file}: "runs" is listed as skipped, but it ran`,
    `${file}: "removed" is listed as skipped, but no test has that title`,
  ]);
}

describe('an unlisted skip and a stale entry are faults', { concurrency: 2 }, () => {
  for (const runner of ['jest29', 'jest30', 'vitest3', 'vitest4', 'vitest5']) {
    test(runner, async () => {
      const folder = stage(runner, 'skips', ['situations']);
      check(await runTests(runner, folder, [file]), folder);
    });
  }

  test('node:test', async () => {
    const folder = stageForNode('skips', ['situations']);
    check(await runFile(process.execPath, folder, file), folder, 'a skipped group');
  });

  testInChromium('a browser', async () => {
    const folder = stage('browser', 'skips', ['situations']);
    check(await runInChromium(folder, [file]), folder);
  });
});
