// Decides whether any code could call a double between a rule and the end of its function. Code is
// "inert" if it cannot. Unknown code is assumed to call one, so that an unclear case is not reported.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils, ts } from '../peers';
import { typesOf } from '../type-information';
import { chainOf, withoutCasts } from './expressions';
import { mockwrightCallName } from './imports';
import { callsItsSubject, isExpect } from './runner';

const INERT_FUNCTIONS =
  /^(when|inOrder|verify|reset|restore|callsOf|explain|partialData|[gs]etter|(arg|patch|mock|stub)(\.\w+)?)$/;

/**
 * What the search needs to know about the rule.
 *
 * @example
 * const search: Search = { source, isOnGetter: false };
 */
export interface Search {
  readonly source: TSESLint.SourceCode;
  /** Whether the rule is on a getter, or on a chain that ends in a read, which any read of a member could call. */
  readonly isOnGetter: boolean;
}

function isAccessor(node: TSESTree.MemberExpression, source: TSESLint.SourceCode): boolean {
  const flags = typesOf(source)?.getSymbolAtLocation(node.property)?.flags ?? 0;
  return (flags & ts.SymbolFlags.GetAccessor) !== 0;
}

function isInertCall(call: TSESTree.CallExpression, search: Search): boolean {
  const { calls, names } = chainOf(call);
  const ours = mockwrightCallName(calls[0], search.source);
  const isKnown =
    ours === undefined
      ? isExpect(call, search.source) &&
        !callsItsSubject(call) &&
        !names.some((name) => ['resolves', 'rejects', 'toSatisfy'].includes(name))
      : INERT_FUNCTIONS.test(ours) && (ours === 'when' || calls.length === 1);
  return isKnown && calls.every((link) => link.arguments.every((each) => isInert(each, search)));
}

function isInert(given: TSESTree.Node | null, search: Search): boolean {
  const all = (...nodes: (TSESTree.Node | null)[]): boolean =>
    nodes.every((each) => isInert(each, search));
  const node = given && withoutCasts(given);
  switch (node?.type) {
    case undefined:
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.EmptyStatement:
    case AST_NODE_TYPES.FunctionDeclaration:
    case AST_NODE_TYPES.FunctionExpression:
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.PrivateIdentifier:
    case AST_NODE_TYPES.ThisExpression:
    case AST_NODE_TYPES.TSInterfaceDeclaration:
    case AST_NODE_TYPES.TSTypeAliasDeclaration:
      return true;
    case AST_NODE_TYPES.CallExpression:
      return isInertCall(node, search);
    case AST_NODE_TYPES.MemberExpression:
      return (
        !search.isOnGetter && !isAccessor(node, search.source) && all(node.object, node.property)
      );
    case AST_NODE_TYPES.ExpressionStatement:
      return all(node.expression);
    case AST_NODE_TYPES.BlockStatement:
      return all(...node.body);
    case AST_NODE_TYPES.IfStatement:
      return all(node.test, node.consequent, node.alternate);
    case AST_NODE_TYPES.ReturnStatement:
      // The runner waits for a returned promise.
      return node.argument === null;
    case AST_NODE_TYPES.VariableDeclaration:
      return !isUsing(node) && node.declarations.every(({ id, init }) => all(id, init));
    case AST_NODE_TYPES.ArrayExpression:
      return all(...node.elements);
    case AST_NODE_TYPES.ObjectExpression:
      return all(...node.properties);
    case AST_NODE_TYPES.Property:
      return all(node.key, node.value);
    case AST_NODE_TYPES.TemplateLiteral:
      return node.expressions.length === 0;
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator !== 'delete' && all(node.argument);
    default:
      return false;
  }
}

function isUsing(node: TSESTree.Node): boolean {
  return node.type === AST_NODE_TYPES.VariableDeclaration && node.kind.endsWith('using');
}

/**
 * Whether all the code between this node and the end of its function is inert.
 *
 * @example
 * isLastToRun(rule, search); // true if only other rules, `verify` and plain `expect`s follow
 */
export function isLastToRun(node: TSESTree.Node, search: Search): boolean {
  const { parent } = node;
  if (ASTUtils.isFunction(parent)) return true;
  switch (parent?.type) {
    case AST_NODE_TYPES.BlockStatement: {
      const later = parent.body.slice(parent.body.indexOf(node as TSESTree.Statement) + 1);
      return (
        !parent.body.some(isUsing) &&
        later.every((statement) => isInert(statement, search)) &&
        isLastToRun(parent, search)
      );
    }
    case AST_NODE_TYPES.ForOfStatement:
      // The body runs again. Only an array literal is sure to run no code between iterations.
      return (
        !parent.await &&
        !isUsing(parent.left) &&
        parent.right.type === AST_NODE_TYPES.ArrayExpression &&
        isInert(parent.body, search) &&
        isLastToRun(parent, search)
      );
    case AST_NODE_TYPES.TryStatement:
      return (
        (node === parent.finalizer || isInert(parent.finalizer, search)) &&
        isLastToRun(parent, search)
      );
    case AST_NODE_TYPES.CatchClause:
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.ReturnStatement:
      return isLastToRun(parent, search);
    default:
      return false;
  }
}
