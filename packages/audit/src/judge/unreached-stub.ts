import type { CallExpression, Node } from '@babel/types';
import type { UnusedAnswer } from '../record';
import type { Context, Verdict } from './finding';
import { nodesIn, type Source } from './source';
import { bare, calleeNameOf, callsIn, functionAround, isCall, isConditional } from './syntax';
import { assertionsIn, isMeantToBeUnused, stubOf, type Stub } from './test-code';

function isError({ source, setter, implementation }: Stub): boolean {
  if (!implementation) return /Rejected|Throw/.test(setter);
  const own = nodesIn(implementation).filter(
    (node) => functionAround(source, node) === implementation,
  );
  const isFailure = (node: Node): boolean =>
    node.type === 'ThrowStatement' || (isCall(node) && calleeNameOf(node) === 'reject');
  // A function that answers some calls and throws for the rest is not there for its error.
  const answers = own.some(
    (node) => node.type === 'ReturnStatement' && !nodesIn(node).some(isFailure),
  );
  return (
    !answers && own.some((node) => isFailure(node) && !isConditional(source, node, implementation))
  );
}

/** The source of a call's first argument, without white space. */
function givenTextOf(source: Source, { arguments: [given] }: CallExpression): string {
  return given ? source.textOf(bare(given)).replace(/\s+/g, '') : '';
}

/** Whether it gives no value, and so only keeps the real code from running. */
function isSilencer({ source, call }: Stub): boolean {
  const text = givenTextOf(source, call);
  return /^((async)?\(.*\)=>)?(|undefined|null|\{\}|Promise\.resolve\(\)|noop|(jest|vi)\.fn\(\))$/.test(
    text,
  );
}

const NOTHING = /^((async)?\(\)=>)?(false|null|undefined|\[\]|''|"")$/;

/** Whether another of the test's answers turns something off, so that returning early is its very case. */
function turnsSomethingOff({ source, call, test }: Stub): boolean {
  return callsIn(test).some(
    (other) =>
      other !== call &&
      /^mock(ReturnValue|ResolvedValue|Implementation)/.test(calleeNameOf(other)) &&
      NOTHING.test(givenTextOf(source, other)) &&
      !NOTHING.test(givenTextOf(source, call)),
  );
}

/** Whether the test checks something in a way that was not counted, or was counted as an absence. */
function assertsPresence({ source, test }: Stub): boolean {
  if (/\b(assert|verify|when)\b\s*[.(]|\.should\b/.test(source.textOf(test))) return true;
  return assertionsIn(test).some(
    ({ call, matcher, isNegated }) =>
      isNegated &&
      (/^(toBe(Null|Undefined|Falsy)|toThrow\w*)$/.test(matcher) ||
        (/^to(Be|Equal|StrictEqual|HaveLength)$/.test(matcher) &&
          (NOTHING.test(givenTextOf(source, call)) || givenTextOf(source, call) === '0'))),
  );
}

export function judgeUnusedAnswer(suspect: UnusedAnswer, context: Context): Verdict | undefined {
  const stub = stubOf(context);
  if (!stub || isMeantToBeUnused(stub)) return undefined;
  const { source, call, test } = stub;
  // The members of an object literal are there to complete its type, and a nested stub is for a later step.
  const isOwnStep =
    source.ancestorsOf(call).find((node) => node === test || /Object|Function/.test(node.type)) ===
    test;
  if (!isOwnStep) return undefined;

  const verdict = {
    kind: 'unreached-stub',
    level: 'warning',
    node: call,
    needsEveryRun: true,
  } as const;
  if (isError(stub)) {
    return {
      ...verdict,
      message:
        'This error was never thrown, so the test passes without reaching the code that handles it.',
      fix: 'Make the test reach the call, and assert that the mock was called. If it must not be called, assert that instead.',
    };
  }
  if (!suspect.assertsOnlyAbsence || assertsPresence(stub)) return undefined;
  if (isSilencer(stub) || turnsSomethingOff(stub)) return undefined;
  return {
    ...verdict,
    message:
      'This answer was never used, and the test asserts only that things did not happen. The code probably returned before it reached the case under test.',
    fix: 'Set up what the code needs to get this far, and assert that the mock was called. If the answer is not needed, remove it.',
  };
}
