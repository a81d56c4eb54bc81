// Positive and negative type tests, against the built declarations.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { compile, compilers } from './compile.js';
import { repository, stage } from './stage.js';

const sources = {
  '@types/jest':
    '/// <reference types="jest" />\nconst global = expect;\nexport { global as expect };',
  '@jest/globals': "export { expect } from '@jest/globals';",
  vitest: "export { expect } from 'vitest';",
};
const commonJs = { module: 'node16', moduleResolution: 'node16' };
const matcherRuns = [
  ['jest29', '@types/jest', commonJs],
  ['jest29', '@jest/globals', commonJs],
  ['jest30', '@types/jest'],
  ['jest30', '@jest/globals'],
  ['vitest3', 'vitest'],
  ['vitest4', 'vitest'],
  ['vitest5', 'vitest'],
];

describe('types', { concurrency: 2 }, () => {
  for (const compiler of Object.keys(compilers)) {
    test(`the API and real libraries, on ${compiler}`, async () => {
      const folder = stage('vitest4', `types ${compiler}`, ['types']);
      assert.equal(
        await compile(folder, ['types/core.ts', 'types/libraries.ts'], {}, compiler),
        '',
      );
    });

    for (const [runner, source, options] of matcherRuns) {
      test(`the matchers for ${source} of ${runner}, on ${compiler}`, async () => {
        const folder = stage(runner, `types ${source} ${compiler}`, ['types']);
        writeFileSync(join(folder, 'types/expect.ts'), sources[source]);
        assert.equal(await compile(folder, ['types/matchers.ts'], options, compiler), '');
      });
    }
  }

  test('every export has a doc comment with an example', () => {
    const dist = join(repository, 'dist');
    const read = (file) => readFileSync(join(dist, file), 'utf8');
    const declarations = readdirSync(dist)
      .filter((file) => file.endsWith('.d.ts'))
      .map(read)
      .join('\n');
    const names = ['index', 'factory', 'jest', 'vitest']
      .flatMap((entry) => [...read(`${entry}.d.ts`).matchAll(/^export \{(.*)\}/gm)])
      .flatMap(([, list]) => list.split(',').map((name) => name.trim().split(' ').at(-1)));
    const hasExample = (name) =>
      new RegExp(
        `@example(?:(?!\\*/)[^])*\\*/\\s*(?:declare )?(?:function|class|const|interface) ${name}\\b`,
      ).test(declarations);
    assert.ok(names.length > 30);
    assert.deepEqual(
      names.filter((name) => !hasExample(name)),
      [],
    );
  });
});
