import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'packages/index.ts',
    factory: 'packages/core/src/factory.ts',
    jest: 'packages/jest-plugin/src/index.ts',
    'jest-setup': 'packages/jest-plugin/src/setup.ts',
    vitest: 'packages/vitest-plugin/src/index.ts',
    'vitest-setup': 'packages/vitest-plugin/src/setup.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  splitting: true,
  // Has Rollup write the CJS chunks. tsup's other way rewrites each `?.` as a slow helper call.
  // It also drops bare imports of chunks, each of which costs Vitest a round trip in every file.
  treeshake: { moduleSideEffects: 'no-external' },
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  external: ['@jest/globals', 'expect', /^vitest/],
});
