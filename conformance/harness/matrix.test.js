// The conformance suite under each supported Jest and Vitest, and each setting that could matter.
import { describe, test } from 'node:test';
import { MATRIX_RUNS } from './suite-runs.js';
import { checkSuite } from './suite.js';

describe('the conformance suite', { concurrency: 2 }, () => {
  for (const run of MATRIX_RUNS)
    test(run.name, async (context) => context.diagnostic(await checkSuite(run)));
});
