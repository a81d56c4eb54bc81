import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';

const isWrapper = ASTUtils.isNodeOfTypes([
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
 * unwrapped(node); // for `db.save! as Save`, `db.save`
 */
export function unwrapped(node: TSESTree.Node): TSESTree.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/**
 * An expression with the casts around it.
 *
 * @example
 * wrapped(node); // for the `db.save` in `db.save! as Save`, the whole
 */
export function wrapped(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/**
 * The call that has this expression as an argument, if one does.
 *
 * @example
 * callTaking(node); // for the `db.save` in `when(db.save)`, the call
 */
export function callTaking(node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const argument = wrapped(node);
  const { parent } = argument;
  return parent?.type === AST_NODE_TYPES.CallExpression && parent.callee !== argument
    ? parent
    : undefined;
}

/**
 * A run of member reads and calls, from the expression that starts it.
 *
 * @example
 * const { root, names }: Chain = chainOf(node);
 */
export interface Chain {
  readonly root: TSESTree.Node;
  /** The members that are read. One whose name is computed is the empty string. */
  readonly names: readonly string[];
  readonly calls: readonly TSESTree.CallExpression[];
}

/**
 * Takes apart the chain that ends in this node.
 *
 * @example
 * chainOf(node); // for `when(f).returns(1).once()`: `when`, ['returns', 'once'] and three calls
 */
export function chainOf(end: TSESTree.Node): Chain {
  const node = unwrapped(end);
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
      return { root: node, names: [], calls: [] };
  }
}

/**
 * The last link of the chain that this node is in.
 *
 * @example
 * endOfChain(node); // for the `when(f)` in `when(f).once()`, the whole
 */
export function endOfChain(link: TSESTree.Node): TSESTree.Node {
  const node = wrapped(link);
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
  const callee = unwrapped(call.callee);
  return callee.type === AST_NODE_TYPES.MemberExpression
    ? (ASTUtils.getPropertyName(callee) ?? undefined)
    : undefined;
}

/**
 * The variable that a node names, if it is a name.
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
 * The places that read the variable which a node names.
 *
 * @example
 * const isUnused = readsOf(declarator.id, source).length === 0;
 */
export function readsOf(node: TSESTree.Node, source: TSESLint.SourceCode): TSESTree.Node[] {
  const references = variableOf(node, source)?.references ?? [];
  return references.filter((use) => use.isRead()).map((use) => use.identifier);
}

/**
 * Where an expression's value is put, if it is declared as or assigned to something.
 *
 * @example
 * holderOf(call); // for `db = mock<Db>()`, `db`
 */
export function holderOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const value = wrapped(node);
  const { parent } = value;
  if (parent?.type === AST_NODE_TYPES.VariableDeclarator && parent.init === value) return parent.id;
  if (parent?.type === AST_NODE_TYPES.AssignmentExpression && parent.right === value) {
    return parent.left;
  }
  return undefined;
}
