// Runs this project under both runners, shows what they print, and exits with 0 only if the tests
// passed and the mistakes earned the failures that their comments name. It ends with an audit.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { faultsOf } from '../conformance/harness/check-report.js';
import { filesFor } from '../conformance/harness/test-files.js';
import { exec } from '../conformance/harness/run.js';
import { installBuiltPackage } from '../conformance/harness/stage.js';

const project = import.meta.dirname;
const scratch = mkdtempSync(join(tmpdir(), 'mockwright-demo-'));
const reportFile = join(scratch, 'report.json');
const commands = {
  jest: ['node_modules/jest/bin/jest.js', '--verbose', '--json', `--outputFile=${reportFile}`],
  vitest: [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=verbose',
    '--reporter=json',
    `--outputFile.json=${reportFile}`,
  ],
};
const parts = { test: 'tests that pass', mistakes: 'deliberate mistakes' };

installBuiltPackage(project);
const faults = [];
for (const [runner, command] of Object.entries(commands)) {
  for (const [part, title] of Object.entries(parts)) {
    const files = filesFor(runner, project, [part]);
    const { output } = await exec(process.execPath, [...command, ...files], project);
    console.log(
      `\n===== ${runner}: ${title} =====\n\n${output.replace(/^.*(results|report) written to.*\n/gm, '')}`,
    );
    faults.push(
      ...faultsOf({ output, report: JSON.parse(readFileSync(reportFile, 'utf8')) }, project, files),
    );
    rmSync(reportFile);
  }
}
rmSync(scratch, { recursive: true });

const command = [join(project, 'node_modules/mockwright/dist/audit/command.cjs'), 'audit'];
const audit = await exec(
  process.execPath,
  [...command, '--runner', 'vitest'],
  join(project, 'audit'),
);
console.log(`\n===== mockwright audit: a passing suite on native mocks =====\n\n${audit.output}`);
if (!audit.output.includes('4 passed') || !audit.output.includes('3 errors and 2 warnings'))
  faults.push('The audit did not find one fault of each kind.');

console.log(
  faults.length === 0 ? 'Every test came out as meant.' : `Not as meant:\n\n${faults.join('\n\n')}`,
);
process.exitCode = faults.length === 0 ? 0 : 1;
