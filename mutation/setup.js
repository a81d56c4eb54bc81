// Runs before each test file: switches the mutant on, and records which mutants the file reaches.
import { aroundAll, inject } from 'vitest';

const { mutant, isStatic, hitLimit, countsHits, repeat } = inject('mutation');
const stryker = (globalThis.__stryker__ ??= {});

// What the library does as it loads belongs to no file.
stryker.currentTestId = undefined;
stryker.activeMutant = isStatic ? mutant : undefined;
await import('mockwright');
await import('mockwright/extended');
await import('@mockwright/core/plugin');
Object.assign(stryker, { activeMutant: mutant, hitLimit, hitCount: hitLimit && 0 });

if (countsHits) {
  const coverage = stryker.mutantCoverage;
  stryker.currentTestId = 'file';
  if (repeat === 0) coverage.perTest = {};
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
  aroundAll(async (run, {}, file) => {
    await run().finally(() => {
      file.meta.hits = { loading: coverage.static, running: coverage.perTest.file ?? {} };
    });
  });
}
