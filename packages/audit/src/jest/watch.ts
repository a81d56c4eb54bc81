// Connects one file's Jest environment to a watcher.
import { join } from 'node:path';
import { internalsMoved } from '../errors';
import { dataProperty, type AnyFunction } from '../watch/built-ins';
import { CALL_MATCHERS, callMatcherPassed } from '../watch/call-matchers';
import { isNothing } from '../watch/compare';
import { watchDropIns } from '../watch/drop-ins';
import type { FileWatcher } from '../watch/file-watcher';
import { checkSetters, isNative } from '../watch/mock-methods';
import type { Mock } from '../watch/model';
import { NativeMocks } from '../watch/native-mocks';
import { callUnseen } from '../watch/stacks';
import {
  assertionCount,
  beforeNextCall,
  loadedExports,
  onMockMade,
  onMockUsed,
  probeMocker,
  wrapMatchers,
  wrapMocker,
  type Block,
  type Circus,
  type CircusEvent,
  type CircusState,
  type Environment,
  type Matcher,
  type Runtime,
  type Test,
} from './internals';

const EXTENDED = ['../extended.cjs', '../extended.js'].map((path) => join(__dirname, path));

export interface JestFile {
  readonly circus: Circus;
  readonly environment: Environment;
  readonly runtime: Runtime;
  readonly testPath: string;
}

/** Tries the ways into Jest's mocks on a mocker that no test uses. */
export function checkMocker(environment: Environment): void {
  const probe = probeMocker(environment);
  const heard = new Set<string>();
  onMockMade(probe, () => heard.add('made'));
  const mock = probe.moduleMocker?.fn?.() as Mock;
  onMockUsed(probe, () => heard.add('used'));
  mock();
  if (heard.size < 2) throw internalsMoved('its mock functions cannot be watched');
  checkSetters(mock);
}

function watchMocks(watcher: FileWatcher, environment: Environment): void {
  const mocks = new NativeMocks(false);
  mocks.startFile(watcher);
  // `setupFiles` have run already. Any other mock of theirs is added when it is first used.
  for (const key of Object.keys(environment.global)) {
    const value = dataProperty(environment.global, key);
    if (isNative(value)) mocks.add(value);
  }
  wrapMocker(environment, 'fn', (fn) => mocks.wrapFn(fn));
  wrapMocker(environment, 'spyOn', (spyOn) => mocks.wrapSpyOn(spyOn));
  onMockMade(environment, (mock) => mocks.add(mock, { name: mock.name }));
  onMockUsed(environment, (mock) => mocks.used(mock));
  for (const name of ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks']) {
    wrapMocker(environment, name, (clear) => mocks.wrapClearAll(clear, name === 'clearAllMocks'));
  }
}

function watchMatcher(watcher: FileWatcher, name: string, matcher: Matcher): Matcher | undefined {
  // These run the test's code or read the stack, where a wrapper would show.
  if (/Throw|Snapshot/.test(name)) return undefined;
  return function callee(received, ...args): unknown {
    const result = callUnseen(matcher as AnyFunction, this, [received, ...args]);
    const isNegated = this.isNot === true;
    watcher.guard(() => {
      if ((result as { pass?: boolean }).pass === isNegated) return;
      if (isNegated || isNothing(received)) watcher.countAssertions('absenceAssertions', 1);
      if (CALL_MATCHERS.has(name))
        callMatcherPassed(watcher, {
          name,
          received,
          args,
          isNegated,
          callee: callee as AnyFunction,
        });
    });
    return result;
  };
}

function nameOf({ name, parent }: Test | Block): string {
  return parent?.parent ? `${nameOf(parent)} > ${name}` : name;
}

function testsIn(block: Block): Test[] {
  return block.children.flatMap((child) => ('children' in child ? testsIn(child) : child));
}

function eventHandler(
  watcher: FileWatcher,
  { circus, environment, runtime, testPath }: JestFile,
): (event: CircusEvent, state: CircusState) => void {
  /** The concurrent tests that have started with the file and may still be running. */
  let early = new Set<Test>();
  let assertionsBefore = 0;

  return ({ name, test, hook, error }, state) => {
    if (name === 'run_start') {
      if (circus.startsConcurrentTestsEarly)
        early = new Set(testsIn(state.rootDescribeBlock).filter(({ concurrent }) => concurrent));
      wrapMatchers(environment, (matcherName, matcher) =>
        watchMatcher(watcher, matcherName, matcher),
      );
      for (const extended of loadedExports(runtime, testPath, EXTENDED))
        watchDropIns(extended, () => watcher);
    }
    if ((name === 'hook_start' || name === 'test_fn_start') && watcher.isTrackingWork)
      beforeNextCall(hook ?? test ?? {}, () => watcher.beforeTestCode());
    if (typeof error === 'string' && error.startsWith('Exceeded timeout'))
      watcher.stop('after-timeout');
    if (!test) return;

    switch (name) {
      case 'test_start':
        return watcher.startTest(test, nameOf(test), test.concurrent === true || early.size > 0);
      case 'test_fn_start':
        assertionsBefore = assertionCount(environment);
        return watcher.setPhase(test, 'body');
      case 'test_fn_success':
      case 'test_fn_failure':
        watcher.countAssertions('assertions', assertionCount(environment) - assertionsBefore);
        return watcher.setPhase(test, 'after');
      case 'test_todo':
      case 'test_skip':
        early.delete(test);
        return watcher.endTest(test, 'skipped');
      case 'test_done':
        early.delete(test);
        return watcher.endTest(test, test.errors.length > 0 || test.failing ? 'failed' : 'passed');
    }
  };
}

export function watchFile(watcher: FileWatcher, file: JestFile): void {
  const { environment } = file;
  watchMocks(watcher, environment);
  const handle = eventHandler(watcher, file);
  const theirs = environment.handleTestEvent?.bind(environment);
  environment.handleTestEvent = (event, state): unknown => {
    try {
      handle(event, state);
    } catch (error) {
      watcher.fail(error);
    }
    return theirs?.(event, state);
  };
}
