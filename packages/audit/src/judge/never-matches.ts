import type { TooFewArguments } from '../record';
import { plural, type Context, type Verdict } from './finding';
import { nodesIn, type Source } from './source';
import { callAt, calleeNameOf, isCall, linksOf, namesOf } from './syntax';
import { assertionOf, assertionsIn, isSingleTest, testAround, type Assertion } from './test-code';

const WITH_ARGUMENTS = /[cC]alled\w*With$/;

function argumentCountOf({ call, matcher }: Assertion): number {
  return call.arguments.length - (/nth/i.test(matcher) ? 1 : 0);
}

/** Whether some test, even one that did not run, expects a call that is as short of a mock of that name. */
function expectsShortCall(source: Source, negated: Assertion, given: number): boolean {
  const name = namesOf(negated.subject).at(-1);
  return assertionsIn(source.syntax?.program ?? negated.call).some(
    (other) =>
      !other.isNegated &&
      WITH_ARGUMENTS.test(other.matcher) &&
      namesOf(other.subject).at(-1) === name &&
      other.call.arguments.every(({ type }) => type !== 'SpreadElement') &&
      argumentCountOf(other) <= given,
  );
}

/** Whether the mock is made in the body of one test, so that no other test can call it. */
function isLocalMock(source: Source, { call, subject }: Assertion): boolean {
  const test = testAround(source, call);
  if (!test || !isSingleTest(source, test)) return false;
  const [name] = namesOf(subject);
  return nodesIn(test).some((node) => {
    if (node.type !== 'VariableDeclarator' || !node.init || namesOf(node.id)[0] !== name)
      return false;
    const maker = linksOf(node.init).filter(isCall).at(-1);
    return maker !== undefined && /^(fn|mock|stub|mockFn|mockDeep)$/.test(calleeNameOf(maker));
  });
}

export function judgeTooFewArguments(
  suspect: TooFewArguments,
  context: Context,
): Verdict | undefined {
  const { given, fewest, hasLongerMatch } = suspect;
  const [place] = context.frames;
  const { source } = place;
  const call = callAt(place, (each) => WITH_ARGUMENTS.test(calleeNameOf(each)));
  const assertion = call && assertionOf(call);
  // In a shared helper, the assertion may be right for the other files that use it.
  if (!assertion?.isNegated || source.file !== context.testFile) return undefined;
  const isLocal = isLocalMock(source, assertion);
  if ((!context.isWhole && !isLocal) || expectsShortCall(source, assertion, given))
    return undefined;

  // Otherwise the code may have a shorter call that no test reaches, as a logger or an emitter often has.
  const isCertain = hasLongerMatch && (suspect.sawAllCalls || isLocal);
  const calls = `every call of the mock ${isLocal ? 'in this test' : 'in this file'} has at least ${fewest}`;
  const consequence = isCertain
    ? 'So it matches none of them, and cannot fail.'
    : 'So it cannot fail, unless the code also has a shorter call that these tests never reach.';
  return {
    kind: 'never-matches',
    level: isCertain ? 'error' : 'warning',
    node: assertion.call,
    message: `This assertion names ${plural(given, 'argument')}, but ${calls}. ${consequence}`,
    fix:
      given === 0
        ? 'To say that there was no call at all, write not.toHaveBeenCalled().'
        : 'Name every argument, with expect.anything() for those that do not matter, or write not.toHaveBeenCalled().',
    needsEveryRun: true,
  };
}
