// Positive and negative type tests, against the built declarations.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import ts from 'typescript';
import { compile, compilers } from './compile.js';
import { exec } from './run.js';
import { conformance, freshProject, nodeFor, repository, stage } from './stage.js';

const sources = {
  '@types/jest':
    '/// <reference types="jest" />\nconst global = expect;\nconst helper = jest;\nexport { global as expect, helper as runner };',
  '@jest/globals': "export { expect, jest as runner } from '@jest/globals';",
  vitest: "export { expect, vi as runner } from 'vitest';",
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
      const names = ['core', 'arguments', 'chains', 'data', 'signatures', 'libraries', 'clients'];
      const files = names.map((name) => `types/${name}.ts`);
      assert.equal(await compile(folder, files, {}, compiler), '');
    });

    test(`globals and environment variables, on ${compiler}`, async () => {
      const folder = stage('vitest4', `types of globals ${compiler}`, ['types']);
      const options = { lib: ['es2023', 'dom'], types: ['node', 'vite/client'] };
      assert.equal(await compile(folder, ['types/globals.ts'], options, compiler), '');
    });

    test(`a mistake in when(fn) gets one short error, on ${compiler}`, async () => {
      const folder = stage('vitest4', `type errors ${compiler}`);
      writeFileSync(join(folder, 'a.ts'), "import { when } from 'mockwright';\nwhen(80);");
      assert.match(
        await compile(folder, ['a.ts'], {}, compiler),
        /^a.ts\(2,6\): error TS2345: Argument of type '\w+' is not assignable to parameter of type 'Function \|.{0,40}'\.\s*$/,
      );
    });

    for (const [runner, source, options] of matcherRuns) {
      test(`the matchers and spies for ${source} of ${runner}, on ${compiler}`, async () => {
        const folder = stage(runner, `types ${source} ${compiler}`, ['types']);
        writeFileSync(join(folder, 'types/expect.ts'), sources[source]);
        const files = ['types/matchers.ts', 'types/spies.ts'];
        assert.equal(await compile(folder, files, options, compiler), '');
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
    const names = ['index', 'extended', 'factory', 'jest', 'vitest']
      .flatMap((entry) => [...read(`${entry}.d.ts`).matchAll(/^export \{(.*)\}/gm)])
      .flatMap(([, list]) => list.split(',').map((name) => name.trim().split(' ').at(-1)));
    const hasExample = (name) =>
      new RegExp(
        `@example(?:(?!\\*/)[^])*\\*/\\s*(?:declare )?(?:function|class|const|interface|type) ${name}\\b`,
      ).test(declarations);
    assert.ok(names.length > 30);
    assert.deepEqual(
      names.filter((name) => !hasExample(name)),
      [],
    );
  });

  test("each of a rule's parts and each matcher has an example that uses it", () => {
    const index = join(repository, 'dist/index.d.ts');
    const program = ts.createProgram([index], { types: [], target: ts.ScriptTarget.ES2022 });
    const checker = program.getTypeChecker();
    const exported = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)))
      .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)]);
    const { Rule, arg } = Object.fromEntries(exported);
    const members = [checker.getDeclaredTypeOfSymbol(Rule), checker.getTypeOfSymbol(arg)]
      .flatMap((type) => type.getProperties())
      .filter(({ name }) => !name.startsWith('__@'));
    const isDocumented = (member) =>
      member.getDocumentationComment(checker).length > 0 &&
      member
        .getJsDocTags(checker)
        .filter(({ name }) => name === 'example')
        .some(({ text }) =>
          new RegExp(`\\.${member.name}[(<]`).test(ts.displayPartsToString(text)),
        );
    assert.ok(members.length > 30);
    assert.deepEqual(
      members.filter((member) => !isDocumented(member)).map(({ name }) => name),
      [],
    );
  });
});

const typings = join(conformance, 'runners/typings');
const installed = (name) => join(typings, 'node_modules', name);

function stageTypes(runner, name) {
  const folder = freshProject(join(conformance, 'runners', runner), name);
  cpSync(join(conformance, 'types'), join(folder, 'types'), { recursive: true });
  return folder;
}

/** Options under which 'drop-in' is this file. */
function dropIn(file = './node_modules/mockwright/dist/extended.d.ts', options = {}) {
  const paths = {
    'drop-in': [file],
    'ts-essentials': [installed('ts-essentials/dist/index.d.ts')],
  };
  return { paths, ...options };
}

const extended = (...names) => names.map((name) => `types/extended/${name}.ts`);
const withJest = { types: ['node', 'jest'] };
const extendedRuns = [
  ['jest29', extended('jest', 'types-jest'), withJest],
  ['typings', extended('both', 'when', 'jest', 'types-jest', 'vitest'), withJest],
  ['vitest3', extended('vitest')],
  ['vitest5', extended('vitest')],
];
const peerRuns = [
  ['jest-mock-extended', 'lib/index.d.ts', extended('both', 'jest', 'types-jest'), withJest],
  ['vitest-mock-extended', 'lib/esm/index.d.ts', extended('both', 'vitest')],
];

describe('the types of mockwright/extended', { concurrency: 2 }, () => {
  for (const compiler of Object.keys(compilers)) {
    for (const [runner, files, options] of extendedRuns) {
      const runners = runner === 'typings' ? 'jest30 and vitest4 at once' : runner;
      test(`fit those of ${runners}, on ${compiler}`, async () => {
        const folder = stageTypes(runner, `extended types ${compiler}`);
        assert.equal(await compile(folder, files, dropIn(undefined, options), compiler), '');
      });
    }
  }

  for (const [peer, entry, files, options] of peerRuns) {
    test(`are checked by tests that ${peer} passes`, async () => {
      const folder = stageTypes('typings', `types of ${peer}`);
      const settings = dropIn(join(installed(peer), entry), options);
      assert.equal(await compile(folder, files, settings, 'the newest TypeScript'), '');
    });
  }

  test('serve a project that is not strict and emits declarations', async () => {
    const folder = stageTypes('typings', 'extended types lax');
    const options = dropIn(undefined, { strict: false, declaration: true });
    assert.equal(await compile(folder, extended('lax'), options, 'the newest TypeScript'), '');
  });

  test('need no other package, and no recent lib', async () => {
    const folder = stageTypes('typings', 'extended types alone');
    const options = { types: [], lib: ['es2020'], skipLibCheck: false };
    const file = 'node_modules/mockwright/dist/extended.d.ts';
    assert.equal(await compile(folder, [file], options, 'the newest TypeScript'), '');
    assert.doesNotMatch(readFileSync(join(folder, file), 'utf8'), /^import (.* from )?'[^.]/m);
  });
});

describe('a generated Prisma client and a Nest configuration', { concurrency: 2 }, () => {
  const schema = join(typings, 'stage/prisma');

  before(async () => {
    cpSync(join(conformance, 'types/prisma'), schema, { recursive: true });
    const node = nodeFor('vitest5');
    const args = [installed('prisma/build/index.js'), 'generate', '--schema=schema.prisma'];
    // Generating runs no engine, but downloads one unless it is given a path to one.
    const offline = { PRISMA_SCHEMA_ENGINE_BINARY: node, CHECKPOINT_DISABLE: '1' };
    const { code, output } = await exec(node, args, schema, offline);
    assert.equal(code, 0, output);
  });

  for (const compiler of Object.keys(compilers)) {
    test(`need no cast, on ${compiler}`, async () => {
      const folder = stageTypes('typings', `prisma ${compiler}`);
      cpSync(join(schema, 'client'), join(folder, 'types/prisma/client'), { recursive: true });
      const files = ['types/prisma/extended.ts', 'types/prisma/when.ts', 'types/config.ts'];
      // Without `strict`, reading the signature of `groupBy` is an error.
      for (const strict of [true, false]) {
        assert.equal(await compile(folder, files, dropIn(undefined, { strict }), compiler), '');
      }
    });
  }
});
