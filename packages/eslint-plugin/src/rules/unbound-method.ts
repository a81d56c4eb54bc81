import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, originalUnboundMethod } from '../peers';
import {
  callWithArgument,
  chainOf,
  assignmentTargetOf,
  methodOf,
  readsOf,
  withCasts,
} from '../syntax/expressions';
import { mockwrightCallName } from '../syntax/imports';
import { isRecorded } from '../syntax/recorded';
import { calleeName, callsItsSubject, isExpect } from '../syntax/runner';
import { typesOf } from '../type-information';

/** The position of the argument that each of these functions calls, or hands to the code under test. */
const CALLED_ARGUMENT = new Map([
  ['when', 1],
  ['patch.value', 2],
]);

function needsNoThis(
  call: TSESTree.CallExpression,
  position: number,
  source: TSESLint.SourceCode,
): boolean {
  const ours = mockwrightCallName(call, source);
  if (ours !== undefined) return position !== CALLED_ARGUMENT.get(ours);
  if (isRecorded(call, source)) return true;
  if (isExpect(call, source)) return !callsItsSubject(call);
  if (methodOf(call) === 'calledWith')
    return mockwrightCallName(chainOf(call).calls[0], source) === 'when';
  // This rule replaces the runners' versions of it, which allow these functions.
  return /^(jest|vi)\.(mocked|isMockFunction|when)$/.test(calleeName(call, source));
}

function isSafeArgument(node: TSESTree.Node, source: TSESLint.SourceCode): boolean {
  const { parent } = withCasts(node);
  if (
    parent?.type === AST_NODE_TYPES.ConditionalExpression ||
    parent?.type === AST_NODE_TYPES.LogicalExpression
  ) {
    return isSafeArgument(parent, source);
  }
  const call = callWithArgument(node);
  const position = call?.arguments.findIndex((argument) => argument === withCasts(node)) ?? -1;
  return call !== undefined && needsNoThis(call, position, source);
}

/** @param node What the original rule reports: a member that is read, or a key that is destructured. */
function isHarmless(node: TSESTree.Node, source: TSESLint.SourceCode): boolean {
  if (isRecorded(node, source)) return true;
  const { parent } = node;
  const isKey = parent?.type === AST_NODE_TYPES.Property && parent.key === node;
  const target = isKey ? parent.value : assignmentTargetOf(node);
  if (!target) return isSafeArgument(node, source);
  const reads = readsOf(target, source);
  return reads.length > 0 && reads.every((read) => isSafeArgument(read, source));
}

/**
 * typescript-eslint's `unbound-method`, except that it allows methods that are passed to Mockwright
 * or to `expect`. It skips files that have no type information.
 *
 * @example
 * when(db.save).once(); // allowed
 * rows.forEach(db.save); // reported
 */
export const unboundMethod: typeof originalUnboundMethod = {
  ...originalUnboundMethod,
  meta: {
    ...originalUnboundMethod.meta,
    docs: {
      ...originalUnboundMethod.meta.docs,
      description: 'Disallow unbound methods, except those passed to Mockwright or to expect',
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
    return originalUnboundMethod.create(filtered);
  },
};
