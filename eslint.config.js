import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Core's folders, each of which may import only those before it.
const LAYERS = [
  'platform',
  'host',
  'failures',
  'sandbox',
  'arguments',
  'rules',
  'mock-functions',
  'doubles',
  'patches',
  'api',
  'watching',
  'matchers',
  'plugin',
];
const RUNNERS = {
  group: ['vitest', 'vitest/*', '@vitest/*', 'jest*', '@jest/*', 'expect'],
  message: 'Core knows no runner.',
};

const importsGoOneWay = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`packages/core/src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          RUNNERS,
          {
            group: LAYERS.slice(index + 1).map((later) => `../${later}/*`),
            message: 'Imports go one way.',
          },
        ],
      },
    ],
  },
}));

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
    },
  },
  {
    files: ['packages/core/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [RUNNERS] }] },
  },
  importsGoOneWay,
  {
    // Tests misuse the library on purpose.
    files: ['conformance/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
);
