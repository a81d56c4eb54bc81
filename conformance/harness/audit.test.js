// Audits the cases in conformance/audit under each runner. Its README says how they are marked.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { audit, auditProject, briefly, markedIn, runAlone } from './audit-project.js';
import { babel } from './run.js';
import { conformance, kindOf } from './stage.js';

const CASES = join(conformance, 'audit');
const ESM = '--experimental-vm-modules';
const tsJest = (target) => ({
  '\\.ts$': ['ts-jest', { diagnostics: false, tsconfig: { target, isolatedModules: true } }],
});

/** `compares` says whether the cases also run without the audit. */
const RUNS = [
  { name: 'jest29: Babel', compares: true, config: { transform: babel() } },
  { name: 'jest30: Babel', compares: true, config: { transform: babel() } },
  {
    name: 'jest30: ts-jest with old output, jsdom, two workers',
    config: { transform: tsJest('es2015'), testEnvironment: 'jsdom', maxWorkers: 2 },
  },
  { name: 'jest30: swc', config: { transform: { '\\.ts$': '@swc/jest' } } },
  {
    name: 'jest30: native ESM',
    config: { transform: babel(false), extensionsToTreatAsEsm: ['.ts'] },
    // `jest.mock` does nothing there.
    without: /modules\./,
    scripts: { test: `node ${ESM} node_modules/jest/bin/jest.js` },
  },
  { name: 'vitest3: forks', compares: true },
  { name: 'vitest4: forks, two workers', compares: true, config: { maxWorkers: 2 } },
  { name: 'vitest5: threads', compares: true, config: { pool: 'threads' } },
  { name: 'vitest3: vmThreads', config: { pool: 'vmThreads' } },
  { name: 'vitest4: vmThreads, jsdom', config: { pool: 'vmThreads', environment: 'jsdom' } },
  { name: 'vitest5: vmThreads', compares: true, config: { pool: 'vmThreads' } },
  { name: 'vitest4: no isolation', config: { isolate: false }, without: /unchanged/ },
];

function filesFor(kind, without) {
  const read = (path) => [path, readFileSync(join(CASES, path), 'utf8')];
  const paths = readdirSync(CASES, { recursive: true })
    .filter((path) => path.endsWith('.ts') && !without?.test(path))
    .filter((path) => !path.includes(kind === 'jest' ? '.vitest.' : '.jest.'));
  const files = Object.fromEntries(paths.map(read));
  return { ...files, 'support/runner.ts': files[`support/runner.${kind}.ts`] };
}

/** Each test's outcome and errors, from the runner's own JSON report. */
function outcomesIn(folder, name) {
  const { testResults } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  return Object.fromEntries(
    testResults.flatMap(({ name: file, assertionResults }) =>
      assertionResults.map(({ fullName, title, status, failureMessages }) => [
        `${file} ${fullName}`,
        // Node's own frames depend on which timers happened to be due together.
        {
          title,
          status,
          errors: failureMessages.map((text) => text.replace(/\n.*\(node:.*/g, '')),
        },
      ]),
    ),
  );
}

const reportTo = (kind, file) =>
  kind === 'jest'
    ? ['--json', `--outputFile=${file}`]
    : ['--reporter=json', `--outputFile.json=${file}`];

describe('the audit of the cases', () => {
  for (const { name, config, compares, without, scripts } of RUNS) {
    test(name, async () => {
      const runner = name.split(':')[0];
      const kind = kindOf(runner);
      const files = filesFor(kind, without);
      const setup = {
        [kind === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles']: [`mockwright/${kind}/setup`],
      };
      const manifest = JSON.stringify({ scripts, devDependencies: { [kind]: '*' } });
      const project = auditProject(
        runner,
        name,
        { ...files, 'package.json': manifest },
        { ...setup, ...config },
      );

      const { report, status, stderr } = await audit(project, reportTo(kind, 'audited.json'));
      assert.deepEqual(report.problems, [], stderr);
      const outcomes = outcomesIn(project.folder, 'audited.json');
      const surprises = Object.entries(outcomes).filter(
        ([, { title, status }]) => (status === 'failed') !== /^fails\b(?! once)/.test(title),
      );
      assert.deepEqual(surprises, []);
      const [found, marked] = [briefly(report), markedIn(files, /\/\/ finds: (.*)/)];
      const missed = marked.filter((each) => !found.includes(each));
      const unmarked = found.filter((each) => !marked.includes(each));
      assert.deepEqual({ missed, unmarked }, { missed: [], unmarked: [] });
      assert.equal(found.length, marked.length);
      assert.equal(status, 1);
      assert.deepEqual([report.totals.brokenFiles, report.totals.unreadFiles], [0, 0]);
      assert.deepEqual(report.notWatched, {
        concurrent: 2,
        'leftover-work': 2,
        'after-timeout': 3,
        ...(kind === 'vitest' && { 'built-in-mocked': 2 }),
      });

      const shifted = report.findings.find(({ test }) => test.endsWith('sets two and uses one'));
      assert.deepEqual(shifted.laterTests, [
        'a leftover that shifts later tests is one finding > gets the leftover',
        'a leftover that shifts later tests is one finding > gets the shifted answer',
      ]);

      if (!compares) return;
      await runAlone(project, reportTo(kind, 'plain.json'));
      const plain = outcomesIn(project.folder, 'plain.json');
      assert.equal(Object.keys(plain).length, Object.keys(outcomes).length);
      for (const [key, outcome] of Object.entries(plain)) assert.deepEqual(outcomes[key], outcome);
    });
  }
});
