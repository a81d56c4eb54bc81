// Runs Stryker on folders of core, one at a time: `npm run mutate -- rules patches`.
import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';

// The folders that decide whether a test passes.
const DEFAULT_FOLDERS = [
  'ledger',
  'sandbox',
  'calls',
  'arguments',
  'rules',
  'dispatch',
  'native',
  'mock-functions',
  'runner-mocks',
  'doubles',
  'patches',
  'chains',
  'drop-in',
];

const named = process.argv.slice(2);
for (const folder of named.length > 0 ? named : DEFAULT_FOLDERS) {
  await new Stryker({
    mutate: [`packages/core/src/${folder}/**/*.ts`],
    plugins: [fileURLToPath(import.meta.resolve('./runner.js'))],
    testRunner: 'files',
    ignorePatterns: ['dist', 'stage', 'coverage', 'conformance/runners', 'bench', 'examples'],
    tempDirName: 'mutation/stage',
    reporters: [
      'clear-text',
      process.stdout.isTTY ? 'progress' : 'progress-append-only',
      'html',
      'json',
    ],
    clearTextReporter: { reportTests: false, reportMutants: false },
    htmlReporter: { fileName: `mutation/reports/${folder}.html` },
    jsonReporter: { fileName: `mutation/reports/${folder}.json` },
    // Mutants whose code and catching test are unchanged keep their result. Delete reports/ to start again.
    incremental: true,
    incrementalFile: `mutation/reports/${folder}.incremental.json`,
    disableTypeChecks: false,
    dryRunTimeoutMinutes: 15,
    concurrency: Number(process.env.WORKERS ?? 2),
  }).runMutationTest();
}
