import { expect } from 'vitest';
import { connect } from '../../core/src/plugin/connect';
import { openFile, useRecommendedOptions } from '../../core/src/plugin/files';
import { nameOfNative } from '../../core/src/plugin/patterns';
import { followFixtures } from './fixtures';
import { checkVersion, constructsImplementations, spying, takeLateCalls } from './internals';
import { followLifeCycle } from './life-cycle';
import './matchers';
import { takeOver, watchMocks, withRealCode } from './mocks';
import { isComparing, traits } from './traits';

/**
 * Adds the matchers, and gives the file and each of its tests a sandbox. `mockwright/vitest/setup`
 * calls it; call it yourself from a setup file of your own.
 *
 * @example
 * // vitest.setup.ts, listed in setupFiles
 * import { install } from 'mockwright/vitest';
 * install();
 */
export function install(): void;
export function install(options?: { recommended?: unknown }): void {
  checkVersion();
  const file = openFile(traits);
  if (options?.recommended === true) useRecommendedOptions();
  if (!file) return;
  takeLateCalls();
  connect({
    expect,
    helper: 'vi',
    oneLine: { min: true },
    ownMatchers: ['toHaveBeenCalledOnce'],
    readsSettledResults: true,
    keepsRecord: true,
    recordsInstanceAsResult: true,
    constructsImplementations: constructsImplementations(),
    showsQueuedAnswer: true,
    // Its doubles have a `toJSON` that returns nothing.
    peer: { comparesByValue: false, snapshot: 'undefined' },
    spying,
    nameOf: (native) => nameOfNative(native, /^(vi\.fn|Mock|spy|)$/),
    isComparing,
    takeOver,
    watchMocks,
    withRealCode,
  });
  followFixtures();
  followLifeCycle(file);
}
