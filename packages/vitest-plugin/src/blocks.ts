// Gives each `describe` block its sandbox.
import type { RunnerTask, RunnerTestSuite } from 'vitest';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { closeBlock, startBlock } from '../../core/src/plugin/blocks';
import { NOT_RUN } from '../../core/src/plugin/files';
import { sandboxOfBlock, type Block } from '../../core/src/sandbox/blocks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { addError, afterCollection, tasksIn, watchSuite } from './internals';

export function fullName(task: RunnerTask): string {
  return task.suite && task.suite !== task.file
    ? `${fullName(task.suite)} > ${task.name}`
    : task.name;
}

export function isConcurrent(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

/** Undefined for the file itself. */
export function blockOf(suite: RunnerTestSuite | undefined): Block | undefined {
  if (suite === undefined || suite === suite.file) return undefined;
  return {
    key: suite,
    name: fullName(suite),
    parent: blockOf(suite.suite),
    afterBody: (callback) => afterCollection(suite, callback),
  };
}

export function outcomeOfAll(tasks: readonly RunnerTask[]): TestOutcome {
  const failed = tasks.filter(({ result }) => result?.state === 'fail');
  return {
    interrupted: failed.length > 0,
    shown: failed.flatMap(({ result }) => result?.errors ?? []),
  };
}

export function followBlock(file: Sandbox, suite: RunnerTestSuite): void {
  const sandbox = sandboxOfBlock(file, blockOf(suite));
  const close = (): void => {
    const report = closeBlock(sandbox, outcomeOfAll(tasksIn(suite)));
    if (report) addError(suite.result ? suite : suite.file, report);
  };
  if (suite.mode === 'skip' || suite.mode === 'todo') {
    const report = closeBlock(sandbox, NOT_RUN);
    if (report) addError(suite.file, report);
  } else watchSuite(suite, () => startBlock(sandbox, isConcurrent(suite)), close);
}
