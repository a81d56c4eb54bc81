// The conformance suite against the source, and against the build under one Jest and one Vitest.
import { describe, test } from 'node:test';
import { QUICK_RUNS } from '../suite-runs.js';
import { checkSuite } from '../suite.js';

describe('the conformance suite', { concurrency: 2 }, () => {
  for (const run of QUICK_RUNS)
    test(run.name, async (context) => context.diagnostic(await checkSuite(run)));
});
