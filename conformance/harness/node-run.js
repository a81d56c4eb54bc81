// Stages, compiles and runs test files under node:test.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { exec } from './run.js';
import { stage } from './stage.js';

export const SETUP = ['--import', 'mockwright/node/setup'];

const LOADER = new URL('node-loader.js', import.meta.url);
const REPORTER = new URL('node-reporter.js', import.meta.url);

export const versionOf = async (node) => (await exec(node, ['--version'])).output.trim();

export function stageForNode(name, parts) {
  const folder = stage('node', name, parts);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  writeFileSync(
    join(folder, 'typescript.js'),
    `import { register } from 'node:module';\nregister('${LOADER}');\n`,
  );
  const entryPoints = ['support', ...parts].flatMap((part) =>
    readdirSync(join(folder, part), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(part, file)),
  );
  createRequire(join(folder, 'package.json'))('esbuild').buildSync({
    absWorkingDir: folder,
    entryPoints,
    outbase: '.',
    outdir: '.',
    outExtension: { '.js': '.ts.js' },
    target: 'node20',
    sourcemap: 'inline',
    tsconfigRaw: {},
  });
  return folder;
}

/** Runs one file, and returns Node's own output and a report that check-report.js can read. */
export async function runFile(node, folder, file, { flags = [...SETUP, '--test'], env } = {}) {
  const path = join(folder, file);
  const args = [
    ...(file.endsWith('.ts') ? ['--enable-source-maps', '--import', './typescript.js'] : []),
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...[`--test-reporter=${REPORTER}`, `--test-reporter-destination=${path}.json`],
    ...flags,
    file,
  ];
  const { code, output } = await exec(node, args, folder, env);
  const results = JSON.parse(readFileSync(`${path}.json`, 'utf8'));

  const isFile = ({ title }) => title === path || title === file;
  // Node does not report the tests of a skipped group, so the group counts as one skipped test.
  const isTest = (result) => !isFile(result) && (!result.isGroup || result.status === 'skipped');
  const tests = results.filter(isTest);
  const message = results
    .filter((result) => isFile(result) || result.isGroup)
    .flatMap(({ failureMessages }) => failureMessages)
    .filter((text) => !/^\d+ subtests? failed$/.test(text))
    .join('\n');
  const status = code === 0 ? 'passed' : 'failed';
  const report = { testResults: [{ name: path, status, message, assertionResults: tests }] };
  return { code, output, results, tests, report };
}
