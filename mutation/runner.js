// A test runner for Stryker, that treats each file as one test. Stryker's own runner for Vitest runs
// tests one by one, which breaks concurrent tests and misses a failure in a hook.
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { PARTS } from './parts.js';
import { openSuite } from './suite.js';

class FileRunner {
  static inject = [];
  #suites = [];
  #files = [];
  #times = new Map();
  /** For each source file, the test files that killed its mutants, with the most recent last. */
  #killers = new Map();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    const root = process.cwd();
    // Messages give paths from the working folder, and `npm run suite` works in this one.
    process.chdir('conformance');
    for (const part of PARTS) this.#suites.push(await openSuite(root, part));
    const wanted = new RegExp(process.env.TESTS ?? '');
    this.#files = this.#suites.flatMap(({ files }) => files).filter(({ id }) => wanted.test(id));
  }

  async dryRun() {
    const [tests, mutantCoverage] = [[], { static: {}, perTest: {} }];
    for (const { id, path, run } of this.#files) {
      const { time, failure, hits } = await run({ countsHits: true });
      tests.push({
        id,
        name: id,
        fileName: path,
        startPosition: { line: 0, column: 0 },
        timeSpentMs: time,
        status: failure ? TestStatus.Failed : TestStatus.Success,
        failureMessage: failure,
      });
      Object.assign(mutantCoverage.static, hits?.loading);
      mutantCoverage.perTest[id] = hits?.running ?? {};
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  async mutantRun({ activeMutant, mutantActivation, hitLimit, testFilter }) {
    // A static mutant is in code that runs as the library loads, so it needs threads of its own.
    const isStatic = mutantActivation === 'static';
    for (const suite of this.#suites) await (isStatic ? suite.restart() : suite.restartIfOld());
    try {
      return await this.#tryToKill(
        { mutant: activeMutant.id, isStatic, hitLimit },
        activeMutant.fileName,
        this.#files.filter(({ id }) => testFilter?.includes(id) ?? true),
      );
    } finally {
      if (isStatic) for (const suite of this.#suites) await suite.restart();
    }
  }

  async #tryToKill(mutation, source, files) {
    const killers = this.#killers.get(source) ?? [];
    files.sort(
      (a, b) =>
        killers.lastIndexOf(b) - killers.lastIndexOf(a) ||
        (this.#times.get(a) ?? 0) - (this.#times.get(b) ?? 0),
    );
    for (const [index, file] of files.entries()) {
      const failureMessage = await this.#failureFrom(mutation, file);
      if (!failureMessage) continue;
      this.#killers.set(source, [...killers, file]);
      const killedBy = [file.id];
      return { status: MutantRunStatus.Killed, killedBy, failureMessage, nrOfTests: index + 1 };
    }
    return { status: MutantRunStatus.Survived, nrOfTests: files.length };
  }

  /** Mutants share a thread, so a failure counts only if the file then passes with no mutant. */
  async #failureFrom(mutation, file) {
    const { time, failure } = await file.run(mutation);
    if (!failure) return void this.#times.set(file, time);
    if (!mutation.isStatic && !(await file.run()).failure) return failure;

    await file.restart();
    const again = mutation.isStatic ? failure : (await file.run(mutation)).failure;
    if (!again) return undefined;
    await file.restart();
    const control = await file.run();
    if (control.failure) throw new Error(`With no mutant, ${control.failure}`);
    return again;
  }

  async dispose() {
    for (const suite of this.#suites) await suite.close();
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'files', FileRunner)];
