// `mockwright/jest/audit`: Jest's own test runner, with each file watched.
import { join } from 'node:path';
import { RECORD_KEY, type FileRecord } from '../record';
import { FileWatcher } from '../watch/file-watcher';
import { loadCircus, type Circus, type TestResult, type TestRunner } from './internals';
import { fileResultOf } from './results';
import { checkMocker, watchFile } from './watch';

const COMMANDS_REPORTER = join(__dirname, 'jest-reporter.cjs');

let circus: Circus | undefined;
let isChecked = false;

/**
 * With no reporter of the audit's, no process sees all the files. So each file prints its own findings,
 * and one with an error fails, although its tests keep their outcomes.
 */
async function reportAlone(result: TestResult, file: string, record: FileRecord): Promise<void> {
  const { suspects, notWatched, problem } = record;
  if (suspects.length === 0 && Object.keys(notWatched).length === 0 && !problem) return;
  const { reportOneFile } = await import('../report');
  const { text, failure } = reportOneFile({ ...fileResultOf(result, record), file });
  process.stderr.write(text);
  if (!failure) return;
  result.testExecError ??= { message: failure, stack: undefined };
  result.failureMessage = `${result.failureMessage ?? ''}\n  ● ${failure}\n`;
}

const runFile: TestRunner = async (
  globalConfig,
  config,
  environment,
  runtime,
  testPath,
  ...rest
) => {
  circus ??= loadCircus(config);
  const watcher = new FileWatcher(testPath, true);
  try {
    if (!isChecked) checkMocker(environment);
    isChecked = true;
    watchFile(watcher, { circus, environment, runtime, testPath });
  } catch (error) {
    watcher.fail(error);
  }

  // Neither awaited nor called as a method, since both would show in the stacks of failures.
  const { run } = circus;
  return run(globalConfig, config, environment, runtime, testPath, ...rest)
    .then(async (result) => {
      const record = await watcher.finish(result.numPassingTests, result.numPendingTests);
      if (globalConfig.reporters?.some(([path]) => path === COMMANDS_REPORTER))
        Object.assign(result, { [RECORD_KEY]: record });
      else await reportAlone(result, testPath, record);
      return result;
    })
    .finally(() => watcher.close());
};

/**
 * Jest's default test runner with the audit in it. It prints each file's findings, and fails a file that
 * has an error.
 *
 * @example
 * // jest --testRunner mockwright/jest/audit
 */
export default runFile as (...args: never[]) => Promise<unknown>;
