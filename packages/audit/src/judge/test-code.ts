// Recognises tests, assertions and setters in source code.
import type { CallExpression, Function as FunctionNode, Node } from '@babel/types';
import type { Context } from './finding';
import { nodesIn, type Source } from './source';
import {
  bare,
  callAt,
  calleeNameOf,
  callsIn,
  contains,
  isCall,
  isFunction,
  linksOf,
  namesOf,
} from './syntax';

const TEST = /^[fx]?it$|^it[A-Z]|[tT]est/;
const BLOCK = /^[fx]?describe$|^suite$/;
const SETTER = /^mock(ReturnValue|ResolvedValue|RejectedValue|Throw|Implementation)(Once)?$|^fn$/;

/** The names in the call that this function is given to, after a title: `['test', 'each']`. */
function declarationOf(source: Source, fn: Node): string[] {
  const [call] = source.ancestorsOf(fn);
  return isCall(call) && call.arguments.indexOf(fn as never) > 0 ? namesOf(call.callee) : [];
}

/** The body of the test in which the node is written. */
export function testAround(source: Source, node: Node): FunctionNode | undefined {
  return source
    .ancestorsOf(node)
    .filter(isFunction)
    .find((fn) => TEST.test(declarationOf(source, fn)[0] ?? ''));
}

/** Whether this body belongs to one test, and not to a table or a loop of them. */
export function isSingleTest(source: Source, test: FunctionNode): boolean {
  return [test, ...source.ancestorsOf(test)].every((node) => {
    if (!isFunction(node)) return !/^(For\w*|While|DoWhile)Statement$/.test(node.type);
    const [name = '', ...modifiers] = declarationOf(source, node);
    return (
      (node === test || BLOCK.test(name)) && !modifiers.some((each) => /^(each|for)$/.test(each))
    );
  });
}

/** The tests that are declared with the last part of this full name as their title. */
export function testsNamed(source: Source, name: string): CallExpression[] {
  return (source.syntax?.calls ?? []).filter(({ callee, arguments: [title] }) => {
    const isNamed = title?.type === 'StringLiteral' && ` > ${name}`.endsWith(` > ${title.value}`);
    return isNamed && TEST.test(namesOf(callee)[0] ?? '');
  });
}

export interface Assertion {
  readonly call: CallExpression;
  /** The call of `expect` itself. */
  readonly start: CallExpression;
  readonly subject: Node;
  readonly matcher: string;
  readonly isNegated: boolean;
}

/** Reads `expect(subject).matcher(…)`, with any modifiers between the two. */
export function assertionOf(call: CallExpression): Assertion | undefined {
  const start = linksOf(call).filter(isCall).at(-1);
  const subject = start?.arguments[0];
  if (!start || !subject || start === call) return undefined;
  if (!/(^|\.)expect(\.soft)?$/.test(namesOf(start.callee).join('.'))) return undefined;
  const isNegated = namesOf(call).includes('not');
  return { call, start, subject: bare(subject), matcher: calleeNameOf(call), isNegated };
}

export function assertionsIn(node: Node): Assertion[] {
  return callsIn(node).flatMap((call) => assertionOf(call) ?? []);
}

/** A setter's call, written in a test's own body. */
export interface Stub {
  readonly source: Source;
  readonly call: CallExpression;
  readonly setter: string;
  readonly test: FunctionNode;
  /** The function that it was given, if that is written in the test. */
  readonly implementation: FunctionNode | undefined;
  /** The names by which the test knows the mock. */
  readonly names: readonly string[];
}

function implementationOf(call: CallExpression, test: FunctionNode): FunctionNode | undefined {
  const given = call.arguments[0] && bare(call.arguments[0]);
  if (!given || !/^(fn|mockImplementation)/.test(calleeNameOf(call))) return undefined;
  if (given.type !== 'Identifier') return isFunction(given) ? given : undefined;

  const nodes = nodesIn(test);
  const isName = (node: Node | null | undefined): boolean =>
    node?.type === 'Identifier' && node.name === given.name;
  // With any mention beside its declaration and this one, it may be called some other way.
  if (nodes.filter(isName).length !== 2) return undefined;
  const declaration = nodes.find((node) => 'id' in node && isName(node.id));
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  return value && isFunction(value) ? value : undefined;
}

/** The last name of each expression that stands for the mock: `get` in `api.get` or `spyOn(api, 'get')`. */
export function mockNamesOf(source: Source, call: CallExpression): string[] {
  const links = linksOf(call);
  const maker = links
    .filter(isCall)
    .findLast((link) => /^(spyOn|mocked)$/.test(calleeNameOf(link)));
  const target = maker?.arguments[calleeNameOf(maker) === 'spyOn' ? 1 : 0] ?? call;
  const isOwnName = (name: string): boolean =>
    !SETTER.test(name) && !/^(jest|vi)$|[cC]alledWith$/.test(name);
  const name = target.type === 'StringLiteral' ? target.value : namesOf(target).findLast(isOwnName);

  const holder = source.ancestorsOf(call).find((node) => !linksOf(node).includes(call));
  const variable =
    holder &&
    ('id' in holder ? holder.id : 'left' in holder ? holder.left : 'key' in holder && holder.key);
  return [name, variable ? namesOf(variable).at(-1) : undefined].flatMap((each) => each ?? []);
}

/**
 * The stub at a suspect's place, unless a test that did not run may have used it. A helper's answers are
 * left out, since they serve many tests.
 */
export function stubOf({ frames: [place], testFile, isWhole }: Context): Stub | undefined {
  const { source } = place;
  const call = callAt(place, (each) => SETTER.test(calleeNameOf(each)));
  const test = call && testAround(source, call);
  if (!call || !test || source.file !== testFile) return undefined;
  if (!isWhole && !isSingleTest(source, test)) return undefined;
  const implementation = implementationOf(call, test);
  const names = mockNamesOf(source, call);
  return { source, call, setter: calleeNameOf(call), test, implementation, names };
}

/** The names of the variables outside the function that it assigns to, or adds to. */
function namesWrittenBy(fn: FunctionNode): string[] {
  return nodesIn(fn).flatMap((node) => {
    if (node.type === 'AssignmentExpression') return namesOf(node.left).slice(0, 1);
    if (node.type === 'UpdateExpression') return namesOf(node.argument).slice(0, 1);
    const isAdding = isCall(node) && /^(push|add|set)$/.test(calleeNameOf(node));
    return isAdding ? namesOf(node.callee).slice(0, 1) : [];
  });
}

/** The names in an assertion's subject, without those that it only passes to the code under test. */
function namesReadBy(subject: Node): string[] {
  if (isFunction(subject)) return [];
  if (/^(Array|Object|Binary|Logical|Unary)Expression$/.test(subject.type))
    return nodesIn(subject).flatMap((node) => (node.type === 'Identifier' ? node.name : []));
  const wrapped = linksOf(subject)
    .filter(isCall)
    .filter((call) => /^(mocked|callsOf)$/.test(calleeNameOf(call)))
    .flatMap((call) => call.arguments);
  return [subject, ...wrapped].flatMap(namesOf);
}

/** Whether the test shows that it knows whether the mock is called, or means it not to be. */
export function isMeantToBeUnused(stub: Stub): boolean {
  const { source, call, test, implementation } = stub;
  const text = source.textOf(implementation ?? call);
  if (
    /(should|must|shall)(n'?t| not| never)|unexpected(ly)? call|unreachable|not (be )?(called|reached)|\bfail\(/i.test(
      text,
    )
  )
    return true;
  if (/\bexpect\s*\.\s*assertions\b/.test(source.textOf(test))) return true;

  const names = [...stub.names, ...(implementation ? namesWrittenBy(implementation) : [])];
  return assertionsIn(test).some(({ call: assertion, subject, matcher, isNegated }) => {
    if (contains(implementation ?? call, assertion)) return false;
    const saysCalled = !isNegated && /^to(HaveBeen|Be)Called(With)?$/.test(matcher);
    return !saysCalled && namesReadBy(subject).some((name) => names.includes(name));
  });
}
