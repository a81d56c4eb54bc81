import { expect, jest } from '@jest/globals';
import { connect, openFile } from '@mockwright/core/plugin';
import { circusState, pin } from './internals';
import { followLifeCycle } from './life-cycle';
import './matchers';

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
  const state = circusState();
  const file = openFile(expect.getState().testPath);
  if (!file) return;
  connect({
    expect,
    helper: 'jest',
    makeNativeMock: () => jest.fn(),
    ownMatchers: [],
    readsSettledResults: false,
    runnerFiles:
      /[\\/]node_modules[\\/](jest(-[\w-]+)?|@jest[\\/][\w-]+|expect|pretty-format|source-map(-support)?|@jridgewell[\\/][\w-]+|stack-utils)[\\/](?!.*node_modules)/,
    loaderFiles:
      /[\\/]node_modules[\\/](jest-runtime|jest-resolve|@jest[\\/]transform|source-map-support)[\\/](?!.*node_modules)/,
    pin,
  });
  followLifeCycle(state, file);
}
