// Finds the expressions that refer to an export of Mockwright or of a runner. ReferenceTracker follows
// each import through renaming, destructuring and assignment.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';
import { readsOf, withoutCasts } from './expressions';

const { ReferenceTracker } = ASTUtils;

type TraceMap = Parameters<InstanceType<typeof ReferenceTracker>['iterateEsmReferences']>[0];
type References = Iterable<{ node: TSESTree.Node; path: readonly string[] }>;

const MODULES = {
  mockwright: ['mockwright', 'mockwright/extended'],
  runner: ['vitest', '@jest/globals', 'expect', 'node:test'],
};
type Owner = keyof typeof MODULES;

/** A trace map that has every name at every depth, so that the plugin needs no list of exports. */
const EVERY_MEMBER: TraceMap = new Proxy(
  {},
  {
    // Its symbols, such as READ, CALL and ESM, are all switched on.
    get: (_, key) => (typeof key === 'symbol' ? true : EVERY_MEMBER),
    getOwnPropertyDescriptor: () => ({ configurable: true }),
  },
);

/**
 * The expressions that evaluate to one of these modules without an `import` declaration. The tracker
 * misses `await import()`, `import x = require()`, and any `require` that is not a configured global.
 */
function loadsOf(modules: string[], source: TSESLint.SourceCode): TSESTree.Node[] {
  const isWanted = (name: TSESTree.Node | undefined): boolean =>
    name !== undefined && modules.includes(ASTUtils.getStringIfConstant(name) ?? '');

  return source.ast.tokens
    .filter(({ value }) => value === 'import' || value === 'require')
    .flatMap(({ range }) => {
      const node = source.getNodeByRangeIndex(range[0]);
      const parent = node?.parent;
      if (node?.type === AST_NODE_TYPES.ImportExpression && isWanted(node.source))
        return parent?.type === AST_NODE_TYPES.AwaitExpression ? [parent] : [];
      if (node?.type === AST_NODE_TYPES.TSExternalModuleReference && isWanted(node.expression))
        return readsOf((parent as TSESTree.TSImportEqualsDeclaration).id, source);
      const isCall = parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node;
      return isCall && isWanted(parent.arguments[0]) ? [parent] : [];
    });
}

/** For each expression that refers to a member of these modules, the names that lead to that member. */
function trackModules(
  modules: string[],
  source: TSESLint.SourceCode,
): Map<TSESTree.Node, string[]> {
  const tracker = new ReferenceTracker(source.getScope(source.ast));
  // typescript-eslint's types lack this method. Before eslint-utils 4.5, its name started with `_`.
  const methods = tracker as unknown as Record<string, (...args: unknown[]) => References>;
  const usesOf = (node: TSESTree.Node): References =>
    methods.iteratePropertyReferences?.(node, EVERY_MEMBER) ??
    methods._iteratePropertyReferences!(node, [], EVERY_MEMBER);

  const paths = new Map<TSESTree.Node, string[]>();
  function add(node: TSESTree.Node, path: readonly string[]): void {
    const expression =
      node.type === AST_NODE_TYPES.CallExpression ? withoutCasts(node.callee) : node;
    // A default import counts as the whole module.
    paths.set(expression, path.slice(path[0] === 'default' ? 1 : 0));
  }

  const traceMap = Object.fromEntries(modules.map((name) => [name, EVERY_MEMBER]));
  for (const { node, path } of tracker.iterateEsmReferences(traceMap)) add(node, path.slice(1));
  for (const load of loadsOf(modules, source))
    for (const { node, path } of usesOf(load)) add(node, path);
  return paths;
}

const cache = new WeakMap<
  TSESLint.SourceCode,
  Partial<Record<Owner, Map<TSESTree.Node, string[]>>>
>();

/**
 * The names that lead from a module's exports to a callee or a member expression, if it comes from
 * Mockwright or from a runner.
 *
 * @example
 * importPathOf(call.callee, 'runner', source); // ['vi', 'mocked']
 */
export function importPathOf(
  node: TSESTree.Node,
  owner: Owner,
  source: TSESLint.SourceCode,
): string[] | undefined {
  const tracked = cache.get(source) ?? {};
  cache.set(source, tracked);
  return (tracked[owner] ??= trackModules(MODULES[owner], source)).get(withoutCasts(node));
}

/**
 * If this node calls one of Mockwright's functions, the name under which that function is exported.
 *
 * @example
 * mockwrightCallName(node, source); // 'when', 'mock.deep', or undefined
 */
export function mockwrightCallName(
  node: TSESTree.Node | undefined,
  source: TSESLint.SourceCode,
): string | undefined {
  if (node?.type !== AST_NODE_TYPES.CallExpression) return undefined;
  return importPathOf(node.callee, 'mockwright', source)?.join('.');
}
