// The source-level suite, as it is run for each mutant.
import { relative, resolve } from 'node:path';
import suite from '../conformance/vitest.config.js';

/** A run ends at its first failure, so the files that caught a recent mutant go first, and slow ones last. */
class LikelyFirst {
  constructor({ cache, config }) {
    const hasFailed = (path) => cache.getFileTestResults(`:${relative(config.root, path)}`)?.failed;
    const rank = ({ moduleId }) =>
      (/model|large-tables/.test(moduleId) ? 2 : 0) + (hasFailed(moduleId) ? 0 : 1);
    this.sort = (files) => files.toSorted((a, b) => rank(a) - rank(b));
  }

  shard = (files) => files;
}

// These test the wording of huge values, and would double the cost of each mutant that lives.
const ALL_BUT_THE_HUGE = /^(?!\s*awkward arguments give a short failure)/;

// Stryker picks single tests and runs them one at a time. Tests that overlap, or that look at what
// the one before left, would then fail with no mutant at all, and each would count as a catch.
const wholeFiles = {
  name: 'whole files',
  configureVitest({ vitest, project }) {
    vitest.config.maxConcurrency = project.config.maxConcurrency = 5;
    Object.defineProperty(project.config, 'testNamePattern', {
      get: () => ALL_BUT_THE_HUGE,
      set() {},
    });
  },
};

// Messages give paths from the working folder, and `npm run suite` works in this one.
const sameFolder = {
  name: 'same folder',
  configureVitest: () => process.chdir(resolve(suite.root, 'conformance')),
};

export default {
  ...suite,
  plugins: [wholeFiles, sameFolder],
  test: { ...suite.test, env: { RUNS_FACTOR: '0.03' }, sequence: { sequencer: LikelyFirst } },
};
