// The tests that mutants are tried on, as changes to the configuration of `npm run suite`.
// `repeats` is how many times in a row each file is run.
import { resolve } from 'node:path';

// These test the wording of huge values, and would double the cost of each mutant that survives.
const WITHOUT_HUGE_VALUES = /^(?!\s*awkward arguments give a short failure)/;

// Of all that differs in a browser, only this changes what a sandbox does.
const noAsyncContext = {
  name: 'no async context',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === './async' && importer?.endsWith('/platform/node/index.ts')
      ? resolve(importer, '../../browser/async.ts')
      : undefined,
};

export const PARTS = [
  { test: { env: { RUNS_FACTOR: '0.03' }, testNamePattern: WITHOUT_HUGE_VALUES, bail: 1 } },
  { test: { include: ['conformance/failing/*.test.ts'] } },
  {
    repeats: 2,
    test: {
      include: ['conformance/situations/two-files.test.ts'],
      onUnhandledError: ({ type }) => type !== 'Late Call',
    },
  },
  {
    plugins: [noAsyncContext],
    test: { include: ['conformance/browser/{concurrent,overlap,swallowed}.test.ts'] },
  },
];
