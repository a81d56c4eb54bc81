// The source-level suite, as it is run for each mutant.
import suite from '../conformance/vitest.config.js';

const isSlow = ({ moduleId }) => /model|large-tables|interplay/.test(moduleId);

/** A run ends at its first failure, so the quick files go first. */
class QuickFirst {
  shard = (files) => files;
  sort = (files) => files.toSorted((a, b) => isSlow(a) - isSlow(b));
}

export default {
  ...suite,
  test: { ...suite.test, env: { RUNS_FACTOR: '0.15' }, sequence: { sequencer: QuickFirst } },
};
