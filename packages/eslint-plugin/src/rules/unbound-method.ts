import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, theirUnboundMethod } from '../peers';
import { callTaking, chainOf, holderOf, methodOf, readsOf, wrapped } from '../syntax/expressions';
import { ourFunction } from '../syntax/imports';
import { calleeName, callsItsSubject, isExpect } from '../syntax/runner';
import { typesOf } from '../type-information';

function needsNoThis(call: TSESTree.CallExpression, source: TSESLint.SourceCode): boolean {
  if (ourFunction(call, source) !== undefined) return true;
  if (isExpect(call, source)) return !callsItsSubject(call);
  if (methodOf(call) === 'calledWith')
    return ourFunction(chainOf(call).calls[0], source) === 'when';
  // The runners' own versions of this rule allow these, and this one stands in for them.
  return /^(jest|vi)\.(mocked|isMockFunction|when)$/.test(calleeName(call, source));
}

function isHandedOver(node: TSESTree.Node, source: TSESLint.SourceCode): boolean {
  const { parent } = wrapped(node);
  if (
    parent?.type === AST_NODE_TYPES.ConditionalExpression ||
    parent?.type === AST_NODE_TYPES.LogicalExpression
  ) {
    return isHandedOver(parent, source);
  }
  const call = callTaking(node);
  return call !== undefined && needsNoThis(call, source);
}

/** @param node What their rule reports: a member that is read, or a key that is destructured. */
function isHarmless(node: TSESTree.Node, source: TSESLint.SourceCode): boolean {
  const { parent } = node;
  const isKey = parent?.type === AST_NODE_TYPES.Property && parent.key === node;
  const holder = isKey ? parent.value : holderOf(node);
  if (!holder) return isHandedOver(node, source);
  const reads = readsOf(holder, source);
  return reads.length > 0 && reads.every((read) => isHandedOver(read, source));
}

/**
 * typescript-eslint's `unbound-method`, less its reports of methods that are handed to Mockwright
 * or to `expect`. It passes over a file that has no type information.
 *
 * @example
 * when(db.save).once(); // allowed
 * rows.forEach(db.save); // reported
 */
export const unboundMethod: typeof theirUnboundMethod = {
  ...theirUnboundMethod,
  meta: {
    ...theirUnboundMethod.meta,
    docs: {
      ...theirUnboundMethod.meta.docs,
      description: 'Disallow unbound methods, but for those handed to Mockwright or to expect',
    },
  },
  create(context) {
    const source = context.sourceCode;
    if (!typesOf(source)) return {};
    const report: typeof context.report = (problem) => {
      if (!('node' in problem) || !isHarmless(problem.node as TSESTree.Node, source)) {
        context.report(problem);
      }
    };
    // A context is frozen, so the filter goes on an object that inherits from it.
    const filtered = Object.create(context, { report: { value: report } }) as typeof context;
    return theirUnboundMethod.create(filtered);
  },
};
