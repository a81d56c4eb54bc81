import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { conformance, kindOf, nodeFor } from './stage.js';

/** Runs a command until it exits, and returns its exit code and all that it printed. */
export function exec(command, args, cwd, env = {}) {
  const options = {
    cwd,
    maxBuffer: 2 ** 28,
    timeout: 1_800_000,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', ...env },
  };
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      resolve({
        code: error ? error.code || 1 : 0,
        output: stripVTControlCharacters(stdout + stderr),
      });
    });
  });
}

export function babel(modules = 'commonjs') {
  const env = {
    targets: { node: 'current' },
    modules,
    include: ['transform-explicit-resource-management'],
  };
  return {
    '\\.ts$': ['babel-jest', { presets: [['@babel/preset-env', env], '@babel/preset-typescript'] }],
  };
}

const launchers = {
  jest(folder, files, config) {
    const defaults = {
      setupFilesAfterEnv: ['mockwright/jest/setup'],
      transform: babel(),
      testMatch: ['**/*.test.ts'],
      maxWorkers: 1,
    };
    writeFileSync(join(folder, 'jest.config.json'), JSON.stringify({ ...defaults, ...config }));
    return [
      'jest/bin/jest.js',
      '--ci',
      '--json',
      '--outputFile=report.json',
      '--runTestsByPath',
      ...files,
    ];
  },
  vitest(folder, files, config) {
    const test = {
      setupFiles: ['mockwright/vitest/setup'],
      include: files,
      maxWorkers: 1,
      ...config,
    };
    writeFileSync(
      join(folder, 'vitest.config.mjs'),
      `export default ${JSON.stringify({ esbuild: { target: 'node20' }, test })};`,
    );
    return [
      'vitest/vitest.mjs',
      'run',
      '--reporter=default',
      '--reporter=json',
      '--outputFile.json=report.json',
    ];
  },
};

/** Runs test files in a staged folder, and returns the runner's JSON report and its output. */
export async function runTests(runner, folder, files, options = {}) {
  const { config = {}, nodeOptions = [], args: more = [], env } = options;
  const [script, ...args] = launchers[kindOf(runner)](folder, files, config);
  const program = join(conformance, 'runners', runner, 'node_modules', script);
  const result = await exec(
    nodeFor(runner),
    [...nodeOptions, program, ...more, ...args],
    folder,
    env,
  );
  const reportFile = join(folder, 'report.json');
  if (!existsSync(reportFile)) throw new Error(`${runner} wrote no report:\n${result.output}`);
  return { ...result, report: JSON.parse(readFileSync(reportFile, 'utf8')) };
}
