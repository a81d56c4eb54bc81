// Compiles and runs the manual's examples. CONTRIBUTING.md says how a page is read.
import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compile } from '../compile.js';
import { examplesOf, normalize, pages, read, writeExamples } from '../manual.js';
import { runTests } from '../run.js';
import { kindOf, repository, stage } from '../stage.js';

describe('the manual', { concurrency: 2 }, () => {
  for (const [runner, types] of [
    ['jest30', 'jest'],
    ['vitest4', 'vitest/globals'],
  ]) {
    test(`its examples compile and run under ${runner}`, async () => {
      const folder = stage(runner, 'docs');
      const examples = pages.map(examplesOf);
      const files = writeExamples(folder, kindOf(runner));
      const sources = files.map(([path]) => path).filter((path) => path.endsWith('.ts'));
      assert.equal(await compile(folder, sources, { types: ['node', types] }), '');

      // The run uses the README's setup line.
      const configFile = join(folder, `${kindOf(runner)}.config.mjs`);
      const { default: given } = await import(pathToFileURL(configFile));
      rmSync(configFile);
      const config = given.test
        ? { setupFiles: [], ...given.test, globals: true }
        : { setupFilesAfterEnv: [], ...given };
      const tests = sources.filter((path) => path.endsWith('.test.ts'));
      const { report, output } = await runTests(runner, folder, tests, { config });

      const results = report.testResults.flatMap(({ assertionResults }) => assertionResults);
      const written = files.flatMap(([, code]) => code.match(/^test\(/gm) ?? []);
      assert.equal(results.length, written.length, output);
      assert.deepEqual(
        results
          .filter(({ status }) => status !== 'passed')
          .map(({ title }) => title)
          .sort(),
        examples.flatMap(({ failing }) => failing).sort(),
        output,
      );
      for (const text of examples.flatMap(({ texts }) => texts)) {
        assert.ok(normalize(output).includes(text), `Not printed: ${text}\n\n${output}`);
      }
    });
  }

  test('its links lead somewhere', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = [...pages, 'CONTRIBUTING.md'].flatMap((page) =>
      [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          return (
            !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor))
          );
        })
        .map(([link]) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  test('it lists every probed key', () => {
    const keys = [...read('packages/core/src/doubles/probes.ts').matchAll(/^ {2}'(.*)',$/gm)];
    assert.ok(keys.length > 10);
    assert.deepEqual(
      keys.map(([, key]) => key).filter((key) => !read('docs/doubles.md').includes(`\`${key}\``)),
      [],
    );
  });
});
