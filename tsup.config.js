import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { compileOnce, escapeAutomock } from './build/for-jest.js';
import { auditBuilds, auditTypes } from './packages/audit/builds.js';

// `cjsInterop` declares `export =` for an entry that has only a default export. It would also assign
// `module.exports`, to `undefined`, since Rollup has done so already. This hides the entry from that.
const leaveExportsToRollup = {
  name: 'leave-exports-to-rollup',
  renderChunk(_code, chunk) {
    chunk.exports = undefined;
  },
};

// Vitest finds a setup file with Node's conditions, even for a browser. So there is one for both, and
// it imports the plugin by the package's name, which is resolved for the place where it runs.
const setupImportsByName = {
  name: 'setup-imports-by-name',
  setup(build) {
    const setups = ['setup', 'recommended'].map((name) =>
      resolve(`packages/vitest-plugin/src/${name}.ts`),
    );
    build.onResolve({ filter: /^\.\/index$/ }, ({ importer }) =>
      setups.includes(importer) ? { path: 'mockwright/vitest', external: true } : undefined,
    );
  },
};

const browserPlatform = {
  name: 'browser-platform',
  setup(build) {
    const platform = resolve('packages/core/src/platform');
    build.onResolve({ filter: /^\.\/node$/ }, ({ resolveDir }) =>
      resolveDir === platform ? { path: join(platform, 'browser/index.ts') } : undefined,
    );
  },
};

// Puts each bundled package's licence in a comment of the kind that bundlers keep.
const keepLicences = {
  name: 'keep-licences',
  setup(build) {
    build.onLoad({ filter: /node_modules/ }, ({ path }) => {
      const [folder] = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path);
      const read = (name) => readFileSync(resolve(folder, name), 'utf8');
      const { name, version } = JSON.parse(read('package.json'));
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      return { contents: `/*! ${name} ${version}\n\n${read(licence)}*/\n${read(path)}` };
    });
  },
};

const forNode = {
  entry: {
    index: 'packages/index.ts',
    eslint: 'packages/eslint-plugin/src/index.ts',
    extended: 'packages/extended/src/index.ts',
    factory: 'packages/core/src/factory.ts',
    jest: 'packages/jest-plugin/src/index.ts',
    'jest-recommended': 'packages/jest-plugin/src/recommended.ts',
    'jest-setup': 'packages/jest-plugin/src/setup.ts',
    'node-recommended': 'packages/node-plugin/src/recommended.ts',
    'node-setup': 'packages/node-plugin/src/setup.ts',
    vitest: 'packages/vitest-plugin/src/index.ts',
    'vitest-recommended': 'packages/vitest-plugin/src/recommended.ts',
    'vitest-setup': 'packages/vitest-plugin/src/setup.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  splitting: true,
  // Has Rollup write the CJS chunks. tsup's other way rewrites each `?.` as a slow helper call.
  // It also drops bare imports of chunks, each of which costs Vitest a round trip in every file.
  treeshake: { moduleSideEffects: 'no-external' },
  cjsInterop: true,
  // In Jest's context each read of a global is slow. These are ones that no test or polyfill replaces.
  banner: {
    js: 'const { Array, Boolean, Function, Map, Math, Number, Object, Proxy, Reflect, Set, String, Symbol } = globalThis;',
  },
  esbuildPlugins: [setupImportsByName],
  plugins: [leaveExportsToRollup, escapeAutomock, compileOnce],
  // The builds run at once.
  clean: ['!browser/**', '!audit/**'],
  removeNodeProtocol: false,
  external: ['@jest/globals', 'expect', /^vitest/],
};

// package.json gives this to a resolver with the conditions `module` and `browser`, and not `node`.
// Jest with jsdom has `browser` but not `module`, and Vitest under Node always has `node`.
const forBrowsers = {
  entry: {
    index: 'packages/index.ts',
    extended: 'packages/extended/src/index.ts',
    vitest: 'packages/vitest-plugin/src/browser.ts',
  },
  outDir: 'dist/browser',
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
  splitting: true,
  clean: true,
  external: [/^vitest/],
  // It is needed at once, and Vite reloads the page for a dependency that it finds during a run.
  noExternal: ['acorn'],
  esbuildPlugins: [browserPlatform, keepLicences],
  // Vite moves and renames what it pre-bundles, so each file says where it is: see `isOwnFile`.
  banner: { js: "(globalThis[Symbol.for('mockwright.ownUrls')] ??= []).push(import.meta.url);" },
};

export default defineConfig([
  { ...forNode, dts: { entry: { ...forNode.entry, ...auditTypes } } },
  forBrowsers,
  ...auditBuilds(keepLicences),
]);
