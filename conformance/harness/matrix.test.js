// The conformance suite under every supported runner, and under each setting that could matter.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { faultsOf, filesFor } from './judge.js';
import { babel, runTests } from './run.js';
import { kindOf, stage } from './stage.js';

const CORE = ['suite', 'failing'];
const ALL = [...CORE, 'frameworks'];
const twice = (kind) => [`mockwright/${kind}/setup`, './own-setup.ts'];
const tsJest = {
  diagnostics: false,
  tsconfig: { target: 'es2022', module: 'commonjs', esModuleInterop: true, isolatedModules: true },
};

const runs = [
  ['jest30', 'in workers', ALL, { maxWorkers: 2, workerIdleMemoryLimit: '2GB' }],
  ['vitest4', 'forks', ALL, { pool: 'forks' }],
  ['jest29', 'defaults', ALL, {}],
  ['vitest3', 'defaults', ALL, {}],
  ['vitest5', 'defaults', ALL, {}],

  [
    'jest30',
    'native ESM',
    CORE,
    { transform: babel(false), extensionsToTreatAsEsm: ['.ts'] },
    ['--experimental-vm-modules'],
  ],
  [
    'jest30',
    'ts-jest, no globals',
    CORE,
    { transform: { '\\.ts$': ['ts-jest', tsJest] }, injectGlobals: false },
  ],
  ['jest30', 'jsdom', [...CORE, 'dom'], { testEnvironment: 'jsdom' }],
  [
    'jest30',
    'resetModules, clearMocks, resetMocks, restoreMocks',
    CORE,
    { resetModules: true, clearMocks: true, resetMocks: true, restoreMocks: true },
  ],
  [
    'jest30',
    'global fake timers, setup twice',
    CORE,
    { fakeTimers: { enableGlobally: true }, setupFilesAfterEnv: twice('jest') },
  ],

  [
    'vitest4',
    'threads, hooks in a list, setup twice',
    CORE,
    { pool: 'threads', sequence: { hooks: 'list' }, setupFiles: twice('vitest') },
  ],
  ['vitest4', 'vmThreads', CORE, { pool: 'vmThreads' }],
  [
    'vitest4',
    'no isolation, parallel hooks',
    CORE,
    { isolate: false, sequence: { hooks: 'parallel' } },
  ],
  ['vitest4', 'jsdom', [...CORE, 'dom'], { environment: 'jsdom' }],
  [
    'vitest4',
    'clearMocks, mockReset, restoreMocks',
    CORE,
    { clearMocks: true, mockReset: true, restoreMocks: true },
  ],
  [
    'vitest3',
    'no isolation, hooks in a list, restoreMocks',
    CORE,
    { isolate: false, sequence: { hooks: 'list' }, restoreMocks: true },
  ],
  ['vitest5', 'vmThreads', CORE, { pool: 'vmThreads' }],
  [
    'vitest5',
    'threads, no isolation, parallel hooks, install()',
    CORE,
    {
      pool: 'threads',
      isolate: false,
      sequence: { hooks: 'parallel' },
      setupFiles: ['./own-setup.ts'],
    },
  ],
];

describe('the conformance suite', { concurrency: 2 }, () => {
  for (const [runner, name, parts, config, nodeOptions] of runs) {
    test(`${runner}: ${name}`, async (context) => {
      const folder = stage(runner, name, parts);
      writeFileSync(
        join(folder, 'own-setup.ts'),
        `import { install } from 'mockwright/${kindOf(runner)}';\ninstall();\n`,
      );
      const files = filesFor(runner, folder, parts);
      const run = await runTests(runner, folder, files, { config, nodeOptions });
      const faults = faultsOf(run, folder, files);
      if (faults.length > 0) assert.fail(faults.join('\n\n'));
      context.diagnostic(
        `${run.report.numPassedTests} passed, and ${run.report.numFailedTests} failed as they must`,
      );
    });
  }
});
