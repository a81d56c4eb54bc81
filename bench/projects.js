// Creates projects that have the built package installed, and runs the runners and tsc in them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { babel, exec } from '../conformance/harness/run.js';
import { freshProject } from '../conformance/harness/stage.js';

const bench = import.meta.dirname;

export async function node(args, folder = bench) {
  const { code, output } = await exec(process.execPath, args, folder);
  if (code !== 0) throw new Error(`node ${args.join(' ')} failed:\n${output}`);
  return output;
}

/** @param line `setup`, `recommended`, or nothing for no setup line. */
export function makeProject(name, files, line, options = {}) {
  const folder = freshProject(bench, name);
  const setup = (runner) => (line ? [`mockwright/${runner}/${line}`] : []);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    types: ['jest'],
    ...options,
  };
  const configs = {
    'jest.config.json': JSON.stringify({
      setupFilesAfterEnv: setup('jest'),
      transform: { '\\.[jt]s$': Object.values(babel())[0] },
    }),
    'vitest.config.mjs': `export default ${JSON.stringify({ test: { globals: true, setupFiles: setup('vitest') } })};`,
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.ts'] }),
  };
  for (const [file, text] of Object.entries({ ...configs, ...files }))
    writeFileSync(join(folder, file), text);
  return folder;
}

const programs = {
  jest: ['jest/bin/jest.js'],
  vitest: ['vitest/vitest.mjs', 'run'],
  tsc: ['typescript/bin/tsc'],
};

/** The arguments with which Node runs a program with its defaults. */
export function programOf(program) {
  const [script, ...args] = programs[program];
  return [join(bench, 'node_modules', script), ...args];
}

/** Runs a program with its defaults. Returns its wall time in seconds, and its output. */
export async function run(program, folder) {
  const started = performance.now();
  const output = await node(programOf(program), folder);
  return { seconds: (performance.now() - started) / 1000, output };
}

/** The user and system time of one run of tsc, in seconds. */
export async function compilerCpuTime(folder) {
  const report =
    "process.on('exit', () => console.log('cpu', JSON.stringify(process.cpuUsage())));";
  writeFileSync(join(folder, 'cpu.cjs'), report);
  const tsc = join(bench, 'node_modules', programs.tsc[0]);
  const output = await node(['--require', './cpu.cjs', tsc], folder);
  const { user, system } = JSON.parse(/^cpu (.*)$/m.exec(output)[1]);
  return (user + system) / 1e6;
}
