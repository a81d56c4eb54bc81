// A runner's functions can be globals, imports, members of a test's context or a project's own
// extensions. So, unlike Mockwright's, they are recognised by name.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';
import { callWithArgument, chainOf, endOfChain, withoutCasts } from './expressions';
import { importPathOf } from './imports';

const TEST =
  /^(test|it|fit|xit|xtest)(\.(only|skip|skipIf|runIf|each|for|concurrent|sequential|failing|fails))*$/;
const AFTER_HOOK = /^((test|it)\.)?(afterEach|afterAll|onTestFinished)$/;
const CALLS_ITS_SUBJECT = /^(toThrow|throws?$|poll$)/;

/** The names in a chain of member reads and calls. */
function namesOf(expression: TSESTree.Node, source: TSESLint.SourceCode): string[] {
  const imported = importPathOf(expression, 'runner', source);
  if (imported?.length) return imported;
  const node = withoutCasts(expression);
  switch (node.type) {
    case AST_NODE_TYPES.MemberExpression:
      return [...namesOf(node.object, source), ASTUtils.getPropertyName(node) ?? ''];
    case AST_NODE_TYPES.CallExpression:
      return namesOf(node.callee, source);
    case AST_NODE_TYPES.TaggedTemplateExpression:
      return namesOf(node.tag, source);
    default:
      return [ASTUtils.isIdentifier(node) ? node.name : ''];
  }
}

/**
 * The dotted name of a call's callee. A renamed import from a runner gets its original name.
 *
 * @example
 * calleeName(call, source); // 'test.each' for `check.each([1])(…)` after `import { test as check }`
 */
export function calleeName(call: TSESTree.CallExpression, source: TSESLint.SourceCode): string {
  return namesOf(call.callee, source).join('.');
}

/**
 * Whether a call is `expect(…)` or one of its matchers.
 *
 * @example
 * isExpect(call, source); // true for `expect.soft(x)` and for `context.expect(x).toBe(1)`
 */
export function isExpect(call: TSESTree.CallExpression, source: TSESLint.SourceCode): boolean {
  if (/^expect(TypeOf)?(\.|$)/.test(calleeName(call, source))) return true;
  // `context.expect(…)` counts, but `request(app).get('/').expect(…)` is not the runner's `expect`.
  const [first] = chainOf(call).calls;
  return first !== undefined && /^[\w$]+\.expect(\.soft)?$/.test(calleeName(first, source));
}

/**
 * Whether this call is part of an assertion that calls the function given to `expect`.
 *
 * @example
 * callsItsSubject(call); // true for either call in `expect(run).not.toThrow()`
 */
export function callsItsSubject(call: TSESTree.CallExpression): boolean {
  return chainOf(endOfChain(call)).names.some((name) => CALLS_ITS_SUBJECT.test(name));
}

/**
 * Whether a function is a test's body, a hook that runs after a test, or neither.
 *
 * @example
 * roleOf(fn, source); // 'test' for the function in `it.only('saves', () => {})`
 */
export function roleOf(
  fn: TSESTree.Node,
  source: TSESLint.SourceCode,
): 'test' | 'after-hook' | undefined {
  const call = callWithArgument(fn);
  const name = call ? calleeName(call, source) : '';
  if (TEST.test(name)) return 'test';
  return AFTER_HOOK.test(name) ? 'after-hook' : undefined;
}
