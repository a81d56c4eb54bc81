import { realpathSync } from 'node:fs';
import type { RunnerTraits } from '../../core/src/host/host';
import { failProcess } from '../../core/src/platform';

/** Stack frames name a file by its real path. */
function entryFile(): string | undefined {
  const [, path] = process.argv;
  try {
    return path && realpathSync(path);
  } catch {
    return path;
  }
}

const testPath = entryFile();

export const outputs = [process.stdout, process.stderr];

export const traits: RunnerTraits = {
  // Node's mock functions and fake timers only pass on the user's calls.
  runnerFiles: /^node:internal\/test_runner\/(?!mock\/)/,
  runnerObjects: outputs,
  hasWrappedTests: true,

  testPath: () => testPath,
  failRun: failProcess,
};
