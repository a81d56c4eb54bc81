// Vitest's browser mode, in a real Chromium, with the package in node_modules and a cold cache.
import assert from 'node:assert/strict';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { describe, test } from 'node:test';
import { LEFT_OUT } from './browser-left-out.js';
import { findChromium, NO_CHROMIUM, runInChromium } from './chromium.js';
import { faultsOf, filesFor, WHOLE_FILE } from './judge.js';
import { repository, stage } from './stage.js';

const VITE_COMPLAINS =
  /\[vite\]|externalized for browser|optimized dependencies changed|reloaded a test|Failed to (resolve|load source map|run dependency scan)|cannot be analyzed|Sourcemap for/i;

const isMissing = findChromium() === undefined;
const inChromium = (title, body) =>
  test(title, { skip: isMissing && !process.env.CI && NO_CHROMIUM }, (context) =>
    isMissing ? assert.fail(NO_CHROMIUM) : body(context),
  );

const entriesOf = ({ titles, ...group }) =>
  Object.entries(titles).flatMap(([file, all]) =>
    [all].flat().map((title) => ({ file, title, ...group })),
  );
const isWhole = ({ title }) => title === WHOLE_FILE;

/** Why an entry should not be on the list of what is left out, if it should not. */
function staleness({ report }, folder, { file, title, says }) {
  const tests = report.testResults
    .filter(({ name }) => relative(folder, name) === file)
    .flatMap(({ assertionResults }) => assertionResults.filter((each) => each.title === title));
  if (tests.length !== 1) return `${file}: "${title}" is left out, and names ${tests.length} tests`;
  const errors = tests[0].failureMessages.join('\n');
  return says.test(errors)
    ? []
    : `${file}: "${title}" is left out, but does not say ${says}:\n${errors}`;
}

function judge(context, run, folder, files, leftOut = []) {
  const isExcused = (fault) =>
    leftOut.some(({ file, title }) => fault.startsWith(`${file}: "${title}" should `));
  const faults = [
    ...faultsOf(run, folder, files).filter((fault) => !isExcused(fault)),
    ...leftOut.flatMap((entry) => staleness(run, folder, entry)),
  ];
  if (faults.length > 0) assert.fail(faults.join('\n\n'));
  assert.doesNotMatch(run.output, VITE_COMPLAINS);
  const { numPassedTests, numFailedTests } = run.report;
  context.diagnostic(
    `${numPassedTests} passed, and ${numFailedTests - leftOut.length} failed as they must`,
  );
}

function preBundled(folder) {
  const cache = join(folder, 'node_modules/.vite');
  return readdirSync(cache, { recursive: true }).some((file) => file.endsWith('mockwright.js'));
}

/** Moves the package out of node_modules, as in a workspace. Vite then serves it as it is. */
function linkPackage(folder) {
  const [link, target] = [join(folder, 'node_modules/mockwright'), join(folder, 'linked')];
  renameSync(link, target);
  symlinkSync(target, link, 'junction');
}

describe('in a browser', () => {
  inChromium('the conformance suite', async (context) => {
    const folder = stage('browser', 'suite', ['suite', 'failing', 'browser']);
    const all = filesFor('browser', folder, ['suite', 'failing']);
    const entries = LEFT_OUT.flatMap(entriesOf);
    const unrun = entries.filter(isWhole).map(({ file }) => file);
    for (const file of unrun) assert.ok(all.includes(file), `${file} is left out, and is no file`);
    const files = all.filter((file) => !unrun.includes(file));
    const config = { testTimeout: 5000 };
    const run = await runInChromium(folder, files, { config, hasStandIns: true });
    judge(
      context,
      run,
      folder,
      files,
      entries.filter((entry) => !isWhole(entry)),
    );
    for (const group of LEFT_OUT) {
      const whole = entriesOf(group).filter(isWhole).length;
      context.diagnostic(
        `Left out, since they ${group.reason}: ${entriesOf(group).length - whole} tests, and ${whole} files`,
      );
    }
  });

  for (const [name, isLinked, config] of [
    ['installed', false, {}],
    ['linked, with no isolation', true, { isolate: false }],
    ['installed, with install()', false, { setupFiles: ['./own-setup.ts'] }],
  ]) {
    inChromium(`what is special there: ${name}`, async (context) => {
      const folder = stage('browser', name, ['browser']);
      if (isLinked) linkPackage(folder);
      writeFileSync(
        join(folder, 'own-setup.ts'),
        "import { install } from 'mockwright/vitest';\ninstall();\n",
      );
      const files = filesFor('browser', folder, ['browser']);
      const run = await runInChromium(folder, files, { config });
      judge(context, run, folder, files);
      assert.equal(preBundled(folder), !isLinked);

      const source = readFileSync(join(folder, 'browser/unused.test.ts'), 'utf8');
      const line = source.split('\n').findIndex((text) => text.endsWith('// @unused')) + 1;
      assert.match(
        run.output,
        new RegExp(`rules on 1 line took no call.*\\n +browser/unused.test.ts:${line} +Api.get`),
      );
    });
  }

  inChromium('locations in a test file that needs no compiling', async (context) => {
    const folder = stage('browser', 'plain', ['browser']);
    const files = ['browser/plain.test.js'];
    judge(context, await runInChromium(folder, files), folder, files);
  });

  inChromium('sandbox() with no setup line', async (context) => {
    const folder = stage('browser', 'no setup', ['browser']);
    const files = filesFor('browser', folder, ['browser/no-setup']);
    judge(
      context,
      await runInChromium(folder, files, { config: { setupFiles: [] } }),
      folder,
      files,
    );
  });

  test('the build keeps the licence of each package that it bundles', () => {
    const folder = join(repository, 'dist/browser');
    const code = readdirSync(folder)
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join('\n');
    const bundled = [...code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm)];
    assert.ok(bundled.length >= 2);
    for (const [, name] of bundled)
      assert.match(code, new RegExp(`! ${name} [\\d.]+\\n[^*]*Copyright[^*]*Permission is hereby`));
  });

  test('Chromium is looked for in the variable, then on the PATH, then in the usual places', () => {
    const folder = join(stage('browser', 'finding'), 'bin');
    const [onPath, elsewhere] = [join(folder, 'chromium-browser'), join(folder, 'elsewhere')];
    mkdirSync(folder);
    for (const path of [onPath, elsewhere]) writeFileSync(path, '', { mode: 0o755 });
    assert.equal(findChromium({ CHROMIUM_PATH: elsewhere, PATH: folder }, []), elsewhere);
    assert.equal(findChromium({ PATH: folder }, [elsewhere]), onPath);
    assert.equal(findChromium({}, [elsewhere]), elsewhere);
    assert.equal(findChromium({}, []), undefined);
    assert.throws(() => findChromium({ CHROMIUM_PATH: folder }), /no program/);
  });
});
