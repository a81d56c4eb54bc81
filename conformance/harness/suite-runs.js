// Every run of the conformance suite: a runner, and settings that could change its results.
import { babel } from './run.js';

const CORE = ['suite', 'failing'];
const twice = (kind) => [`mockwright/${kind}/setup`, './own-setup.ts'];
const tsJest = {
  diagnostics: false,
  tsconfig: { target: 'es2022', module: 'commonjs', esModuleInterop: true, isolatedModules: true },
};

const inWorkers = { maxWorkers: 2, workerIdleMemoryLimit: '2GB' };

/**
 * A name starts with a folder of conformance/runners. `parts` are the folders of conformance to run.
 * `seed` selects the random programs of the property tests, so that each run tries other ones.
 */
const withDefaults = (run) => ({ runner: run.name.split(':')[0], parts: CORE, seed: 0, ...run });

/** The runs of `npm test`. */
export const QUICK_RUNS = [
  { name: 'source', parts: ['suite'] },
  { name: 'jest30: in workers', seed: 1, config: inWorkers },
  { name: 'vitest4: forks', seed: 2, config: { pool: 'forks' } },
].map(withDefaults);

/** The runs under Jest and Vitest of `npm run test:matrix`. */
export const MATRIX_RUNS = [
  { name: 'jest30: frameworks', parts: ['frameworks'], config: inWorkers },
  { name: 'vitest4: frameworks', parts: ['frameworks'], config: { pool: 'forks' } },
  { name: 'jest29: defaults', seed: 3, parts: [...CORE, 'frameworks'] },
  { name: 'vitest3: defaults', seed: 4, parts: [...CORE, 'frameworks'] },
  { name: 'vitest5: defaults', seed: 5, parts: [...CORE, 'frameworks'] },

  {
    name: 'jest30: native ESM',
    seed: 6,
    config: { transform: babel(false), extensionsToTreatAsEsm: ['.ts'] },
    nodeOptions: ['--experimental-vm-modules'],
  },
  {
    name: 'jest30: ts-jest, no globals',
    seed: 7,
    config: { transform: { '\\.ts$': ['ts-jest', tsJest] }, injectGlobals: false },
  },
  { name: 'jest30: jsdom', seed: 8, parts: [...CORE, 'dom'], config: { testEnvironment: 'jsdom' } },
  {
    name: 'jest30: resetModules, clearMocks, resetMocks, restoreMocks',
    seed: 9,
    config: { resetModules: true, clearMocks: true, resetMocks: true, restoreMocks: true },
  },
  {
    name: 'jest30: global fake timers, setup twice',
    seed: 10,
    config: { fakeTimers: { enableGlobally: true }, setupFilesAfterEnv: twice('jest') },
  },

  {
    name: 'vitest4: threads, hooks in a list, setup twice',
    seed: 11,
    config: { pool: 'threads', sequence: { hooks: 'list' }, setupFiles: twice('vitest') },
  },
  { name: 'vitest4: vmThreads', seed: 12, config: { pool: 'vmThreads' } },
  {
    name: 'vitest4: no isolation, parallel hooks',
    seed: 13,
    config: { isolate: false, sequence: { hooks: 'parallel' } },
  },
  { name: 'vitest4: jsdom', seed: 14, parts: [...CORE, 'dom'], config: { environment: 'jsdom' } },
  {
    name: 'vitest4: clearMocks, mockReset, restoreMocks',
    seed: 15,
    config: { clearMocks: true, mockReset: true, restoreMocks: true },
  },
  {
    name: 'vitest3: no isolation, hooks in a list, restoreMocks',
    seed: 16,
    config: { isolate: false, sequence: { hooks: 'list' }, restoreMocks: true },
  },
  { name: 'vitest5: vmThreads', seed: 17, config: { pool: 'vmThreads' } },
  {
    name: 'vitest5: threads, no isolation, parallel hooks, install()',
    seed: 18,
    config: {
      pool: 'threads',
      isolate: false,
      sequence: { hooks: 'parallel' },
      setupFiles: ['./own-setup.ts'],
    },
  },
].map(withDefaults);

/** The runs under node:test. Each uses the Node of the runner that `nodeOf` names. */
export const NODE_RUNS = [
  { name: 'node: installed', seed: 19, nodeOf: 'node' },
  { name: 'node: newer', seed: 20, nodeOf: 'vitest5' },
].map((run) => withDefaults({ ...run, parts: [...CORE, 'node'] }));

/** A browser has no environment variables, so this run has the seeds of the source suite. */
export const BROWSER_RUN = withDefaults({ name: 'browser' });

export const ALL_RUNS = [...QUICK_RUNS, ...MATRIX_RUNS, ...NODE_RUNS, BROWSER_RUN];
