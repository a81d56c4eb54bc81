// Loads typescript-eslint, and the packages that it depends on. Users do not install those directly,
// so under pnpm they resolve only from typescript-eslint's own folder.
import { createRequire } from 'node:module';
import type * as Utilities from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';

const OLDEST_MAJOR = 8;
const INSTALL_COMMAND = 'npm install --save-dev eslint typescript typescript-eslint';

function locate(from: NodeJS.Require, name: string): string {
  try {
    return from.resolve(`${name}/package.json`);
  } catch (cause) {
    throw new Error(
      `mockwright/eslint needs ${name}, which is not installed. Run: ${INSTALL_COMMAND}`,
      {
        cause,
      },
    );
  }
}

function requireFromTypeScriptEslint(): NodeJS.Require {
  const inside = createRequire(locate(createRequire(import.meta.url), 'typescript-eslint'));
  const { version } = inside('./package.json') as { version: string };
  if (parseInt(version) < OLDEST_MAJOR) {
    throw new Error(
      `mockwright/eslint needs typescript-eslint ${OLDEST_MAJOR} or later, but found ${version}. Run: ${INSTALL_COMMAND}@latest`,
    );
  }
  for (const peer of ['eslint', 'typescript']) locate(inside, peer);
  return inside;
}

const load = requireFromTypeScriptEslint();

/**
 * typescript-eslint's utilities.
 *
 * @example
 * if (node.type === AST_NODE_TYPES.Identifier) ASTUtils.findVariable(scope, node);
 */
export const { AST_NODE_TYPES, ASTUtils, ESLintUtils } = load(
  '@typescript-eslint/utils',
) as typeof Utilities;

/**
 * The compiler that typescript-eslint parses with. Its flags differ between versions.
 *
 * @example
 * const isAny = (type.flags & ts.TypeFlags.Any) !== 0;
 */
export const ts = load('typescript') as typeof TypeScript;

type UnboundMethod = Utilities.TSESLint.RuleModule<string, unknown[]>;

/**
 * typescript-eslint's `unbound-method`.
 *
 * @example
 * const listeners = originalUnboundMethod.create(context);
 */
export const originalUnboundMethod = (
  load('typescript-eslint') as { plugin: { rules: { 'unbound-method': UnboundMethod } } }
).plugin.rules['unbound-method'];
