import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils, ESLintUtils } from '../peers';
import { isLastToRun } from '../syntax/afterwards';
import {
  callTaking,
  chainOf,
  endOfChain,
  methodOf,
  readsOf,
  unwrapped,
  variableOf,
} from '../syntax/expressions';
import { ourFunction } from '../syntax/imports';
import { calleeName, roleOf } from '../syntax/runner';

type Source = TSESLint.SourceCode;

/** A rule that sets a limit and owes no call. */
interface Limit {
  readonly whole: TSESTree.Node;
  readonly subject: TSESTree.Node;
  readonly count: TSESTree.CallExpression;
  readonly calledWith: TSESTree.CallExpression | undefined;
}

function limitOf(when: TSESTree.CallExpression): Limit | undefined {
  const whole = endOfChain(when);
  const parts = new Map(
    chainOf(whole)
      .calls.slice(1)
      .map((call) => [methodOf(call), call]),
  );
  const [subject] = when.arguments;
  const count = parts.get('never') ?? parts.get('atMost');
  if (!subject || !count || parts.has('atLeast')) return undefined;
  return { whole, subject, count, calledWith: parts.get('calledWith') };
}

function isGetter(subject: TSESTree.Node, source: Source): boolean {
  const node = unwrapped(subject);
  const written = variableOf(node, source)?.references.flatMap((use) => use.writeExpr ?? []) ?? [];
  return [node, ...written].some((value) => ourFunction(unwrapped(value), source) === 'getter');
}

/** A test that takes `done` goes on after its body. Vitest's context is read, and not handed on. */
function takesDone(test: TSESTree.FunctionLike, source: Source): boolean {
  const last = test.params.at(-1);
  const call = callTaking(test);
  if (!call || !ASTUtils.isIdentifier(last)) return false;
  if (/\.(each|for)$/.test(calleeName(call, source))) return last.name === 'done';
  return readsOf(last, source).some(
    (read) => read.parent?.type !== AST_NODE_TYPES.MemberExpression,
  );
}

function lateness({ whole, subject }: Limit, source: Source): 'last' | 'afterHook' | undefined {
  const fn = source.getAncestors(whole).findLast(ASTUtils.isFunction);
  if (!fn) return undefined;
  const role = roleOf(fn, source);
  if (role === 'after-hook') return 'afterHook';
  const endsWithBody =
    role === 'test' ? !takesDone(fn, source) : ourFunction(callTaking(fn), source) === 'sandbox';
  const watchesReads = isGetter(subject, source);
  return endsWithBody && isLastToRun(whole, { source, watchesReads }) ? 'last' : undefined;
}

function matcherFor({ count, calledWith }: Limit, source: Source): string | undefined {
  const written = (call: TSESTree.CallExpression): string =>
    call.arguments.map((argument) => source.getText(argument)).join(', ');
  if (methodOf(count) === 'atMost') {
    // No matcher puts an upper bound on the calls that have certain arguments.
    return calledWith ? undefined : `toHaveBeenCalledAtMost(${written(count)})`;
  }
  if (!calledWith) return 'not.toHaveBeenCalled()';
  // The runner's matcher would never match these, and so its negation would always pass.
  const needsOurs = calledWith.arguments.some((argument) =>
    /^arg\.(rest|named)$/.test(ourFunction(argument, source) ?? ''),
  );
  return needsOurs
    ? `toHaveBeenCalledTimesWith(0, ${written(calledWith)})`
    : `not.toHaveBeenCalledWith(${written(calledWith)})`;
}

function expectFor(limit: Limit, source: Source): string | undefined {
  const { parent } = limit.whole;
  const standsAlone =
    parent?.type === AST_NODE_TYPES.ExpressionStatement || ASTUtils.isFunction(parent);
  // A patch that is made here has recorded no call.
  const isNew = /^(patch|[gs]etter)$/.test(ourFunction(unwrapped(limit.subject), source) ?? '');
  const matcher = standsAlone && !isNew ? matcherFor(limit, source) : undefined;
  return matcher && `expect(${source.getText(limit.subject)}).${matcher}`;
}

/**
 * Reports a `never()` or `atMost(n)` that comes after the calls that it was meant to limit.
 *
 * @example
 * signUp(mailer);
 * when(mailer.send).never(); // reported; offers expect(mailer.send).not.toHaveBeenCalled()
 */
export const noLateRule = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a never() or atMost() that comes too late to see a call' },
    hasSuggestions: true,
    schema: [],
    messages: {
      last: 'This {{count}}() cannot fail: a rule sees only the calls that come after it, and nothing runs after this one. Move it before the code under test, or check past calls with expect.',
      afterHook:
        "This {{count}}() stands in an after-hook, so it sees none of the test's calls. Move it to beforeEach, or check past calls with expect.",
      useExpect: 'Write {{code}}.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(call): void {
        const limit = ourFunction(call, source) === 'when' ? limitOf(call) : undefined;
        const messageId = limit && lateness(limit, source);
        if (!limit || !messageId) return;
        const code = expectFor(limit, source);
        context.report({
          node: limit.whole,
          messageId,
          data: { count: methodOf(limit.count) },
          suggest: code
            ? [
                {
                  messageId: 'useExpect',
                  data: { code },
                  fix: (fixer) => fixer.replaceText(limit.whole, code),
                },
              ]
            : [],
        });
      },
    };
  },
});
