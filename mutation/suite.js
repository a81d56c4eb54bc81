// One part of the tests, run against the source a file at a time, in Stryker's copy of the project.
import { join, relative } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createVitest } from 'vitest/node';
import { faultsOf } from '../conformance/harness/check-report.js';
import { ReusedThread } from './reused-thread.js';

// Vitest keeps every native mock, so a thread gets slower with each run.
const MAX_RUNS_PER_THREAD = 600;

/** What Vitest's JSON report would contain for a file, plus the errors from its groups' hooks. */
function resultOf(module, isFiltered) {
  const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
  // To the harness, a test that the name pattern left out would be an unlisted skip.
  const tests = [...module.children.allTests()].filter(
    (test) => !isFiltered || test.result().state !== 'skipped',
  );
  return {
    name: module.moduleId,
    status: module.state(),
    message: errors.map(({ message }) => message).join('\n'),
    assertionResults: tests.map((test) => ({
      title: test.name,
      status: test.result().state,
      failureMessages: test.result().errors?.map(({ stack, message }) => stack || message),
    })),
  };
}

export async function openSuite(root, { repeats = 1, ...part }) {
  const folder = join(root, 'conformance');
  const { default: config } = await import(pathToFileURL(join(folder, 'vitest.config.js')).href);
  const thread = new ReusedThread();
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const test = {
    ...config.test,
    ...part.test,
    setupFiles: [join(root, 'mutation/setup.js'), ...config.test.setupFiles],
    pool: thread,
    maxWorkers: 1,
    cache: false,
    reporters: [{}],
  };
  const vitest = await createVitest(
    'test',
    { config: false, root, watch: false },
    { ...config, ...part, test },
    { stdout: nowhere, stderr: nowhere },
  );
  await vitest.standalone();
  let runs = 0;

  async function restart() {
    runs = 0;
    await thread.drop();
  }

  /** The harness decides whether a file failed, since it knows which tests must fail. */
  async function runOnce(spec, mutation, repeat) {
    runs++;
    vitest.provide('mutation', { ...mutation, repeat });
    vitest.state.filesMap.clear();
    const start = performance.now();
    const { testModules, unhandledErrors } = await vitest.runTestSpecifications([spec]);
    const time = performance.now() - start;
    if (unhandledErrors.length > 0) {
      await restart();
      return { time, failure: `Unhandled: ${unhandledErrors[0].message}` };
    }
    const isFiltered = test.testNamePattern !== undefined;
    const report = { testResults: testModules.map((module) => resultOf(module, isFiltered)) };
    const output = report.testResults.map(({ message }) => message).join('\n');
    const faults = faultsOf({ report, output }, folder, [relative(folder, spec.moduleId)]);
    return { time, failure: faults[0]?.slice(0, 500), hits: testModules[0].meta().hits };
  }

  async function run(spec, mutation) {
    let result;
    for (let repeat = 0; repeat < repeats && !result?.failure; repeat++)
      result = await runOnce(spec, mutation, repeat);
    return result;
  }

  return {
    files: (await vitest.globTestSpecifications()).map((spec) => ({
      id: relative(folder, spec.moduleId),
      path: spec.moduleId,
      run: (mutation = {}) => run(spec, mutation),
      restart,
    })),
    restart,
    restartIfOld: async () => runs > MAX_RUNS_PER_THREAD && restart(),
    async close() {
      await thread.drop();
      await vitest.close();
    },
  };
}
