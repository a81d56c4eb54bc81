// Compiles and runs the manual's examples. CONTRIBUTING.md says how a page is read.
import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { compile } from '../compile.js';
import {
  examplesOf,
  filesOf,
  needsMatrix,
  normalize,
  pages,
  read,
  writeExamples,
} from '../manual.js';
import { runTests } from '../run.js';
import { kindOf, repository, stage } from '../stage.js';

/** The casts, `any` types and comments that silence the compiler in a file. */
function escapesOf([path, code]) {
  const found = code.match(/@ts-[\w-]+|eslint-disable/g) ?? [];
  function visit(node) {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
    if (isCast || node.exclamationToken || node.kind === ts.SyntaxKind.AnyKeyword)
      found.push(node.getText());
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
  return found;
}

describe('the manual', { concurrency: 2 }, () => {
  for (const [runner, types] of [
    ['jest30', 'jest'],
    ['vitest4', 'vitest/globals'],
  ]) {
    test(`its examples compile and run under ${runner}`, async () => {
      const folder = stage(runner, 'docs');
      const examples = pages.map(examplesOf);
      const files = filesOf(kindOf(runner)).filter((file) => !needsMatrix(file));
      const sources = writeExamples(folder, files);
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

  test('its recipes have no cast and no any', () => {
    const wrong = 'let a: any, b!: B; f(a as B, <B>a, a!, arg.any()); // @ts-ignore';
    assert.deepEqual(escapesOf(['a.ts', wrong]), [
      '@ts-ignore',
      'any',
      'b!: B',
      'a as B',
      '<B>a',
      'a!',
    ]);

    const recipes = [...examplesOf('docs/recipes.md').files];
    assert.ok(recipes.length > 10);
    assert.deepEqual(recipes.flatMap(escapesOf), []);
  });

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
