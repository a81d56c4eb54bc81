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
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { findChromium, runInChromium, testInChromium, viteWarnings } from './chromium.js';
import { faultsOf } from './check-report.js';
import { filesFor } from './test-files.js';
import { repository, stage } from './stage.js';
import { BROWSER_RUN } from './suite-runs.js';
import { checkSuite } from './suite.js';

function check(context, run, folder, files) {
  const faults = [...faultsOf(run, folder, files), ...viteWarnings(run.output)];
  if (faults.length > 0) assert.fail(faults.join('\n\n'));
  const { numPassedTests, numFailedTests } = run.report;
  context.diagnostic(`${numPassedTests} passed, and ${numFailedTests} failed as they must`);
}

function isPreBundled(folder) {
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
  testInChromium('the conformance suite', async (context) =>
    context.diagnostic(await checkSuite(BROWSER_RUN)),
  );

  for (const [name, isLinked, config] of [
    ['installed', false, {}],
    ['linked, with no isolation', true, { isolate: false }],
    ['installed, with install()', false, { setupFiles: ['./own-setup.ts'] }],
  ]) {
    testInChromium(`tests for browsers only: ${name}`, async (context) => {
      const folder = stage('browser', name, ['browser']);
      if (isLinked) linkPackage(folder);
      writeFileSync(
        join(folder, 'own-setup.ts'),
        "import { install } from 'mockwright/vitest';\ninstall();\n",
      );
      const files = filesFor('browser', folder, ['browser']);
      const run = await runInChromium(folder, files, { config });
      check(context, run, folder, files);
      assert.equal(isPreBundled(folder), !isLinked);

      const source = readFileSync(join(folder, 'browser/unused.test.ts'), 'utf8');
      const line = source.split('\n').findIndex((text) => text.endsWith('// @unused')) + 1;
      assert.match(
        run.output,
        new RegExp(`rules on 1 line took no call.*\\n +browser/unused.test.ts:${line} +Api.get`),
      );
    });
  }

  testInChromium('locations in a test file that needs no compiling', async (context) => {
    const folder = stage('browser', 'plain', ['browser']);
    const files = ['browser/plain.test.js'];
    check(context, await runInChromium(folder, files), folder, files);
  });

  testInChromium('sandbox() with no setup line', async (context) => {
    const folder = stage('browser', 'no setup', ['browser']);
    const files = filesFor('browser', folder, ['browser/no-setup']);
    check(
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
    assert.throws(() => findChromium({ CHROMIUM_PATH: folder }), /not a program/);
  });
});
