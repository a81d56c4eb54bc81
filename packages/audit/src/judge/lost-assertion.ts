import { stripVTControlCharacters } from 'node:util';
import type { Node } from '@babel/types';
import type { SwallowedFailure } from '../record';
import type { Context, Place, Verdict } from './finding';
import { nodesIn } from './source';
import { bare, callAt, contains, functionAround, isConditional } from './syntax';
import {
  assertionOf,
  assertionsIn,
  isMeantToBeUnused,
  stubOf,
  testAround,
  testsNamed,
  type Assertion,
} from './test-code';

/** Whether the assertion is there to fail if it is reached, such as `expect(error).toBeUndefined()`. */
function isTripwire({ call, subject, matcher, isNegated }: Assertion): boolean {
  if (isNegated || subject.type.endsWith('Literal')) return true;
  const expected = call.arguments[0] && bare(call.arguments[0]);
  const expectsNothing =
    expected?.type === 'NullLiteral' ||
    (expected?.type === 'Identifier' && expected.name === 'undefined') ||
    ((expected?.type === 'BooleanLiteral' || expected?.type === 'NumericLiteral') &&
      !expected.value);
  return expectsNothing || /^toBe(Undefined|Null|Falsy)$/.test(matcher);
}

export function judgeUncalledImplementation(context: Context): Verdict | undefined {
  const stub = stubOf(context);
  if (!stub?.implementation || isMeantToBeUnused(stub)) return undefined;
  const { source, implementation } = stub;
  const lost = assertionsIn(implementation).find(
    (assertion) => !isTripwire(assertion) && !isConditional(source, assertion.call, implementation),
  );
  if (!lost) return undefined;
  return {
    kind: 'lost-assertion',
    level: 'error',
    node: lost.start,
    message:
      "This assertion never ran, because nothing called the mock's implementation that holds it. The test passed without it.",
    fix: "Make the test reach the call, then assert on it afterwards with toHaveBeenCalledWith() or the mock's mock.calls.",
    needsEveryRun: true,
  };
}

function mentions(node: Node, message: string): boolean {
  if (node.type === 'Identifier') return /AssertionError$|^matcherResult$/.test(node.name);
  if (node.type === 'StringLiteral')
    return (
      node.value.endsWith('AssertionError') ||
      (node.value.length > 3 && message.includes(node.value))
    );
  if (node.type !== 'RegExpLiteral') return false;
  try {
    return new RegExp(node.pattern, node.flags).test(message);
  } catch {
    return false;
  }
}

/** Whether the test goes on to check the failure itself, as a test of a custom matcher or a retry does. */
function expectsFailure(
  { source }: Place,
  failed: Assertion,
  test: string,
  message: string,
): boolean {
  const scope =
    testAround(source, failed.call) ??
    testsNamed(source, test)[0] ??
    source.syntax?.program ??
    failed.call;
  const implementation = functionAround(source, failed.call) ?? failed.call;
  return assertionsIn(scope).some(({ call, matcher, isNegated }) => {
    if (isNegated || contains(implementation, call)) return false;
    if (/^toThrow\w+Snapshot$/.test(matcher)) return true;
    // Such as `expect(true).toBe(false)`, which then serves only to throw.
    if (failed.subject.type.endsWith('Literal') && /^toThrow/.test(matcher)) return true;
    const checksError =
      /^toThrow/.test(matcher) || /err|message|reason|\be\b/i.test(source.textOf(call.callee));
    return (
      checksError &&
      call.arguments.flatMap((each) => nodesIn(each)).some((node) => mentions(node, message))
    );
  });
}

export function judgeSwallowedFailure(
  suspect: SwallowedFailure,
  { frames }: Context,
): Verdict | undefined {
  const message = stripVTControlCharacters(suspect.error);
  const [place] = frames;
  const call = callAt(place, (each) => assertionOf(each) !== undefined);
  const failed = call && assertionOf(call);
  if (!failed || expectsFailure(place, failed, suspect.test, message)) return undefined;

  const summary = message
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, 3)
    .join(' ')
    .slice(0, 200);
  return {
    kind: 'lost-assertion',
    level: 'error',
    message: `This assertion failed inside a mock's implementation, but its error was swallowed and the test passed. The error: ${summary}`,
    fix: "Move the assertion after the call, using toHaveBeenCalledWith() or the mock's mock.calls, then fix what it finds.",
  };
}
