// Compares the drop-in with the libraries that it replaces.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { faultsOf } from './check-report.js';
import { filesFor } from './test-files.js';
import { movingOver } from './moving-over.js';
import { babel, runTests } from './run.js';
import { conformance, kindOf, stage } from './stage.js';

const peerOf = (runner) => `${kindOf(runner)}-mock-extended`;

describe('the peers', { concurrency: 2 }, () => {
  for (const [seed, runner] of ['jest29', 'jest30', 'vitest4'].entries()) {
    test(`${runner}: random programs, and each row of the guide to moving over`, async () => {
      const folder = stage(runner, 'peers', ['peers']);
      writeFileSync(join(folder, 'peers/peer.ts'), `export * from '${peerOf(runner)}';\n`);
      if (runner !== 'jest29') writeFileSync(join(folder, 'peers/rows.test.ts'), movingOver());
      const files = filesFor(runner, folder, ['peers']);
      const run = await runTests(runner, folder, files, { env: { SEED: String(seed) } });
      const faults = faultsOf(run, folder, files);
      if (faults.length > 0) assert.fail(faults.join('\n\n'));
    });
  }

  test("the spec in jest-mock-extended's package passes against the drop-in", async () => {
    const folder = stage('jest30', 'their spec');
    const lib = join(conformance, 'runners/jest30/node_modules/jest-mock-extended/lib');
    const specs = readdirSync(lib).filter((name) => name.endsWith('.spec.js'));
    mkdirSync(join(folder, 'lib'));
    for (const spec of specs) cpSync(join(lib, spec), join(folder, 'lib', spec));
    // The spec imports the peer's own files, two of them for their default export.
    for (const [file, main] of [['Mock', 'mock'], ['CalledWithFn', 'calledWithFn'], ['Matchers']]) {
      writeFileSync(
        join(folder, `lib/${file}.js`),
        `const ours = require('mockwright/extended');\nmodule.exports = { ...ours, __esModule: true, default: ours.${main} };\n`,
      );
    }
    const files = specs.map((spec) => `lib/${spec}`);
    const { report, output } = await runTests('jest30', folder, files, {
      config: { testMatch: ['**/*.spec.js'] },
    });
    assert.deepEqual(
      [report.numPassedTests, report.numFailedTests, report.success],
      [164, 0, true],
      output,
    );
  });

  const alias = { 'the-peer': 'mockwright/extended' };
  for (const [runner, name, config, nodeOptions] of [
    ['jest29', 'CommonJS', { moduleNameMapper: alias }],
    [
      'jest30',
      'native ESM',
      { moduleNameMapper: alias, transform: babel(false), extensionsToTreatAsEsm: ['.ts'] },
      ['--experimental-vm-modules'],
    ],
    ['vitest3', 'no isolation', { alias, isolate: false }],
    ['vitest5', 'no isolation', { alias, isolate: false }],
  ]) {
    test(`${runner}, ${name}: an alias is enough, and a double's state ends with each file`, async () => {
      const folder = stage(runner, 'alias', ['situations']);
      const files = ['situations/aliased.test.ts', 'situations/aliased-too.test.ts'];
      cpSync(join(folder, files[0]), join(folder, files[1]));
      const run = await runTests(runner, folder, files, { config, nodeOptions });
      assert.deepEqual(faultsOf(run, folder, files), []);
    });
  }
});
