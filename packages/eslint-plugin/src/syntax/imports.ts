import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES, ASTUtils } from '../peers';
import { unwrapped, variableOf } from './expressions';

const ENTRY_POINTS = ['mockwright', 'mockwright/extended'];

/**
 * A module, and the members that lead from its exports to a value.
 *
 * @example
 * const deep: Origin = { module: 'mockwright', path: ['mock', 'deep'] };
 */
export interface Origin {
  readonly module: string;
  readonly path: readonly string[];
}

function moduleNamed(name: TSESTree.Node | undefined): Origin | undefined {
  const module = name && ASTUtils.getStringIfConstant(name);
  return module ? { module, path: [] } : undefined;
}

function memberOf(origin: Origin | undefined, key: string | null): Origin | undefined {
  return origin && key !== null ? { ...origin, path: [...origin.path, key] } : undefined;
}

class Tracer {
  /** Ends `const a = b, b = a`. */
  private readonly seen = new Set<TSESTree.Node>();

  constructor(private readonly source: TSESLint.SourceCode) {}

  expression(expression: TSESTree.Node): Origin | undefined {
    const node = unwrapped(expression);
    switch (node.type) {
      case AST_NODE_TYPES.Identifier: {
        const name = variableOf(node, this.source)?.defs[0]?.name;
        return name && this.binding(name);
      }
      case AST_NODE_TYPES.MemberExpression:
        return memberOf(this.expression(node.object), ASTUtils.getPropertyName(node));
      case AST_NODE_TYPES.CallExpression:
        return ASTUtils.isIdentifier(node.callee) && node.callee.name === 'require'
          ? moduleNamed(node.arguments[0])
          : undefined;
      case AST_NODE_TYPES.AwaitExpression:
        return node.argument.type === AST_NODE_TYPES.ImportExpression
          ? moduleNamed(node.argument.source)
          : undefined;
      case AST_NODE_TYPES.TSExternalModuleReference:
        return moduleNamed(node.expression);
      default:
        return undefined;
    }
  }

  /** @param target A declared name, or a pattern that holds one. */
  private binding(target: TSESTree.Node): Origin | undefined {
    if (this.seen.has(target)) return undefined;
    this.seen.add(target);
    const { parent } = target;
    switch (parent?.type) {
      case AST_NODE_TYPES.ImportSpecifier: {
        const { imported } = parent;
        const name = ASTUtils.isIdentifier(imported) ? imported.name : imported.value;
        return memberOf(moduleNamed((parent.parent as TSESTree.ImportDeclaration).source), name);
      }
      case AST_NODE_TYPES.ImportDefaultSpecifier:
      case AST_NODE_TYPES.ImportNamespaceSpecifier:
        return moduleNamed(parent.parent.source);
      case AST_NODE_TYPES.TSImportEqualsDeclaration:
        return this.expression(parent.moduleReference);
      case AST_NODE_TYPES.VariableDeclarator:
        return parent.init ? this.expression(parent.init) : undefined;
      case AST_NODE_TYPES.Property:
        return memberOf(this.binding(parent.parent), ASTUtils.getPropertyName(parent));
      default:
        return undefined;
    }
  }
}

/**
 * The export that an expression stands for, through `import`, `require`, renaming and destructuring.
 *
 * @example
 * originOf(call.callee, source); // { module: 'vitest', path: ['vi', 'mocked'] }
 */
export function originOf(node: TSESTree.Node, source: TSESLint.SourceCode): Origin | undefined {
  return new Tracer(source).expression(node);
}

/**
 * The name that Mockwright exports a function under, if this node is a call of one.
 *
 * @example
 * ourFunction(node, source); // 'when', 'mock.deep', or undefined
 */
export function ourFunction(
  node: TSESTree.Node | undefined,
  source: TSESLint.SourceCode,
): string | undefined {
  if (node?.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const origin = originOf(node.callee, source);
  return origin && ENTRY_POINTS.includes(origin.module) ? origin.path.join('.') : undefined;
}
