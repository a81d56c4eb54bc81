// What both of the audit's Vitest reporters do: put the audit's test runner in each project, and turn
// what Vitest reports into events.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AuditError, describeError, internalsMoved, SUPPORTED } from '../errors';
import {
  failedRecord,
  RECORD_KEY,
  type FileRecord,
  type FileResult,
  type RunEvent,
} from '../record';
import {
  checkVitest,
  SETTINGS_KEY,
  temporaryFoldersOf,
  type Settings,
  type TestModule,
  type Vitest,
} from './internals';
import { countsOf } from './results';

const RUNNER = join(__dirname, 'vitest-runner.mjs').replaceAll('\\', '/');

function install(vitest: Vitest): void {
  if (!/^[345]\./.test(vitest.version))
    throw new AuditError(`This is Vitest ${vitest.version}. ${SUPPORTED}`);
  checkVitest(vitest);
  const distUrl = pathToFileURL(vitest.distPath).href;
  for (const project of vitest.projects) {
    const { config } = project;
    if (config.browser?.enabled || config.runner === RUNNER) continue;
    project.provide(SETTINGS_KEY, { runner: config.runner, distUrl } satisfies Settings);
    config.runner = RUNNER;
  }
}

/** Gives the event with which the run starts. */
export function startAudit(vitest: unknown): RunEvent {
  try {
    install(vitest as Vitest);
    const passWithNoTests = (vitest as Vitest).config.passWithNoTests === true;
    return {
      type: 'start',
      passWithNoTests,
      temporaryFolders: temporaryFoldersOf(vitest as Vitest),
    };
  } catch (error) {
    return { type: 'problem', problem: describeError(error) };
  }
}

/** @param errors Those from outside any test. Among them are those of a worker that failed to start. */
export function endAudit(errors: readonly unknown[]): RunEvent[] {
  const problems = errors
    .map((error) => String((error as Partial<Error> | undefined)?.message))
    .filter((message) => message.includes(SUPPORTED))
    .map((problem) => ({ type: 'problem', problem }) as const);
  return [...problems, { type: 'end', otherErrors: errors.length }];
}

export function fileResultOf(testModule: unknown): FileResult {
  const { moduleId, project, task } = testModule as TestModule;
  const counts = countsOf(task);
  let record = task.meta[RECORD_KEY] as FileRecord | undefined;
  // Vitest keeps every file's result until the run ends.
  delete task.meta[RECORD_KEY];
  const isWatched = project.config.runner === RUNNER && !task.meta.typecheck;
  if (!record && isWatched && counts.passed > 0)
    record = failedRecord(internalsMoved('a file ran without the audit').message);
  const isBroken = task.result?.state === 'fail' && counts.failed === 0;
  return { type: 'file', file: moduleId, ...counts, isBroken, record };
}
