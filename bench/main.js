// npm run bench [-- part…]. docs/performance.md gives the method.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { libraries } from './libraries.js';
import { makeProject, node, run } from './projects.js';
import { interleave, median, printComparison, short } from './samples.js';
import { suiteOf, TESTS } from './suites.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const RUNNERS = ['jest', 'vitest'];
const ROWS = {
  test: ['One test: a double, 3 rules, 10 calls, verify and close', 'µs', 1.5],
  call: ['One call to a mock function with one rule', 'ns', 1],
  rules: ['One call among 200 rules', 'µs', 0.1],
  heap: ['Heap kept for each recorded call', 'bytes', 0.8],
};

const measure = async (...args) => JSON.parse(await node(['--expose-gc', 'measure.js', ...args]));

/** Times a program on each project, after one run that fills its caches. */
async function compareProjects(title, program, projects, target) {
  const time = async (subject) => {
    const { seconds, output } = await run(program, projects[subject]);
    if (program !== 'tsc' && !output.includes(`${TESTS} passed`)) throw new Error(output);
    return seconds;
  };
  await interleave(Object.keys(projects), 1, time);
  printComparison(title, 's', await interleave(Object.keys(projects), ROUNDS, time), target);
}

const suiteProjects = (peer) => ({
  mockwright: makeProject('mockwright', suiteOf('mockwright'), true),
  [peer]: makeProject(peer, suiteOf(peer), false),
});

function projectMeasuring(runner, row, subject) {
  const read = (file) => [file, readFileSync(join(import.meta.dirname, file), 'utf8')];
  // `reset` verifies and drops as a test's end does. A `sandbox` would turn async context on.
  const adapter =
    subject === 'mockwright'
      ? 'mockwrightAdapter(api, (fn) => { const result = fn(); api.reset(); return result; })'
      : `nativeAdapter(() => ${subject}())`;
  const test = `import * as api from 'mockwright';
    import { mockwrightAdapter, nativeAdapter } from './adapters.js';
    import { work } from './work.js';
    test('measures', () => console.log('figure', work.${row}(${adapter})), 60_000);`;
  const files = Object.fromEntries(['adapters.js', 'work.js', 'samples.js'].map(read));
  return makeProject(
    `${runner} ${subject}`,
    { ...files, 'work.test.js': test },
    subject === 'mockwright',
  );
}

const parts = {
  async libraries() {
    for (const [row, [title, unit, target]] of Object.entries(ROWS)) {
      const samples = await interleave(Object.keys(libraries), ROUNDS, (name) =>
        measure(row, name),
      );
      printComparison(title, unit, samples, target);
    }
  },

  async runners() {
    for (const runner of RUNNERS) {
      for (const row of ['test', 'call']) {
        const subjects = ['mockwright', runner === 'jest' ? 'jest.fn' : 'vi.fn'];
        const samples = await interleave(subjects, ROUNDS, async (subject) => {
          const { output } = await run(runner, projectMeasuring(runner, row, subject));
          return Number(/figure ([\d.]+)/.exec(output)[1]);
        });
        printComparison(`${ROWS[row][0]}, inside ${runner}`, ROWS[row][1], samples);
      }
    }
  },

  async suites() {
    for (const runner of RUNNERS) {
      await compareProjects(
        `${TESTS} tests with doubles, under ${runner}`,
        runner,
        suiteProjects(`${runner}-mock-extended`),
        1,
      );
    }
  },

  async setup() {
    const projects = {
      'with the setup line': makeProject('with setup', suiteOf('no doubles'), true),
      'without it': makeProject('without setup', suiteOf('no doubles'), false),
    };
    for (const runner of RUNNERS) {
      await compareProjects(
        `${TESTS} tests with no doubles, under ${runner}`,
        runner,
        projects,
        1.05,
      );
    }
  },

  async types() {
    const title = `tsc on ${TESTS} tests with doubles`;
    await compareProjects(title, 'tsc', suiteProjects('jest-mock-extended'), 0.7);
    await compareProjects(
      `${title}, beside the same with none`,
      'tsc',
      suiteProjects('no doubles'),
    );
  },

  async growth() {
    console.log('\nGrowth at ten times the size');
    for (const [name, count] of Object.entries({
      calls: 90_000,
      rules: 10_000,
      doubles: 10_000,
      tests: 10_000,
    })) {
      const samples = await interleave([count, count * 10], ROUNDS, (size) =>
        measure('growth', name, size),
      );
      const change = (key, unit) => {
        const [small, large] = [...samples.values()].map((all) =>
          median(all.map((sample) => sample[key])),
        );
        return `${short(small)} to ${short(large)} ${unit}`;
      };
      console.log(
        `  ${count} to ${count * 10} ${name}: ${change('time', 'ms')}, ${change('heap', 'MiB')}`,
      );
    }
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((part) => !Object.hasOwn(parts, part));
if (unknown)
  throw new Error(
    `There is no part "${unknown}". The parts are: ${Object.keys(parts).join(', ')}.`,
  );
if (!Number.isInteger(ROUNDS) || ROUNDS < 1)
  throw new Error('ROUNDS must be a whole number, 1 or more.');

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`);
console.log(`Medians of ${ROUNDS} processes, with the lowest and the highest.`);
for (const part of chosen) await parts[part]();
