import { defineConfig } from 'tsup';

// `cjsInterop` declares `export =` for an entry that has only a default export. It would also assign
// `module.exports`, to `undefined`, since Rollup has done so already. This hides the entry from that.
const leaveExportsToRollup = {
  name: 'leave-exports-to-rollup',
  renderChunk(_code, chunk) {
    chunk.exports = undefined;
  },
};

export default defineConfig({
  entry: {
    index: 'packages/index.ts',
    eslint: 'packages/eslint-plugin/src/index.ts',
    extended: 'packages/extended/src/index.ts',
    factory: 'packages/core/src/factory.ts',
    jest: 'packages/jest-plugin/src/index.ts',
    'jest-setup': 'packages/jest-plugin/src/setup.ts',
    'node-setup': 'packages/node-plugin/src/setup.ts',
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
  cjsInterop: true,
  plugins: [leaveExportsToRollup],
  clean: true,
  removeNodeProtocol: false,
  external: ['@jest/globals', 'expect', /^vitest/],
});
