// Decides whether any code could call a double between a rule and the end of its function. What is
// not known to be idle is taken to run code, so that doubt leads to no report.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils, ts } from '../peers';
import { typesOf } from '../type-information';
import { chainOf, unwrapped } from './expressions';
import { ourFunction } from './imports';
import { callsItsSubject, isExpect } from './runner';

const IDLE_FUNCTIONS =
  /^(when|inOrder|verify|reset|restore|callsOf|explain|patch|[gs]etter|arg\.\w+)$/;

/**
 * What the search needs to know of the rule.
 *
 * @example
 * const search: Search = { source, watchesReads: false };
 */
export interface Search {
  readonly source: TSESLint.SourceCode;
  /** Whether the rule is on a getter, which any read of a member may call. */
  readonly watchesReads: boolean;
}

function isAccessor(node: TSESTree.MemberExpression, source: TSESLint.SourceCode): boolean {
  const flags = typesOf(source)?.getSymbolAtLocation(node.property)?.flags ?? 0;
  return (flags & ts.SymbolFlags.GetAccessor) !== 0;
}

function isIdleCall(call: TSESTree.CallExpression, search: Search): boolean {
  const { calls, names } = chainOf(call);
  const ours = ourFunction(calls[0], search.source);
  const isKnown =
    ours === undefined
      ? isExpect(call, search.source) &&
        !callsItsSubject(call) &&
        !names.some((name) => ['resolves', 'rejects', 'toSatisfy'].includes(name))
      : IDLE_FUNCTIONS.test(ours) && (ours === 'when' || calls.length === 1);
  return isKnown && calls.every((link) => link.arguments.every((each) => isIdle(each, search)));
}

function isIdle(given: TSESTree.Node | null, search: Search): boolean {
  const all = (...nodes: (TSESTree.Node | null)[]): boolean =>
    nodes.every((each) => isIdle(each, search));
  const node = given && unwrapped(given);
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
      return isIdleCall(node, search);
    case AST_NODE_TYPES.MemberExpression:
      return (
        !search.watchesReads && !isAccessor(node, search.source) && all(node.object, node.property)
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
 * Whether nothing that could call a double runs from this node's end to that of its function.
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
        later.every((statement) => isIdle(statement, search)) &&
        isLastToRun(parent, search)
      );
    }
    case AST_NODE_TYPES.ForOfStatement:
      // The body runs again, and a generator would run between the rounds.
      return (
        !parent.await &&
        !isUsing(parent.left) &&
        parent.right.type === AST_NODE_TYPES.ArrayExpression &&
        isIdle(parent.body, search) &&
        isLastToRun(parent, search)
      );
    case AST_NODE_TYPES.TryStatement:
      return (
        (node === parent.finalizer || isIdle(parent.finalizer, search)) &&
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
