// The audit's builds, for tsup.config.js. They share no chunk with the library, and each is one file,
// since a runner loads some of them once for every test file.
const source = (path) => `packages/audit/src/${path}.ts`;

const publicEntries = { jest: source('jest/runner'), vitest: source('vitest/reporter') };

/** Their declarations are built with the library's, which spares starting the compiler again. */
export const auditTypes = {
  'audit/jest': publicEntries.jest,
  'audit/vitest': publicEntries.vitest,
};

// Keeps the parser out of the files that test processes load.
const reportStaysApart = {
  name: 'report-stays-apart',
  setup(build) {
    build.onResolve({ filter: /^\.\.\/report$/ }, () => ({ path: './report.cjs', external: true }));
  },
};

export function auditBuilds(keepLicences) {
  const common = {
    outDir: 'dist/audit',
    target: 'node20',
    splitting: false,
    removeNodeProtocol: false,
  };
  const entries = { ...common, esbuildPlugins: [reportStaysApart] };
  const modules = { ...entries, format: 'esm', treeshake: true, shims: true };
  return [
    {
      ...common,
      entry: { report: source('report/index') },
      format: 'cjs',
      esbuildPlugins: [keepLicences],
    },
    {
      ...entries,
      entry: {
        ...publicEntries,
        command: source('command/main'),
        'jest-reporter': source('jest/reporter'),
      },
      format: 'cjs',
      // Has Rollup write them, which makes a lone default export `module.exports`.
      treeshake: true,
    },
    { ...modules, entry: publicEntries },
    {
      ...modules,
      entry: {
        'vitest-reporter': source('vitest/channel-reporter'),
        'vitest-runner': source('vitest/runner'),
      },
      // Vitest leaves a file of this name to Node, wherever it is, and does not transform it.
      outExtension: () => ({ js: '.mjs' }),
    },
  ];
}
