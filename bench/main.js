// npm run bench [-- part…]. docs/performance.md gives the method.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { benchAudit } from './audit.js';
import { chainProjects, CHAINS } from './chains.js';
import { libraries } from './libraries.js';
import { LONG_FILES, longFile } from './long-files.js';
import { compilerCpuTime, makeProject, node, run } from './projects.js';
import { interleave, median, printComparison, short, spreadOf } from './samples.js';
import { SHORT_FILES, shortFilesOf, suiteOf, TESTS } from './suites.js';
import { TABLES } from './tables.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const RUNNERS = ['jest', 'vitest'];
const ROWS = {
  test: ['One test: a double, 3 rules, 10 calls, verify and close', 'µs'],
  call: ['One call to a mock function with one rule', 'ns'],
  rules: ['One call among 200 rules', 'µs'],
  heap: ['Heap kept for each recorded call', 'bytes'],
};

const measure = async (...args) => JSON.parse(await node(['--expose-gc', 'measure.js', ...args]));

/** Times a program on each project, after one run that fills its caches, and compares each with the last. */
async function compareProjects(title, program, projects, tests = TESTS) {
  const time = async (subject) => {
    const { seconds, output } = await run(program, projects[subject]);
    if (program !== 'tsc' && !output.includes(`${tests} passed`)) throw new Error(output);
    return seconds;
  };
  await interleave(Object.keys(projects), 1, time);
  const samples = [...(await interleave(Object.keys(projects), ROUNDS, time))];
  for (const each of samples.slice(0, -1)) printComparison(title, 's', [each, samples.at(-1)]);
}

const suiteProjects = (peer) =>
  Object.fromEntries(
    ['mockwright', 'mockwright/extended', peer].map((name) => [
      name,
      makeProject(name, suiteOf(name), name !== peer && 'setup'),
    ]),
  );

/** Runs a test file inside a runner, beside the benchmark's own modules, and returns the figure that it prints. */
async function figureOfFile(runner, source, hasSetup, files = {}) {
  const read = (file) => [file, readFileSync(join(import.meta.dirname, file), 'utf8')];
  const modules = ['adapters.js', 'work.js', 'samples.js', 'tables.js', 'long-files.js'].map(read);
  const all = { ...Object.fromEntries(modules), ...files, 'work.test.js': source };
  const { output } = await run(runner, makeProject('inside', all, hasSetup && 'setup'));
  return JSON.parse(/figure (\S+)$/m.exec(output)[1]);
}

function figureInside(runner, imports, figure, hasSetup, files) {
  const test = `test('measures', () => console.log('figure', JSON.stringify(${figure})), 600_000);`;
  return figureOfFile(runner, `${imports}\n${test}`, hasSetup, files);
}

function measureInside(runner, row, subject, modules = 0) {
  // `reset` verifies and cleans up, like the end of a test.
  const isOurs = subject === 'mockwright';
  const adapter = isOurs
    ? 'mockwrightAdapter(api, (fn) => { const result = fn(); api.reset(); return result; })'
    : `nativeAdapter(() => ${subject}.fn(), (...args) => ${subject}.spyOn(...args))`;
  const names = Array.from({ length: modules }, (_, index) => `module${index}.js`);
  const imports = `${isOurs ? "import * as api from 'mockwright';" : ''}
    import { mockwrightAdapter, nativeAdapter } from './adapters.js';
    import { work } from './work.js';
    ${names.map((name) => `import './${name}';`).join('\n')}`;
  const files = Object.fromEntries(names.map((name) => [name, 'export const f = () => {};']));
  return figureInside(runner, imports, `work.${row}(${adapter})`, isOurs, files);
}

const helperOf = (runner) => (runner === 'jest' ? 'jest' : 'vi');

function printGrowth(name, samples) {
  const [small, large] = [...samples.keys()];
  const both = (key) => [...samples.values()].map((all) => median(all.map((each) => each[key])));
  const [time, heap, [, rules]] = ['time', 'heap', 'rules'].map(both);
  console.log(
    `  ${small} to ${large} ${name}: ${time.map(short).join(' to ')} ms (${short(time[1] / time[0])}×), ` +
      `${heap.map(short).join(' to ')} MiB${rules ? `, ${short(rules)} for the rules` : ''}`,
  );
}

const parts = {
  async libraries() {
    for (const [row, [title, unit]] of Object.entries(ROWS)) {
      const names = Object.keys(libraries).filter((name) => name !== 'baseline');
      printComparison(title, unit, await interleave(names, ROUNDS, (name) => measure(row, name)));
    }
  },

  async baseline() {
    if (!process.env.BASELINE) return;
    for (const [row, [title, unit]] of Object.entries(ROWS)) {
      const names = ['mockwright', 'baseline'];
      printComparison(title, unit, await interleave(names, ROUNDS, (name) => measure(row, name)));
    }
  },

  async runners() {
    for (const runner of RUNNERS) {
      for (const row of ['test', 'call']) {
        const samples = await interleave(['mockwright', helperOf(runner)], ROUNDS, (subject) =>
          measureInside(runner, row, subject),
        );
        printComparison(`${ROWS[row][0]}, inside ${runner}`, ROWS[row][1], samples);
      }
    }
  },

  async patches() {
    for (const runner of RUNNERS) {
      for (const modules of [0, 2000]) {
        const samples = await interleave(['mockwright', helperOf(runner)], ROUNDS, (subject) =>
          measureInside(runner, 'patch', subject, modules),
        );
        printComparison(
          `Patching and restoring, inside ${runner}, among ${modules} modules`,
          'µs',
          samples,
        );
      }
    }
  },

  async suites() {
    for (const runner of RUNNERS) {
      const projects = suiteProjects(`${runner}-mock-extended`);
      await compareProjects(`${TESTS} tests with doubles, under ${runner}`, runner, projects);
    }
  },

  async files() {
    for (const runner of RUNNERS) {
      const peer = `${runner}-mock-extended`;
      const projects = {
        'mockwright/extended': makeProject('ours', shortFilesOf('mockwright/extended'), 'setup'),
        [peer]: makeProject('peer', shortFilesOf(peer)),
      };
      await compareProjects(
        `${SHORT_FILES} files of one test, under ${runner}`,
        runner,
        projects,
        SHORT_FILES,
      );
    }
  },

  async long() {
    for (const runner of RUNNERS) {
      console.log(`\nThe last tests of a long file against its first, under ${runner}`);
      const samples = await interleave(Object.keys(LONG_FILES), ROUNDS, (name) =>
        figureOfFile(runner, longFile(name, helperOf(runner)), true),
      );
      for (const [name, ratios] of samples)
        console.log(`  ${name}: ${short(median(ratios))}×  (${spreadOf(ratios)})`);
    }
    const imports = `import * as api from 'mockwright';
      import { violationAfter } from './long-files.js';`;
    const samples = await interleave(['100000', '10000'], ROUNDS, (calls) =>
      figureInside('jest', imports, `violationAfter(api, ${calls})`, true),
    );
    printComparison('A swallowed violation after this many calls, inside jest', 'µs', samples);
  },

  async setup() {
    const projects = {
      'the setup line': makeProject('with setup', suiteOf('no doubles'), 'setup'),
      'the recommended line': makeProject('recommended', suiteOf('no doubles'), 'recommended'),
      neither: makeProject('without setup', suiteOf('no doubles')),
    };
    for (const runner of RUNNERS) {
      await compareProjects(`${TESTS} tests with no doubles, under ${runner}`, runner, projects);
    }
  },

  async types() {
    const projects = suiteProjects('jest-mock-extended');
    await compareProjects(`tsc on ${TESTS} tests with doubles`, 'tsc', projects);
  },

  audit: () => benchAudit(RUNNERS, ROUNDS),

  async chains() {
    // Global types would add the same time to each project, and so flatter the ratio.
    const options = { types: [], lib: ['es2022'] };
    const folders = new Map(
      Object.entries(chainProjects).map(([name, files]) => [
        name,
        makeProject(name, files, undefined, options),
      ]),
    );
    const time = (name) => compilerCpuTime(folders.get(name));
    await interleave([...folders.keys()], 1, time);
    const samples = [...(await interleave([...folders.keys()], ROUNDS, time))];
    for (const each of samples.slice(0, -1))
      printComparison(`CPU time of tsc on ${CHAINS} Kysely queries`, 's', [each, samples.at(-1)]);
  },

  async tables() {
    console.log('\nTables of rules at ten times the size, inside jest');
    const imports = `import * as api from 'mockwright';
      import * as extended from 'mockwright/extended';
      import { growTable } from './tables.js';`;
    for (const name of TABLES) {
      const samples = await interleave([100, 1000], ROUNDS, (size) =>
        figureInside('jest', imports, `growTable(api, extended, '${name}', ${size})`, true),
      );
      printGrowth(name, samples);
    }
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
      printGrowth(name, samples);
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
