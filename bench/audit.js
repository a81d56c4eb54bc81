// The audit's cost: CPU time beside a plain run, and memory at ten times the files.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exec } from '../conformance/harness/run.js';
import { makeProject, programOf } from './projects.js';
import { interleave, printComparison, short } from './samples.js';
import { suiteOf, TESTS } from './suites.js';

function commandFor(runner, folder, isAudited, args = []) {
  const audit = [join(folder, 'node_modules/mockwright/dist/audit/command.cjs'), 'audit'];
  return [...(isAudited ? [...audit, '--runner', runner, '--'] : programOf(runner)), ...args];
}

/** Runs Node, and returns the CPU seconds of it and of every process that it started. */
async function cpuTime(args, folder, expected, env) {
  const script = '"$@"; status=$?; times; exit $status';
  const { code, output } = await exec(
    'bash',
    ['-c', script, '-', process.execPath, ...args],
    folder,
    env,
  );
  if (code !== 0 || !output.includes(expected)) throw new Error(output);
  const times = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return times.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0);
}

async function compareTime(runner, rounds) {
  const folder = makeProject('audit', suiteOf(`native ${runner}`), false);
  const subjects = ['audited', 'plain'];
  const time = (subject) => {
    const isAudited = subject === 'audited';
    const expected = isAudited ? `0 errors and 0 warnings in ${TESTS} tests` : `${TESTS} passed`;
    return cpuTime(commandFor(runner, folder, isAudited), folder, expected);
  };
  await interleave(subjects, 1, time);
  const title = `CPU time of ${TESTS} tests on native mocks, under ${runner}`;
  printComparison(title, 's', await interleave(subjects, rounds, time));
}

// Loaded into every process. Each notes its heap when it exits, and a test process after each file too.
const NOTE_HEAP = `
  const note = (name) => {
    gc();
    require('node:fs').appendFileSync(__dirname + '/heaps', name + ' ' + process.memoryUsage().heapUsed + '\\n');
  };
  if (typeof afterAll === 'function') afterAll(() => note('tests'));
  else process.on('exit', () => /command\\.cjs$/.test(process.argv[1]) && note('command'));
  module.exports = note;`;

/** The heap in MiB of the one process that runs all the files, and of the command, at the end. */
async function heapsOf(runner, files, isAudited) {
  const suite = suiteOf(`native ${runner}`, files);
  const noting =
    runner === 'jest'
      ? "require('./heap.cjs');"
      : "import { createRequire } from 'node:module';\nconst note = createRequire(import.meta.url)('./heap.cjs');\nafterAll(() => note('tests'));";
  const tests = Object.entries(suite).map(([name, text]) => [
    name,
    name.includes('.test.') ? `${noting}\n${text}` : text,
  ]);
  const folder = makeProject(
    'audit heap',
    { ...Object.fromEntries(tests), 'heap.cjs': NOTE_HEAP },
    false,
  );
  const inOneProcess = runner === 'jest' ? ['--runInBand'] : ['--no-isolate', '--maxWorkers=1'];
  const env = { NODE_OPTIONS: '--expose-gc --require ./heap.cjs' };
  await cpuTime(
    commandFor(runner, folder, isAudited, inOneProcess),
    folder,
    `${files} passed`,
    env,
  );
  const lines = readFileSync(join(folder, 'heaps'), 'utf8').trim().split('\n');
  rmSync(folder, { recursive: true });
  return Object.fromEntries(
    lines.map((line) => line.split(' ')).map(([name, bytes]) => [name, bytes / 2 ** 20]),
  );
}

async function compareHeaps(runner) {
  console.log(`\nHeap after the last file, under ${runner}`);
  for (const files of [10, 100]) {
    const audited = await heapsOf(runner, files, true);
    const plain = await heapsOf(runner, files, false);
    console.log(
      `  ${files} files: ${short(audited.tests)} MiB audited, ${short(plain.tests)} plain; ${short(audited.command)} in the command`,
    );
  }
}

export async function benchAudit(runners, rounds) {
  for (const runner of runners) await compareTime(runner, rounds);
  for (const runner of runners) await compareHeaps(runner);
}
