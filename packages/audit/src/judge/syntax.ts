// Reads calls, chains and functions.
import type { CallExpression, Function as FunctionNode, Node } from '@babel/types';
import type { Place } from './finding';
import { nodesIn, type Source } from './source';

export function isCall(node: Node | undefined): node is CallExpression {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return /^(Arrow)?Function(Expression|Declaration)$|Method$/.test(node?.type ?? '');
}

/** The expression without the casts and `await` around it. */
export function bare(node: Node): Node {
  if (node.type === 'AwaitExpression') return bare(node.argument);
  const isCast = /^(TS(As|Satisfies|NonNull|Instantiation)|TypeCast)Expression$|^TSTypeAssertion$/;
  return isCast.test(node.type) ? bare((node as { expression: Node }).expression) : node;
}

/** The link before this one in a chain such as `a.b().c`. */
function previousLink(node: Node): Node | undefined {
  if (isCall(node)) return bare(node.callee);
  if (node.type === 'TaggedTemplateExpression') return bare(node.tag);
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  return isMember ? bare(node.object) : undefined;
}

/** Every link of a chain, from its end to its start. */
export function linksOf(node: Node): Node[] {
  const links: Node[] = [];
  for (let link: Node | undefined = bare(node); link; link = previousLink(link)) links.push(link);
  return links;
}

/** The name at the end of `a` or `a.b`. */
function lastNameOf(node: Node): Extract<Node, { type: 'Identifier' }> | undefined {
  const name = 'property' in node && !('computed' in node && node.computed) ? node.property : node;
  return name.type === 'Identifier' ? name : undefined;
}

/** The names in a chain, from its start: `a.b().c` has three. */
export function namesOf(node: Node): string[] {
  return linksOf(node)
    .flatMap((link) => lastNameOf(link)?.name ?? [])
    .reverse();
}

export function calleeNameOf(call: CallExpression): string {
  return lastNameOf(bare(call.callee))?.name ?? '';
}

/** The node that a report points at: for a call, the name of what it calls. */
export function anchorOf(node: Node): Node {
  return (isCall(node) && lastNameOf(bare(node.callee))) || node;
}

/** The call on a frame's line that fits, nearest to its column. Source maps are not exact to the column. */
export function callAt(
  { source, line, column }: Place,
  fits: (call: CallExpression) => boolean = () => true,
): CallExpression | undefined {
  const distanceOf = (call: CallExpression): number =>
    Math.abs((anchorOf(call).loc?.start.column ?? 0) + 1 - column);
  return source.syntax?.calls
    .filter((call) => anchorOf(call).loc?.start.line === line && fits(call))
    .sort((a, b) => distanceOf(a) - distanceOf(b))[0];
}

export function functionAround(source: Source, node: Node): FunctionNode | undefined {
  return source.ancestorsOf(node).find(isFunction);
}

export function contains(outer: Node, inner: Node): boolean {
  return (outer.start ?? 0) <= (inner.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? 0);
}

export function callsIn(node: Node): CallExpression[] {
  return nodesIn(node).filter(isCall);
}

const BRANCHING =
  /^(If|Switch|For\w*|While|DoWhile)Statement$|^(Conditional|Logical)Expression$|^CatchClause$/;

/** Whether there is a condition or a loop between the node and this one around it. */
export function isConditional(source: Source, node: Node, within: Node): boolean {
  return source
    .ancestorsOf(node)
    .some(
      (ancestor) =>
        ancestor !== within && contains(within, ancestor) && BRANCHING.test(ancestor.type),
    );
}
