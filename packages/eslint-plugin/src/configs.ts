import type { ESLint, Linter } from 'eslint';

const COUNTS = ['once', 'twice', 'times', 'atLeast', 'atMost', 'never'];

// `expect-expect` matches the names in a chain of calls, where `*` is one name and `**` several.
// A bare `**.once` or `*.verify` would count `emitter.once()` or `jwt.verify()` as an assertion.
const ASSERTIONS = [
  ...COUNTS.flatMap((count) => [`when.${count}`, `when.**.${count}`]),
  'inOrder',
  'untilCalled',
]
  .flatMap((name) => [name, `*.${name}`])
  .concat('verify', 'mockwright.verify');

/**
 * The flat configs. Put one after your project's other configs.
 *
 * @example
 * const config: Configs['jest'] = mockwright.configs.jest;
 */
export type Configs = {
  /** Turns on `no-late-rule`, and our `unbound-method` in place of the others. */
  recommended: Linter.Config;
  /** `recommended`, and counts as assertions. For files that eslint-plugin-jest applies to. */
  jest: Linter.Config;
  /** `recommended`, and counts as assertions. For files that `@vitest/eslint-plugin` applies to. */
  vitest: Linter.Config;
};

/**
 * Makes the configs, which must contain the same object that the entry point exports. ESLint
 * rejects two different plugins with one name.
 *
 * @example
 * plugin.configs = configsOf(plugin);
 */
export function configsOf(plugin: ESLint.Plugin): Configs {
  const config = (name: string, rules: Linter.RulesRecord = {}): Linter.Config => ({
    name: `mockwright/${name}`,
    plugins: { mockwright: plugin },
    rules: {
      '@typescript-eslint/unbound-method': 'off',
      'jest/unbound-method': 'off',
      'vitest/unbound-method': 'off',
      'mockwright/unbound-method': 'error',
      'mockwright/no-late-rule': 'error',
      ...rules,
    },
  });
  // A config cannot add to a rule's options, so these repeat each plugin's severity and default names.
  return {
    recommended: config('recommended'),
    jest: config('jest', {
      'jest/expect-expect': ['warn', { assertFunctionNames: ['expect', ...ASSERTIONS] }],
    }),
    vitest: config('vitest', {
      'vitest/expect-expect': [
        'error',
        { assertFunctionNames: ['expect', 'assert', ...ASSERTIONS] },
      ],
    }),
  };
}
