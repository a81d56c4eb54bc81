// Jest runs no hooks for a concurrent test, so its body is all that there is.

import { UsageError } from '../../core/src/failures/errors';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { closeTest, noteOn, openTest, runInTest } from '../../core/src/plugin/tests';
import { runThen } from '../../core/src/sandbox/life-cycle';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import { outcomeOf, type Blocks } from './blocks';
import { countAsAssertion, fullName, type Test } from './internals';

export function isGenerator(value: unknown): value is Generator {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function refuseGenerator(result: unknown): unknown {
  if (!isGenerator(result)) return result;
  throw new UsageError(
    'A concurrent test cannot be a generator function, which has no async context. Make it an async function.',
  );
}

export class ConcurrentTests {
  private readonly sandboxes = new Map<Test, Sandbox>();
  /** Reports and notes on tests that failed anyway. Jest 29 skips a test that has an error early. */
  private readonly heldBack = new Map<Test, unknown[]>();

  constructor(private readonly blocks: Blocks) {}

  /** To be called when Jest is done with a test. Returns its sandbox if that is still open. */
  finish(test: Test): Sandbox | undefined {
    const sandbox = this.sandboxes.get(test);
    if (!test.failing) test.errors.push(...(this.heldBack.get(test) ?? []));
    this.heldBack.delete(test);
    this.sandboxes.delete(test);
    if (sandbox?.hasCounts) countAsAssertion();
    return sandbox?.open ? sandbox : undefined;
  }

  run(test: Test, body: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const thrown: unknown[] = [];
    const sandbox = openTest(
      fullName(test),
      true,
      () => outcomeOf([...test.errors, ...thrown]),
      this.blocks.enter(test.parent),
    );
    this.sandboxes.set(test, sandbox);

    // After a timeout this attempt is closed already, and a retry may be running.
    const passed = (): void => {
      const report = closeTest(sandbox, false);
      if (report) throw report;
    };
    const failed = (error: unknown): unknown => {
      if (!sandbox.open) return error;
      thrown.push([error]);
      const note = noteOn(sandbox);
      this.heldBack.set(test, [closeTest(sandbox, false), note].filter(Boolean));
      return error;
    };

    const [done] = args;
    if (typeof done !== 'function')
      return runThen(() => refuseGenerator(runInTest(sandbox, body)), passed, failed);
    const finish = (error?: unknown): unknown =>
      (done as AnyFunction)(error ? failed(error) : closeTest(sandbox, false));
    // The lines after a call to `done` are still the test's.
    const finishSoon = (error?: unknown): void => void Promise.resolve(error).then(finish);
    return runThen(
      () => runInTest(sandbox, () => body(finishSoon)),
      () => {},
      failed,
    );
  }
}

methodsAsLibraryCode(ConcurrentTests.prototype);
