import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Core's folders, each of which may import values only from those before it.
const LAYERS = [
  'platform',
  'host',
  'failures',
  'ledger',
  'sandbox',
  'calls',
  'arguments',
  'rules',
  'dispatch',
  'native',
  'mock-functions',
  'runner-mocks',
  'doubles',
  'patches',
  'chains',
  'diagnosis',
  'api',
  'watching',
  'matchers',
  'drop-in',
  'plugin',
];
const RUNNERS = {
  group: ['vitest', 'vitest/*', '@vitest/*', 'jest*', '@jest/*', 'expect'],
  message: 'Core knows no runner.',
};

const NODE = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Only platform/node knows Node.',
};
const PLATFORMS = {
  group: ['**/platform/node', '**/platform/node/*', '**/platform/browser', '**/platform/browser/*'],
  message: 'Import platform itself, which is the one for the build.',
};
const RUNNER_WORDS = {
  selector: 'MemberExpression[object.name=/^(jest|vi|process)$/]',
  message: 'What is special to a runner belongs in its plugin, and to Node in platform/node.',
};

const importsGoOneWay = LAYERS.map((layer, index) => ({
  files: [`packages/core/src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          RUNNERS,
          ...(layer === 'platform' ? [] : [NODE, PLATFORMS]),
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), '.*-plugin', 'extended'].join('|')})(/|$)`,
            message: 'Imports of values go one way.',
            allowTypeImports: true,
          },
        ],
      },
    ],
  },
}));

// The audit stands apart from the library, and what it runs inside a test knows no runner and no parser.
const auditImports = (files, regex, message) => ({
  files: [`packages/audit/src/${files}`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [RUNNERS, { regex: `mockwright|/core/|${regex}`, message }] },
    ],
  },
});
const auditLayers = [
  auditImports('**', '/command/', 'The audit imports neither the library nor its command.'),
  auditImports('watch/**', '/(jest|vitest|judge|report)|@babel', 'Watching needs none of these.'),
  auditImports('judge/**', '/(jest|vitest|watch|report)', 'Judging needs only the record.'),
];

export default defineConfig(
  { ignores: ['dist', '**/stage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/core/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [RUNNERS] }] },
  },
  importsGoOneWay,
  auditLayers,
  {
    files: ['packages/core/**'],
    ignores: ['packages/core/src/platform/node/**'],
    rules: { 'no-restricted-syntax': ['error', RUNNER_WORDS] },
  },
  {
    files: ['packages/core/src/platform/browser/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [RUNNERS, NODE, { regex: '^\\.\\./\\.\\./', message: 'Imports go one way.' }] },
      ],
      'no-restricted-globals': ['error', 'Buffer', 'global', 'process', 'require', 'setImmediate'],
    },
  },
  {
    // Tests misuse the library on purpose.
    files: ['conformance/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
);
