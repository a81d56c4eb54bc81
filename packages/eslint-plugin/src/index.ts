// The entry point `mockwright/eslint`. It has only a default export, which `require` returns too.
import type { Rule } from 'eslint';
import { configsOf, type Configs } from './configs';
import { noLateRule } from './rules/no-late-rule';
import { supplyFlags } from './rules/supply-flags';
import { unboundMethod } from './rules/unbound-method';

const rules = {
  'no-late-rule': noLateRule,
  'supply-flags': supplyFlags,
  'unbound-method': unboundMethod,
};

// Uses ESLint's own types, since a pnpm user cannot resolve those of @typescript-eslint/utils.
interface Plugin {
  meta: { name: string };
  rules: Record<'no-late-rule' | 'supply-flags' | 'unbound-method', Rule.RuleModule>;
  configs: Configs;
}

/**
 * The ESLint plugin. Put one of its configs after your others.
 *
 * @example
 * // eslint.config.mjs
 * import mockwright from 'mockwright/eslint';
 * export default [...others, mockwright.configs.vitest];
 */
const plugin = { meta: { name: 'mockwright' }, rules } as unknown as Plugin;
plugin.configs = configsOf(plugin);

export default plugin;
