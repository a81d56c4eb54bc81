import { connect, openFile } from '@mockwright/core/plugin';
import { expect, vi } from 'vitest';
import { codeBehind } from './internals';
import { followLifeCycle } from './life-cycle';
import './matchers';

/**
 * Adds the matchers, and gives the file and each of its tests a sandbox. `mockwright/vitest/setup`
 * calls it; call it yourself from a setup file of your own.
 *
 * @example
 * // vitest.setup.ts, listed in setupFiles
 * import { install } from 'mockwright/vitest';
 * install();
 */
export function install(): void {
  const file = openFile(expect.getState().testPath);
  if (!file) return;
  connect({
    expect,
    helper: 'vi',
    makeNativeMock: () => vi.fn(),
    oneLine: { min: true },
    ownMatchers: ['toHaveBeenCalledOnce'],
    readsSettledResults: true,
    runnerFiles:
      /[\\/]node_modules[\\/](vitest|@vitest[\\/][\w-]+|vite(-node)?|chai|loupe|tinypool|tinyspy)[\\/](?!.*node_modules)/,
    loaderFiles: /[\\/]node_modules[\\/](vite|vite-node)[\\/](?!.*node_modules)/,
    codeBehind,
  });
  followLifeCycle(file);
}
