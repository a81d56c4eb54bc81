import type { LeakedOnce } from '../record';
import { plural, type Context, type Place, type Verdict } from './finding';
import { anchorOf, callAt, calleeNameOf, isCall, isFunction } from './syntax';

/** A module, or a factory that mocks one, is run by whichever test imports it first, for all of them. */
function isLoadingModule(place: Place): boolean {
  // Only at the exact column, since the frames of a compiler's helpers have no source, and land anywhere.
  const call = callAt(place, (each) =>
    [each, anchorOf(each)].some(({ loc }) => loc?.start.column === place.column - 1),
  );
  if (!call) return false;
  const ancestors = place.source.ancestorsOf(call);
  const functions = ancestors.filter(isFunction);
  const [outer] = functions[0] ? place.source.ancestorsOf(functions[0]) : [];
  return (
    functions.length === 0 ||
    (isCall(outer) && /^(mock|unstable_mockModule)$/.test(calleeNameOf(outer)))
  );
}

export function judgeLeakedOnce(suspect: LeakedOnce, { frames }: Context): Verdict | undefined {
  const { setter, laterTests, changesAnswer } = suspect;
  if (frames.some(isLoadingModule)) return undefined;
  // Counting calls cannot show that a rule or a `calledWith` took one ahead of the queue.
  const hasRules = ({ source }: Place): boolean =>
    /\bwhen\s*\(|\.(calledWith|whenCalledWith|withImplementation)\s*\(/.test(source.text);
  if (suspect.isInferred && frames.some(hasRules)) return undefined;

  const [next, ...others] = laterTests;
  const where = suspect.isFromHook ? "this test's beforeEach" : 'this test';
  const sentences = [
    `This ${setter} answer was set in ${where} and not used there. It answered a call in the later test "${next}".`,
    others.length > 0 && `That shifted the answers of ${plural(others.length, 'more test')}.`,
    changesAnswer
      ? 'A test that gets a leftover answer does not check the case that it sets up.'
      : 'So far each call got the same answer as it would have without the leftover.',
  ];
  return {
    kind: 'leaked-once',
    level: changesAnswer ? 'error' : 'warning',
    message: sentences.filter(Boolean).join(' '),
    fix: 'Remove the answer, or make the test reach the call. To drop leftovers, call mockReset() on the mock in beforeEach: clearing keeps them.',
    laterTests,
  };
}
