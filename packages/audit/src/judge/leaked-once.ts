import type { CallExpression, Node } from '@babel/types';
import type { LeakedOnce } from '../record';
import { plural, type Context, type Place, type Verdict } from './finding';
import { nodesIn, type Source } from './source';
import { anchorOf, bare, callAt, calleeNameOf, isCall, isFunction } from './syntax';
import { assertionsIn, mockNamesOf, testsNamed } from './test-code';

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

/** The values that the code spells out, and the variables that it passes as they are. */
function valuesIn(nodes: readonly Node[]): string[] {
  const variables = nodes
    .map(bare)
    .flatMap((node) => (node.type === 'Identifier' ? node.name : []));
  const literals = nodes
    .flatMap((node) => nodesIn(node))
    .flatMap((node) =>
      /^(String|Numeric|Boolean)Literal$/.test(node.type) && 'value' in node
        ? `${node.value as string}`
        : [],
    );
  return [...variables, ...literals].filter((value) => value !== '' && value !== 'undefined');
}

/** Whether the test that got the answer expects a value that the answer holds. */
function isExpectedLater(source: Source, setterCall: CallExpression, laterTest: string): boolean {
  const given = valuesIn(setterCall.arguments);
  const expected = testsNamed(source, laterTest)
    .flatMap(assertionsIn)
    .flatMap(({ call }) => valuesIn(call.arguments));
  return given.some((value) =>
    expected.some((each) => (value.length > 2 ? each.includes(value) : each === value)),
  );
}

/** A leftover is an error only if a later test probably depends on it. Many are harmless for now. */
function consequenceOf(
  suspect: LeakedOnce,
  { frames: [place], suspects }: Context,
): [level: Verdict['level'], text: string] {
  const { setter, effect, laterTests, hasFailedTest } = suspect;
  if (effect === 'same-answer')
    return [
      'warning',
      'So far each call got the same answer as it would have without the leftover.',
    ];
  if (effect === 'own-answer')
    return [
      'error',
      'A test that gets a leftover in place of its own answer does not check the case that it sets up.',
    ];

  const { source } = place;
  const call = callAt(place, (each) => calleeNameOf(each) === setter);
  // A mocked class gives an instance even with no answer.
  const isClass = call && mockNamesOf(source, call).some((name) => /^[A-Z][a-z]/.test(name));
  if (effect === 'no-answer' && !isClass)
    return ['error', 'The mock has no other answer, so that test runs on the leftover.'];
  if (hasFailedTest) return ['error', 'That test failed.'];
  if (suspects.some(({ type, test }) => type === 'unused-answer' && test === laterTests[0]))
    return ['error', 'That test then never used an answer of its own.'];
  if (call && isExpectedLater(source, call, laterTests[0] ?? ''))
    return [
      'error',
      "That test expects the leftover's value, which the mock does not give otherwise.",
    ];
  return [
    'warning',
    "It took the place of the mock's usual answer. Run that test alone to see whether it depends on that.",
  ];
}

export function judgeLeakedOnce(suspect: LeakedOnce, context: Context): Verdict | undefined {
  const { frames } = context;
  const { setter, laterTests } = suspect;
  if (frames.some(isLoadingModule)) return undefined;
  // Counting calls cannot show that a rule or a `calledWith` took one ahead of the queue.
  const hasRules = ({ source }: Place): boolean =>
    /\bwhen\s*\(|\.(calledWith|whenCalledWith|withImplementation)\s*\(/.test(source.text);
  if (suspect.isInferred && frames.some(hasRules)) return undefined;

  const [next, ...others] = laterTests;
  const where = suspect.isFromHook ? "this test's beforeEach" : 'this test';
  const [level, consequence] = consequenceOf(suspect, context);
  const sentences = [
    `This ${setter} answer was set in ${where} and not used there. It answered a call in the later test "${next}".`,
    others.length > 0 && `That shifted the answers of ${plural(others.length, 'more test')}.`,
    consequence,
  ];
  return {
    kind: 'leaked-once',
    level,
    message: sentences.filter(Boolean).join(' '),
    fix: 'Remove the answer, or make the test reach the call. To drop leftovers, call mockReset() on the mock in beforeEach: clearing keeps them.',
    laterTests,
  };
}
