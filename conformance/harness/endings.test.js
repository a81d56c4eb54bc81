// What is reported, and what is restored, when a file or a run ends.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { faultsOf } from './check-report.js';
import { runTests } from './run.js';
import { stage } from './stage.js';

const situation = (name) => `situations/${name}.test.ts`;

describe('endings', { concurrency: 2 }, () => {
  for (const [runner, name, config] of [
    ['jest29', 'in band', {}],
    ['jest30', 'in band', {}],
    ['jest30', 'in a worker', { workerIdleMemoryLimit: '2GB' }],
    ['vitest3', 'no isolation', { isolate: false }],
    ['vitest4', 'no isolation', { isolate: false }],
    ['vitest5', 'vmThreads', { pool: 'vmThreads' }],
  ]) {
    test(`${runner}, ${name}: a call after the file's end names its test, and fails a run that still reports`, async () => {
      const folder = stage(runner, `leftover ${name}`, ['situations']);
      const files = [situation('leftover'), situation('outlasting')];
      const { code, output, report } = await runTests(runner, folder, files, {
        config: { ...config, cache: false },
      });
      assert.match(
        output,
        /Mailer.send\("ada"\) was called at situations\/leftover.test.ts:\d+, after situations\/leftover.test.ts had ended. It came from "forgets an await"/,
      );
      assert.deepEqual([code, report.numPassedTests, report.numFailedTests], [1, 2, 0], output);
      assert.doesNotMatch(output, /DeprecationWarning/);
    });
  }

  for (const runner of ['jest30', 'vitest4']) {
    test(`${runner}: unused rules are listed only for a file whose tests all ran and passed`, async () => {
      const folder = stage(runner, 'dead lines', ['situations']);
      const run = (options) => runTests(runner, folder, [situation('dead-lines')], options);
      const { code, output } = await run();
      assert.equal(code, 0, output);
      const file = situation('dead-lines');
      assert.ok(
        output.includes(
          `on 2 lines took no call in any test.\n  ${file}:12  Audit.read\n  ${file}:22  users.find(2)\n`,
        ),
        output,
      );
      for (const options of [{ args: ['-t', 'first'] }, { env: { WRITTEN: 'other' } }])
        assert.doesNotMatch((await run(options)).output, /took no call/);
    });
  }

  for (const runner of ['jest29', 'jest30']) {
    test(`${runner}: a file whose tests are all filtered out leaves no patch for the reporters`, async () => {
      const folder = stage(runner, 'filtered', ['situations']);
      const teardown =
        "module.exports = () => console.log('patched:', 'mock' in require('node:os').hostname);\n";
      writeFileSync(join(folder, 'teardown.js'), teardown);
      const config = { globalTeardown: './teardown.js' };
      const { output } = await runTests(runner, folder, [situation('all-skipped')], { config });
      assert.match(output, /patched: false/);
    });
  }

  for (const runner of ['vitest3', 'vitest4', 'vitest5']) {
    test(`${runner}: with no isolation, a file is safe from what the one before it left`, async () => {
      const folder = stage(runner, 'two files', ['situations']);
      const files = [situation('two-files'), situation('two-files-again')];
      cpSync(...files.map((file) => join(folder, file)));
      const config = { isolate: false };
      const { code, output, report } = await runTests(runner, folder, files, { config });
      assert.deepEqual([code, report.numPassedTests, report.numFailedTests], [1, 8, 0], output);
      assert.match(output, /caught 7 unhandled errors/);
    });

    test(`${runner}: a count satisfies requireAssertions`, async () => {
      const folder = stage(runner, 'assertions', ['situations']);
      const files = [situation('assertions')];
      const config = { expect: { requireAssertions: true } };
      assert.deepEqual(
        faultsOf(await runTests(runner, folder, files, { config }), folder, files),
        [],
      );
    });
  }
});
