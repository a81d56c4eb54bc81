// Runs the behaviour suite against the source, with no build: `npm run suite`.
import { resolve } from 'node:path';

const packages = resolve(import.meta.dirname, '../packages');

export default {
  root: resolve(import.meta.dirname, '..'),
  esbuild: { target: 'node20' },
  resolve: {
    alias: [
      { find: /^mockwright(-copy)?$/, replacement: `${packages}/index.ts` },
      { find: /^mockwright(-copy)?\/extended$/, replacement: `${packages}/extended/src/index.ts` },
      { find: 'mockwright/factory', replacement: `${packages}/core/src/factory.ts` },
      { find: /^@mockwright\/core\/(.*)/, replacement: `${packages}/core/src/$1/index.ts` },
      { find: /support\/runner$/, replacement: 'support/runner.vitest.ts' },
    ],
  },
  test: {
    include: ['conformance/suite/**/*.test.ts'],
    // The first tests how the built package loads.
    exclude: ['**/no-import.test.ts', '**/*.jest.test.ts'],
    setupFiles: [`${packages}/vitest-plugin/src/setup.ts`],
    isolate: false,
    coverage: {
      include: ['packages/{core,extended,vitest-plugin}/src/**'],
      reporter: ['text', 'html'],
    },
  },
};
