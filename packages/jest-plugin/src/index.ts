import { expect } from '@jest/globals';
import { connect } from '../../core/src/plugin/connect';
import { openFile } from '../../core/src/plugin/files';
import { nameOfNative } from '../../core/src/plugin/patterns';
import { checkVersion, circusState, unmockLibrary } from './internals';
import { followLifeCycle } from './life-cycle';
import './matchers';
import { takeOver, watchMocks, withRealCode } from './mocks';
import { traits } from './traits';

/**
 * Adds the matchers, and gives the file and each of its tests a sandbox. `mockwright/jest/setup`
 * calls it; call it yourself from a setup file of your own.
 *
 * @example
 * // jest.setup.ts, listed in setupFilesAfterEnv
 * import { install } from 'mockwright/jest';
 * install();
 */
export function install(): void {
  checkVersion();
  const state = circusState();
  unmockLibrary();
  const file = openFile(traits);
  if (!file) return;
  connect({
    expect,
    helper: 'jest',
    ownMatchers: [],
    readsSettledResults: false,
    keepsRecord: false,
    recordsInstanceAsResult: false,
    constructsImplementations: false,
    showsQueuedAnswer: false,
    peer: { comparesByValue: true },
    nameOf: (native) => nameOfNative(native, /^(jest\.fn|mockConstructor|)$/),
    takeOver,
    watchMocks,
    withRealCode,
  });
  followLifeCycle(state, file);
}
