// The recipes against the real packages. `npm test` runs only those that need none of the matrix's.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile, compilers } from './compile.js';
import { filesOf, needsMatrix, pages, RECIPE_OPTIONS, writeExamples } from './manual.js';
import { runTests } from './run.js';
import { kindOf, stage } from './stage.js';

const PAGE = 'docs/recipes.md';
// Babel would need plugins for decorators and JSX.
const tsJest = {
  ...RECIPE_OPTIONS,
  target: 'es2022',
  module: 'commonjs',
  esModuleInterop: true,
  isolatedModules: true,
};

const configs = {
  jest: (testEnvironment) => ({
    setupFilesAfterEnv: ['mockwright/jest/recommended'],
    transform: { '\\.tsx?$': ['ts-jest', { diagnostics: false, tsconfig: tsJest }] },
    testMatch: ['**/*.test.ts?(x)'],
    testEnvironment,
  }),
  vitest: (environment) => ({
    setupFiles: ['mockwright/vitest/recommended'],
    globals: true,
    environment,
  }),
};

describe('the recipes', { concurrency: 2 }, () => {
  for (const [runner, types] of [
    ['jest30', 'jest'],
    ['vitest4', 'vitest/globals'],
  ]) {
    test(`compile and pass under ${runner}`, async () => {
      const folder = stage(runner, 'recipes');
      const files = filesOf(kindOf(runner), [PAGE]);
      const sources = writeExamples(folder, files);
      const options = { ...RECIPE_OPTIONS, types: ['node', types] };
      for (const compiler of Object.keys(compilers))
        assert.equal(await compile(folder, sources, options, compiler), '');

      let passed = 0;
      for (const [environment, ending] of [
        ['node', '.test.ts'],
        ['jsdom', '.test.tsx'],
      ]) {
        const tests = sources.filter((path) => path.endsWith(ending));
        const config = configs[kindOf(runner)](environment);
        const { code, report, output } = await runTests(runner, folder, tests, { config });
        assert.equal(code, 0, output);
        passed += report.numPassedTests;
      }
      assert.equal(passed, files.flatMap(([, code]) => code.match(/^test\(/gm) ?? []).length);
    });
  }

  test('are the only examples that `npm test` leaves out', () => {
    const others = pages.filter((page) => page !== PAGE);
    for (const kind of Object.keys(configs))
      assert.deepEqual(filesOf(kind, others).filter(needsMatrix), []);
  });
});
