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

function install(vitest: Vitest): RunEvent {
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
  const passWithNoTests = vitest.config.passWithNoTests === true;
  return { type: 'start', passWithNoTests, temporaryFolders: temporaryFoldersOf(vitest) };
}

/** Returns the event with which each run starts. */
export function startAudit(vitest: unknown): RunEvent {
  try {
    return install(vitest as Vitest);
  } catch (error) {
    return { type: 'problem', problem: describeError(error) };
  }
}

function fileResultOf({ moduleId, project, task }: TestModule): FileResult {
  const counts = countsOf(task);
  let record = task.meta[RECORD_KEY] as FileRecord | undefined;
  // Vitest keeps every file's result until the run ends.
  delete task.meta[RECORD_KEY];
  const isFinished = task.result?.state === 'pass' || task.result?.state === 'fail';
  const isWatched = project.config.runner === RUNNER && !task.meta.typecheck;
  if (!record && isWatched && isFinished && counts.passed > 0)
    record = failedRecord(internalsMoved('a file ran without the audit').message);
  const isBroken = isFinished
    ? task.result.state === 'fail' && counts.failed === 0
    : counts.passed > 0;
  return { type: 'file', file: moduleId, ...counts, isBroken, record };
}

/** Passes on the events of one run. */
export class RunEvents {
  private readonly reported = new WeakSet<object>();

  constructor(private readonly emit: (event: RunEvent) => void) {}

  fileEnded(testModule: object): void {
    if (this.reported.has(testModule)) return;
    this.reported.add(testModule);
    this.emit(fileResultOf(testModule as TestModule));
  }

  /** @param errors Those from outside any test. Among them are those of a worker that failed to start. */
  runEnded(testModules: readonly object[], errors: readonly unknown[]): void {
    // Vitest has not reported a file whose worker crashed, nor in version 3 one that failed to load.
    for (const testModule of testModules) this.fileEnded(testModule);
    for (const error of errors) {
      const problem = String((error as Partial<Error> | undefined)?.message);
      if (problem.includes(SUPPORTED)) this.emit({ type: 'problem', problem });
    }
    this.emit({ type: 'end', otherErrors: errors.length });
  }
}
