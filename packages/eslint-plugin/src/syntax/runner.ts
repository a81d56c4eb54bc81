// The runner's functions are globals, imports, members of a test's context or a suite's own
// extensions, so unlike ours they go by name.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { ASTUtils } from '../peers';
import { callTaking, chainOf, endOfChain } from './expressions';
import { originOf } from './imports';

const RUNNERS = ['vitest', '@jest/globals', 'expect', 'node:test'];
const TEST =
  /^(test|it|fit|xit|xtest)(\.(only|skip|skipIf|runIf|each|for|concurrent|sequential|failing|fails))*$/;
const AFTER_HOOK = /^((test|it)\.)?(afterEach|afterAll|onTestFinished)$/;
const CALLS_ITS_SUBJECT = /^(toThrow|throws?$|poll$)/;

/**
 * The dotted name of what a call calls, with any renaming of a runner's export undone.
 *
 * @example
 * calleeName(call, source); // 'test.each' for `check.each([1])(…)` after `import { test as check }`
 */
export function calleeName(call: TSESTree.CallExpression, source: TSESLint.SourceCode): string {
  const { root, names } = chainOf(call.callee);
  const origin = originOf(root, source);
  const written = ASTUtils.isIdentifier(root) ? root.name : '';
  if (!origin || !RUNNERS.includes(origin.module)) return [written, ...names].join('.');
  return [...origin.path, ...names].join('.') || written;
}

/**
 * Whether a call is `expect(…)` or a matcher of it.
 *
 * @example
 * isExpect(call, source); // true for `expect.soft(x)` and for `context.expect(x).toBe(1)`
 */
export function isExpect(call: TSESTree.CallExpression, source: TSESLint.SourceCode): boolean {
  if (/^expect(TypeOf)?(\.|$)/.test(calleeName(call, source))) return true;
  // As a member, it must be of a plain name: `request(app).get('/').expect(…)` is another thing.
  const [first] = chainOf(call).calls;
  return first !== undefined && /^[\w$]+\.expect(\.soft)?$/.test(calleeName(first, source));
}

/**
 * Whether the `expect` that this call is a part of calls the function that it is given.
 *
 * @example
 * callsItsSubject(call); // true for either call in `expect(run).not.toThrow()`
 */
export function callsItsSubject(call: TSESTree.CallExpression): boolean {
  return chainOf(endOfChain(call)).names.some((name) => CALLS_ITS_SUBJECT.test(name));
}

/**
 * What a function is to the runner, if it is a test's body or a hook that runs after one.
 *
 * @example
 * roleOf(fn, source); // 'test' for the function in `it.only('saves', () => {})`
 */
export function roleOf(
  fn: TSESTree.Node,
  source: TSESLint.SourceCode,
): 'test' | 'after-hook' | undefined {
  const call = callTaking(fn);
  const name = call ? calleeName(call, source) : '';
  if (TEST.test(name)) return 'test';
  return AFTER_HOOK.test(name) ? 'after-hook' : undefined;
}
