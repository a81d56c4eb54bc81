// The setup runs for every test file, and the matchers need most of core. So the main entry brings
// them, and a file that uses no doubles never loads them.
import { loadMainEntry } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { shared } from '../platform/shared';
import type { MatcherLogic, MockwrightMatchers } from './types';

export type MatcherName = keyof MockwrightMatchers<void, unknown> | 'toHaveBeenCalledOnce';

export const loaded = shared('matchers', (): Partial<Record<MatcherName, MatcherLogic>> => ({}));

function lazy(name: MatcherName): MatcherLogic {
  return asLibraryCode((...args) => {
    // A file may use a matcher on a native mock, and import nothing of ours.
    if (!loaded[name]) loadMainEntry();
    return (loaded[name] as MatcherLogic)(...args);
  });
}

export const lazyMatchers: Record<MatcherName, MatcherLogic> = {
  toHaveBeenCalledOnceWith: lazy('toHaveBeenCalledOnceWith'),
  toHaveBeenCalledTimesWith: lazy('toHaveBeenCalledTimesWith'),
  toHaveBeenCalledOnlyWith: lazy('toHaveBeenCalledOnlyWith'),
  toHaveBeenCalledAtLeast: lazy('toHaveBeenCalledAtLeast'),
  toHaveBeenCalledAtMost: lazy('toHaveBeenCalledAtMost'),
  toHaveBeenCalledOnce: lazy('toHaveBeenCalledOnce'),
  toHaveMetExpectations: lazy('toHaveMetExpectations'),
  toHaveNoCalls: lazy('toHaveNoCalls'),
};
