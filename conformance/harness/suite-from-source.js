// The suite against the source, with the configuration of `npm run suite`.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { faultsOf } from './check-report.js';
import { filesFor } from './test-files.js';
import { exec } from './run.js';
import { conformance } from './stage.js';

/** It tests how the built package loads, so vitest.config.js excludes it. */
const NEEDS_THE_BUILD = 'suite/plugin/no-import.test.ts';

export async function runFromSource({ parts }, { select, skips, env }) {
  const files = select(
    filesFor('source', conformance, parts).filter((file) => file !== NEEDS_THE_BUILD),
  );
  const reportFile = join(conformance, 'stage/source.json');
  rmSync(reportFile, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...reporters, ...files];
  const { code, output } = await exec(process.execPath, args, conformance, env);
  if (code !== 0) return { faults: [output] };

  const report = JSON.parse(readFileSync(reportFile, 'utf8'));
  return {
    faults: faultsOf({ report, output }, conformance, files, { skips }),
    summary: `${report.numPassedTests} passed`,
  };
}
