// The function given to `when(double, chain)` runs on a recorder, so its steps are no calls of the double.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';
import { callWithArgument, variableOf, withCasts, withoutCasts } from './expressions';
import { mockwrightCallName } from './imports';

/**
 * The expression that a chain's function returns, if the function is written in place and is one statement.
 *
 * @example
 * lastStepOf(call); // for `when(db, (db) => db.from('user'))`, `db.from('user')`
 */
export function lastStepOf(when: TSESTree.CallExpression): TSESTree.Node | undefined {
  const fn = when.arguments[1] && withoutCasts(when.arguments[1]);
  if (!ASTUtils.isFunction(fn)) return undefined;
  if (fn.body.type !== AST_NODE_TYPES.BlockStatement) return withoutCasts(fn.body);
  const [first] = fn.body.body;
  return first?.type === AST_NODE_TYPES.ReturnStatement && first.argument
    ? withoutCasts(first.argument)
    : undefined;
}

function startOf(step: TSESTree.Node): TSESTree.Node {
  const node = withoutCasts(step);
  if (node.type === AST_NODE_TYPES.MemberExpression) return startOf(node.object);
  return node.type === AST_NODE_TYPES.CallExpression ? startOf(node.callee) : node;
}

/**
 * Whether a read or a call is a step of a chain: it starts at the parameter of the function given to `when`.
 *
 * @example
 * isRecorded(node, source); // true for the `db.from('user')` in `when(db, (db) => db.from('user').all())`
 */
export function isRecorded(node: TSESTree.Node, source: TSESLint.SourceCode): boolean {
  const definition = variableOf(startOf(node), source)?.defs[0];
  const fn = definition?.node;
  if (!ASTUtils.isFunction(fn) || fn.params[0] !== definition?.name) return false;
  const when = callWithArgument(fn);
  return when?.arguments[1] === withCasts(fn) && mockwrightCallName(when, source) === 'when';
}
