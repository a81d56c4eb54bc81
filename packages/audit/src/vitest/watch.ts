// Connects Vitest's mocks and assertions to the watcher of the file that is running. A worker may run
// many files, so all of this is done once, and the watcher is swapped.
import type { AnyFunction } from '../watch/built-ins';
import { CALL_MATCHERS, callMatcherPassed } from '../watch/call-matchers';
import { isNothing } from '../watch/compare';
import { watchDropIns } from '../watch/drop-ins';
import type { FileWatcher } from '../watch/file-watcher';
import { checkSetters } from '../watch/mock-methods';
import type { Mock } from '../watch/model';
import { NativeMocks } from '../watch/native-mocks';
import { callUnseen, removeOwnFrames } from '../watch/stacks';
import {
  api,
  assertionState,
  loadedExports,
  onExpect,
  wrapAssertion,
  wrapAutomocker,
} from './internals';

const mocks = new NativeMocks(true);
let isInstalled = false;

function watchMatcher(name: string, matcher: AnyFunction): AnyFunction {
  return function callee(this: unknown, ...args: unknown[]): unknown {
    const { received, isNegated, softTest } = assertionState(this);
    const errorsBefore = softTest?.result?.errors?.length ?? 0;
    const result = callUnseen(matcher, this, args);
    const softError = softTest?.result?.errors?.[errorsBefore];
    const { watcher } = mocks;
    if (softError) removeOwnFrames(softError);
    else
      watcher?.guard(() => callMatcherPassed(watcher, { name, received, args, isNegated, callee }));
    return result;
  };
}

function countAssertion(received: unknown, isNot: boolean): void {
  const { watcher } = mocks;
  watcher?.guard(() => {
    if (!isNot) watcher.countAssertions('assertions', 1);
    // An assertion about an empty value is counted at `expect`, so its `not` adds nothing.
    if (isNot !== isNothing(received)) watcher.countAssertions('absenceAssertions', 1);
  });
}

function install(): void {
  const { vi } = api();
  const { fn, spyOn, clearAllMocks } = vi;
  checkSetters(fn() as Mock);
  for (const name of CALL_MATCHERS.keys())
    wrapAssertion(name, (matcher) => watchMatcher(name, matcher));
  onExpect(countAssertion);
  vi.fn = mocks.wrapFn(fn);
  vi.spyOn = mocks.wrapSpyOn(spyOn);
  vi.clearAllMocks = mocks.wrapClearAll(clearAllMocks, true);
}

/** Call before the file's setup files are loaded. */
export function watchFile(watcher: FileWatcher): void {
  mocks.startFile(watcher);
  if (!isInstalled) install();
  isInstalled = true;
  wrapAutomocker((make, isSpyOn) => {
    if (isSpyOn) return mocks.wrapSpyOn(make);
    return (...args): unknown => {
      const mock = make(...args) as Mock;
      mocks.add(mock, { name: mock.name });
      return mock;
    };
  });
}

/** Call once the file is loaded. */
export function watchLoadedModules(): void {
  for (const extended of loadedExports(/[\\/]dist[\\/]extended\.c?js$/))
    watchDropIns(extended, () => mocks.watcher);
}
