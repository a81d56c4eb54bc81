// Makes one of the runs in suite-runs.js, and checks its results.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultsOf } from './check-report.js';
import { filesFor } from './test-files.js';
import { runTests } from './run.js';
import { skipsOf } from './skips.js';
import { kindOf, stage } from './stage.js';
import { runInBrowser } from './suite-in-browser.js';
import { runFromSource } from './suite-from-source.js';
import { runInNode } from './suite-in-node.js';

async function runInJestOrVitest({ name, runner, parts, config, nodeOptions }, options) {
  const { select, skips, env } = options;
  const folder = stage(runner, name, parts);
  writeFileSync(
    join(folder, 'own-setup.ts'),
    `import { install } from 'mockwright/${kindOf(runner)}';\ninstall();\n`,
  );
  const files = select(filesFor(runner, folder, parts));
  const run = await runTests(runner, folder, files, { config, nodeOptions, env });
  const { numPassedTests, numFailedTests } = run.report;
  return {
    faults: faultsOf(run, folder, files, { skips }),
    summary: `${numPassedTests} passed, and ${numFailedTests} failed as they must`,
  };
}

const SPECIAL = { source: runFromSource, node: runInNode, browser: runInBrowser };

/**
 * Returns a summary of the run, or throws with all that went wrong.
 *
 * @param filters If there are any, only the files whose path contains one of them are run.
 */
export async function checkSuite(run, filters = []) {
  function select(files) {
    for (const filter of filters) {
      const isUsed = files.some((file) => file.includes(filter));
      assert.ok(isUsed, `"${run.name}" has no file whose path contains "${filter}".`);
    }
    return filters.length > 0
      ? files.filter((file) => filters.some((filter) => file.includes(filter)))
      : files;
  }
  const start = SPECIAL[run.runner] ?? runInJestOrVitest;
  const env = { SEED: process.env.SEED ?? String(run.seed) };
  const { faults, summary } = await start(run, { select, skips: skipsOf(run.name), env });
  if (faults.length > 0) assert.fail(faults.join('\n\n'));
  return summary;
}
