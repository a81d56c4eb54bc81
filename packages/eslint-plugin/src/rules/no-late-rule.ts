import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils, ESLintUtils } from '../peers';
import { isLastToRun } from '../syntax/later-code';
import {
  callWithArgument,
  chainOf,
  endOfChain,
  methodOf,
  readsOf,
  withoutCasts,
  variableOf,
} from '../syntax/expressions';
import { mockwrightCallName } from '../syntax/imports';
import { lastStepOf } from '../syntax/recorded';
import { calleeName, roleOf } from '../syntax/runner';

type Source = TSESLint.SourceCode;

/** A rule that has a maximum number of calls and no minimum. */
interface Limit {
  readonly when: TSESTree.CallExpression;
  readonly chain: TSESTree.Node;
  readonly subject: TSESTree.Node;
  readonly count: TSESTree.CallExpression;
  readonly calledWith: TSESTree.CallExpression | undefined;
}

function limitOf(when: TSESTree.CallExpression): Limit | undefined {
  const chain = endOfChain(when);
  const parts = new Map(
    chainOf(chain)
      .calls.slice(1)
      .map((call) => [methodOf(call), call]),
  );
  const [subject] = when.arguments;
  const count = parts.get('never') ?? parts.get('atMost');
  if (!subject || !count || parts.has('atLeast')) return undefined;
  return { when, chain, subject, count, calledWith: parts.get('calledWith') };
}

const hasSteps = (when: TSESTree.CallExpression): boolean => when.arguments.length > 1;

function isGetter(subject: TSESTree.Node, source: Source): boolean {
  const node = withoutCasts(subject);
  const written = variableOf(node, source)?.references.flatMap((use) => use.writeExpr ?? []) ?? [];
  return [node, ...written].some(
    (value) => mockwrightCallName(withoutCasts(value), source) === 'getter',
  );
}

/**
 * A test that takes `done` continues after its body returns. Vitest passes a context in the same
 * position, but a test only reads members of that.
 */
function takesDone(test: TSESTree.FunctionLike, source: Source): boolean {
  const last = test.params.at(-1);
  const call = callWithArgument(test);
  if (!call || !ASTUtils.isIdentifier(last)) return false;
  if (/\.(each|for)$/.test(calleeName(call, source))) return last.name === 'done';
  return readsOf(last, source).some(
    (read) => read.parent?.type !== AST_NODE_TYPES.MemberExpression,
  );
}

function whyTooLate(
  { when, chain, subject }: Limit,
  source: Source,
): 'last' | 'afterHook' | undefined {
  const fn = source.getAncestors(chain).findLast(ASTUtils.isFunction);
  if (!fn) return undefined;
  const role = roleOf(fn, source);
  if (role === 'after-hook') return 'afterHook';
  const endsWithBody =
    role === 'test'
      ? !takesDone(fn, source)
      : mockwrightCallName(callWithArgument(fn), source) === 'sandbox';
  const isOnGetter = hasSteps(when)
    ? lastStepOf(when)?.type !== AST_NODE_TYPES.CallExpression
    : isGetter(subject, source);
  return endsWithBody && isLastToRun(chain, { source, isOnGetter }) ? 'last' : undefined;
}

function matcherFor({ when, count, calledWith }: Limit, source: Source): string | undefined {
  // No matcher checks a whole chain.
  if (hasSteps(when)) return undefined;
  const argumentsText = (call: TSESTree.CallExpression): string =>
    call.arguments.map((argument) => source.getText(argument)).join(', ');
  if (methodOf(count) === 'atMost') {
    // No matcher puts an upper bound on the calls that have certain arguments.
    return calledWith ? undefined : `toHaveBeenCalledAtMost(${argumentsText(count)})`;
  }
  if (!calledWith) return 'not.toHaveBeenCalled()';
  // The runner's matcher never matches these arguments, so its negation would always pass.
  const needsOurMatcher = calledWith.arguments.some((argument) =>
    /^arg\.(rest|named)$/.test(mockwrightCallName(argument, source) ?? ''),
  );
  return needsOurMatcher
    ? `toHaveBeenCalledTimesWith(0, ${argumentsText(calledWith)})`
    : `not.toHaveBeenCalledWith(${argumentsText(calledWith)})`;
}

function expectFor(limit: Limit, source: Source): string | undefined {
  const { parent } = limit.chain;
  const isWholeStatement =
    parent?.type === AST_NODE_TYPES.ExpressionStatement || ASTUtils.isFunction(parent);
  // A patch that this rule creates has recorded no calls for `expect` to check.
  const isNew = /^(patch|[gs]etter)$/.test(
    mockwrightCallName(withoutCasts(limit.subject), source) ?? '',
  );
  const matcher = isWholeStatement && !isNew ? matcherFor(limit, source) : undefined;
  return matcher && `expect(${source.getText(limit.subject)}).${matcher}`;
}

/**
 * Reports a `never()` or `atMost(n)` that comes after the calls that it was meant to limit.
 *
 * @example
 * signUp(mailer);
 * when(mailer.send).never(); // reported; suggests expect(mailer.send).not.toHaveBeenCalled()
 */
export const noLateRule = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a never() or atMost() that comes too late to see a call' },
    hasSuggestions: true,
    schema: [],
    messages: {
      last: 'This {{count}}() cannot fail: a rule sees only the calls that come after it, and nothing runs after this one. Move it before the code under test{{otherwise}}.',
      afterHook:
        "This {{count}}() is in an after-hook, so it sees none of the test's calls. Move it to beforeEach{{otherwise}}.",
      useExpect: 'Write {{code}}.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(call): void {
        const limit = mockwrightCallName(call, source) === 'when' ? limitOf(call) : undefined;
        const messageId = limit && whyTooLate(limit, source);
        if (!limit || !messageId) return;
        const code = expectFor(limit, source);
        context.report({
          node: limit.chain,
          messageId,
          data: {
            count: methodOf(limit.count),
            otherwise: hasSteps(call) ? '' : ', or check past calls with expect',
          },
          suggest: code
            ? [
                {
                  messageId: 'useExpect',
                  data: { code },
                  fix: (fixer) => fixer.replaceText(limit.chain, code),
                },
              ]
            : [],
        });
      },
    };
  },
});
