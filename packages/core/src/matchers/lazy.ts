// The setup runs for every test file, and the matchers need most of core. So the main entry brings
// them, and a file that uses no doubles never loads them.
import { loadMainEntry } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { state } from '../platform/state';
import type { MatcherLogic, MockwrightMatchers } from './types';

export type MatcherName = keyof MockwrightMatchers<void, unknown> | 'toHaveBeenCalledOnce';

function lazy(name: MatcherName): MatcherLogic {
  return asLibraryCode((...args) => {
    // A file may use a matcher on a native mock, and import nothing of ours.
    if (!state.matchers) loadMainEntry();
    return (state.matchers?.[name] as MatcherLogic)(...args);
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
