import { packageFiles, type Caller, type RunnerTraits } from '@mockwright/core/plugin';
import { expect } from 'vitest';
import { reportUnhandled } from './internals';

const RUNNER_PACKAGES = packageFiles(
  'vitest',
  '@vitest/[\\w-]+',
  'vite(-node)?',
  'chai',
  'loupe',
  'tinypool',
  'tinyspy',
);
// In a browser, Vitest serves its client from paths of its own, and Vite pre-bundles some of its
// dependencies under names such as `vitest___@vitest_expect___chai.js`.
const SERVED_FILES =
  /\/(__vitest(_browser)?__\/|@vite\/|@id\/(__x00__)?@?vitest[/:]|deps\/(vitest|@vitest_[\w-]+)(_[^/]*)?\.js)/;
const RUNNER_FILES = new RegExp(`${RUNNER_PACKAGES.source}|${SERVED_FILES.source}`);
const MOCK_FILES = packageFiles('@vitest/spy', 'tinyspy');

export const traits: RunnerTraits = {
  runnerFiles: RUNNER_FILES,
  // Vitest bundles its fake timers, and from version 5 on its mocks, so only their names show.
  isRelay: ({ file, name }) =>
    MOCK_FILES.test(file) ||
    (RUNNER_FILES.test(file) && /^(callTimer|runJobs|spyOn|Mock)$/.test(name)),
  isAssertionError: (error) =>
    ((error as Error).name === 'AssertionError' && !('code' in error)) ||
    error.constructor.name === 'JestExtendError',
  testPath: () => expect.getState().testPath,
  failRun: reportUnhandled,
};

/** `toHaveReturnedWith` and Chai's `deep.equal` pass no equality testers. */
export function isComparing(callers: readonly Caller[]): boolean {
  const [nearest, next] = callers;
  const isEquality = (caller?: Caller): boolean =>
    /^(eq|extensiveDeepEqual)$/.test(caller?.name ?? '');
  return RUNNER_FILES.test(nearest?.file ?? '') && (isEquality(nearest) || isEquality(next));
}
