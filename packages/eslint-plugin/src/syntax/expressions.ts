import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';

const isCast = ASTUtils.isNodeOfTypes([
  AST_NODE_TYPES.ChainExpression,
  AST_NODE_TYPES.TSAsExpression,
  AST_NODE_TYPES.TSInstantiationExpression,
  AST_NODE_TYPES.TSNonNullExpression,
  AST_NODE_TYPES.TSSatisfiesExpression,
  AST_NODE_TYPES.TSTypeAssertion,
]);

/**
 * An expression without the casts around it.
 *
 * @example
 * withoutCasts(node); // for `db.save! as Save`, `db.save`
 */
export function withoutCasts(node: TSESTree.Node): TSESTree.Node {
  return isCast(node) ? withoutCasts(node.expression) : node;
}

/**
 * An expression with the casts around it.
 *
 * @example
 * withCasts(node); // for the `db.save` in `db.save! as Save`, the whole expression
 */
export function withCasts(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isCast(node.parent) ? withCasts(node.parent) : node;
}

/**
 * The call that has this expression as an argument, if there is one.
 *
 * @example
 * callWithArgument(node); // for the `db.save` in `when(db.save)`, the call
 */
export function callWithArgument(node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const argument = withCasts(node);
  const { parent } = argument;
  return parent?.type === AST_NODE_TYPES.CallExpression && parent.callee !== argument
    ? parent
    : undefined;
}

/**
 * A chain of member reads and calls, such as `when(f).returns(1).once()`.
 *
 * @example
 * const { names, calls }: Chain = chainOf(node);
 */
export interface Chain {
  /** The names of the members that are read. A computed name is the empty string. */
  readonly names: readonly string[];
  readonly calls: readonly TSESTree.CallExpression[];
}

/**
 * The parts of the chain that ends in this node.
 *
 * @example
 * chainOf(node); // for `when(f).returns(1).once()`: ['returns', 'once'] and three calls
 */
export function chainOf(end: TSESTree.Node): Chain {
  const node = withoutCasts(end);
  switch (node.type) {
    case AST_NODE_TYPES.MemberExpression: {
      const chain = chainOf(node.object);
      return { ...chain, names: [...chain.names, ASTUtils.getPropertyName(node) ?? ''] };
    }
    case AST_NODE_TYPES.CallExpression: {
      const chain = chainOf(node.callee);
      return { ...chain, calls: [...chain.calls, node] };
    }
    case AST_NODE_TYPES.TaggedTemplateExpression:
      return chainOf(node.tag);
    default:
      return { names: [], calls: [] };
  }
}

/**
 * The whole chain that this node is part of.
 *
 * @example
 * endOfChain(node); // for the `when(f)` in `when(f).once()`, the whole expression
 */
export function endOfChain(link: TSESTree.Node): TSESTree.Node {
  const node = withCasts(link);
  const { parent } = node;
  const continues =
    (parent?.type === AST_NODE_TYPES.MemberExpression && parent.object === node) ||
    (parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node);
  return continues ? endOfChain(parent) : node;
}

/**
 * The name of the method that a call calls.
 *
 * @example
 * methodOf(call); // for `when(f).once()`, 'once'
 */
export function methodOf(call: TSESTree.CallExpression): string | undefined {
  const callee = withoutCasts(call.callee);
  return callee.type === AST_NODE_TYPES.MemberExpression
    ? (ASTUtils.getPropertyName(callee) ?? undefined)
    : undefined;
}

/**
 * The variable that a node refers to, if the node is an identifier.
 *
 * @example
 * const definition = variableOf(call.callee, source)?.defs[0];
 */
export function variableOf(
  node: TSESTree.Node,
  source: TSESLint.SourceCode,
): TSESLint.Scope.Variable | undefined {
  if (node.type !== AST_NODE_TYPES.Identifier) return undefined;
  return ASTUtils.findVariable(source.getScope(node), node) ?? undefined;
}

/**
 * The places that read the variable that a node refers to.
 *
 * @example
 * const isUnused = readsOf(declarator.id, source).length === 0;
 */
export function readsOf(node: TSESTree.Node, source: TSESLint.SourceCode): TSESTree.Node[] {
  const references = variableOf(node, source)?.references ?? [];
  return references.filter((use) => use.isRead()).map((use) => use.identifier);
}

/**
 * The left side of the declaration or assignment whose right side is this expression.
 *
 * @example
 * assignmentTargetOf(call); // for `db = mock<Db>()`, `db`
 */
export function assignmentTargetOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const value = withCasts(node);
  const { parent } = value;
  if (parent?.type === AST_NODE_TYPES.VariableDeclarator && parent.init === value) return parent.id;
  if (parent?.type === AST_NODE_TYPES.AssignmentExpression && parent.right === value) {
    return parent.left;
  }
  return undefined;
}
