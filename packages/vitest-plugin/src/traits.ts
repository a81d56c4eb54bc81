import { expect } from 'vitest';
import type { RunnerTraits } from '../../core/src/host/host';
import { hasAsyncContext } from '../../core/src/platform';
import type { Caller } from '../../core/src/platform/trace';
import { packageFiles } from '../../core/src/plugin/patterns';
import { blockOf } from './blocks';
import { reportUnhandled, suiteBeingCollected } from './internals';
import { servedFiles } from './served';

const RUNNER_PACKAGES = packageFiles(
  'vitest',
  '@vitest/[\\w-]+',
  'vite(-node)?',
  'chai',
  'loupe',
  'tinypool',
  'tinyspy',
);
const RUNNER_FILES = hasAsyncContext
  ? RUNNER_PACKAGES
  : new RegExp([RUNNER_PACKAGES.source, ...servedFiles()].join('|'));
const MOCK_FILES = packageFiles('@vitest/spy', 'tinyspy');

export const traits: RunnerTraits = {
  runnerFiles: RUNNER_FILES,
  // Vitest bundles its fake timers, and from version 5 on its mocks, so only their names show.
  isRelay: ({ file, name }) =>
    MOCK_FILES.test(file) ||
    (RUNNER_FILES.test(file) && /^(callTimer|runJobs|spyOn|Mock)$/.test(name)),
  isThrowMatcher: (callers) =>
    /^(assertThrows,|getError,|,,methodWrapper)/.test(callers.map(({ name }) => name).join()),
  testPath: () => expect.getState().testPath,
  blockBeingDeclared: () => blockOf(suiteBeingCollected()),
  failRun: reportUnhandled,
};

/** `toHaveReturnedWith` and Chai's `deep.equal` pass no equality testers. */
export function isComparing(callers: readonly Caller[]): boolean {
  const [nearest, next] = callers;
  const isEquality = (caller?: Caller): boolean =>
    /^(eq|extensiveDeepEqual)$/.test(caller?.name ?? '');
  return RUNNER_FILES.test(nearest?.file ?? '') && (isEquality(nearest) || isEquality(next));
}
