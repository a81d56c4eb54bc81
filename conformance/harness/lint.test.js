// `mockwright/eslint` as built, on each ESLint. The rules' cases are in conformance/lint.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { describe, test } from 'node:test';
import * as noLateRule from '../lint/no-late-rule.js';
import * as supplyFlags from '../lint/supply-flags.js';
import * as unboundMethod from '../lint/unbound-method.js';
import { compile } from './compile.js';
import { blocksOf, filesOf, RECIPE_OPTIONS, writeExamples } from './manual.js';
import { exec } from './run.js';
import {
  conformance,
  freshProject,
  isolatedProject,
  kindOf,
  linkPackages,
  repository,
  stage,
} from './stage.js';

const CASES = {
  'no-late-rule': noLateRule,
  'supply-flags': supplyFlags,
  'unbound-method': unboundMethod,
};
const PEERS = ['eslint', 'typescript', 'typescript-eslint'];
const RUNNER_PLUGINS = { jest: 'eslint-plugin-jest', vitest: '@vitest/eslint-plugin' };

function writeTsconfig(folder, types, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2023', 'esnext.disposable'],
    module: 'preserve',
    types,
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
}

for (const workspace of ['eslint9', 'eslint10']) {
  describe(workspace, () => {
    const folder = freshProject(join(conformance, 'runners', workspace), 'rules');
    const filename = join(folder, 'case.ts');
    writeFileSync(filename, '');
    writeTsconfig(folder, []);
    const load = createRequire(filename);
    const { Linter, RuleTester } = load('eslint');
    const tseslint = load('typescript-eslint');
    const mockwright = load('mockwright/eslint');
    const languageOptions = {
      parser: tseslint.parser,
      parserOptions: { projectService: true, tsconfigRootDir: folder },
    };
    const typed = {
      files: ['**/*.ts'],
      languageOptions,
      plugins: { '@typescript-eslint': tseslint.plugin },
      rules: { '@typescript-eslint/unbound-method': 'error' },
    };
    const reports = (code, configs, file = filename) =>
      new Linter({ cwd: folder })
        .verify(code, configs, file)
        .map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);

    test('it is the ESLint that it is named for', () => {
      assert.equal(`eslint${parseInt(Linter.version)}`, workspace);
    });

    Object.assign(RuleTester, { describe, it: test });
    for (const [name, rule] of Object.entries(mockwright.rules)) {
      const inProject = (example) => ({ ...example, filename });
      new RuleTester({ languageOptions }).run(name, rule, {
        valid: CASES[name].valid.map(inProject),
        invalid: CASES[name].invalid.map(inProject),
      });
    }

    test('production code keeps its report of an unbound method, once', () => {
      const code = 'class Db { save() {} }\nexport const { save } = new Db();';
      assert.deepEqual(reports(code, [typed]), ['2 @typescript-eslint/unbound-method']);
      assert.deepEqual(reports(code, [typed, mockwright.configs.recommended]), [
        '2 mockwright/unbound-method',
      ]);
    });

    test('a file with no types gets the rule that needs none', () => {
      const code = `const { mock, when } = require('mockwright');\ntest('a', () => { when(mock().save).never(); });`;
      const all = [
        mockwright.configs.recommended,
        { plugins: { mockwright }, rules: { 'mockwright/supply-flags': 'error' } },
      ];
      for (const parsing of [{}, { languageOptions: { parser: tseslint.parser } }]) {
        assert.deepEqual(reports(code, [parsing, ...all], join(folder, 'plain.js')), [
          '2 mockwright/no-late-rule',
        ]);
      }
    });

    for (const [kind, name] of Object.entries(RUNNER_PLUGINS)) {
      test(`configs.${kind} accepts counts as assertions, and nothing else`, () => {
        const { configs } = load(name);
        const theirs = [
          typed,
          configs['flat/recommended'] ?? configs.recommended,
          { settings: { jest: { version: 30 } }, rules: { [`${kind}/unbound-method`]: 'error' } },
        ];
        const asserting = [
          ...['once()', 'twice()', 'times(3)', 'atLeast(1)', 'atMost(1)', 'never()'].flatMap(
            (count) => [
              `when(db.save).${count}`,
              `when(db, (db) => db.save(1)).${count}`,
              `when(db, (db) => db.save(1)).returns(2).${count}`,
              `when(db.save).calledWith(1).returns(2).${count}.byDefault()`,
            ],
          ),
          'mw.when(db.save).once()',
          'inOrder(when(db.save), when(db.save))',
          'verify(db)',
          'untilCalled(db.save)',
          'expect(db.save).toBeDefined()',
        ];
        const notAsserting = [
          'when(db.save).returns(1).oneOff()',
          'when(db, (db) => db.save(1)).returns(2)',
          'when(emitter, (emitter) => emitter.once("a")).returnsSelf()',
          'when(jwt, (jwt) => jwt.verify("a")).returns(1)',
          'emitter.once("a")',
          'jwt.verify("a")',
        ];
        const code = [
          ...[...notAsserting, ...asserting].map(
            (body, index) => `test('${index}', () => { ${body}; run(); });`,
          ),
          `import { inOrder, untilCalled, verify, when } from 'mockwright';`,
          `import * as mw from 'mockwright';`,
          'declare const db: { save(id: number): number };',
        ].join('\n');

        assert.ok(reports(code, theirs).length > 2 * asserting.length);
        assert.deepEqual(
          reports(code, [...theirs, mockwright.configs[kind]]),
          notAsserting.map((_, index) => `${index + 1} ${kind}/expect-expect`),
        );
      });
    }
  });
}

describe('in a project', { concurrency: 2 }, () => {
  for (const [runner, workspace, types] of [
    ['jest30', 'eslint9', 'jest'],
    ['vitest4', 'eslint10', 'vitest/globals'],
  ]) {
    test(`the manual's examples lint clean under its config for ${runner}`, async () => {
      const kind = kindOf(runner);
      const folder = stage(runner, 'lint');
      linkPackages(folder, workspace, [...PEERS, RUNNER_PLUGINS[kind]]);
      writeTsconfig(folder, ['node', types], RECIPE_OPTIONS);
      const sources = writeExamples(folder, filesOf(kind));
      const config = blocksOf('docs/linting.md').find(({ code }) =>
        code.includes(`mockwright.configs.${kind}`),
      );
      writeFileSync(join(folder, 'eslint.config.mjs'), config.code);
      // Its reports show that all three sets of rules are active.
      writeFileSync(
        join(folder, 'wrong.test.ts'),
        `import { when } from 'mockwright';\ntest.only('a', async () => when(Date.now).never());\n`,
      );

      const eslint = [
        'node_modules/eslint/bin/eslint.js',
        '--format=json',
        '--output-file=report.json',
      ];
      const { code, output } = await exec(
        process.execPath,
        [...eslint, 'wrong.test.ts', ...sources],
        folder,
      );
      assert.equal(code, 1, output);
      const found = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).flatMap(
        ({ filePath, messages }) =>
          messages.map(
            ({ line, ruleId, message }) =>
              `${relative(folder, filePath)}:${line} ${ruleId ?? message}`,
          ),
      );
      assert.deepEqual(
        found.sort(),
        ['@typescript-eslint/require-await', `${kind}/no-focused-tests`, 'mockwright/no-late-rule']
          .map((rule) => `wrong.test.ts:2 ${rule}`)
          .sort(),
      );
    });
  }

  function isolated(context, names) {
    const folder = isolatedProject(context);
    linkPackages(folder, 'eslint10', names);
    return folder;
  }
  const evaluate = (folder, code) =>
    exec(process.execPath, ['-e', code], folder, { NODE_PATH: undefined });

  test('import and require give the plugin, with only the three peers there', async (context) => {
    const folder = isolated(context, PEERS);
    const { output } = await evaluate(
      folder,
      `import('mockwright/eslint').then((imported) => {
        for (const plugin of [imported.default, require('mockwright/eslint')]) {
          const isOwn = plugin.configs.jest.plugins.mockwright === plugin;
          console.log(Object.keys({ ...plugin.configs, ...plugin.rules }).join(' '), isOwn);
        }
      })`,
    );
    assert.equal(
      output,
      'recommended jest vitest no-late-rule supply-flags unbound-method true\n'.repeat(2),
    );

    const use = `import { defineConfig } from 'eslint/config';
      defineConfig(mockwright.configs.jest, { plugins: { mockwright } });
      // @ts-expect-error -- there is no such config
      mockwright.configs.mocha;`;
    writeFileSync(join(folder, 'a.mts'), `import mockwright from 'mockwright/eslint';\n${use}`);
    writeFileSync(
      join(folder, 'b.cts'),
      `import mockwright = require('mockwright/eslint');\n${use}`,
    );
    const options = { module: 'nodenext', moduleResolution: 'nodenext', types: [] };
    assert.equal(await compile(folder, ['a.mts', 'b.cts'], options), '');
  });

  test('without typescript-eslint, it says what to install', async (context) => {
    const { code, output } = await evaluate(
      isolated(context, ['eslint']),
      `import('mockwright/eslint')`,
    );
    assert.equal(code, 1);
    assert.match(
      output,
      /Error: mockwright\/eslint needs typescript-eslint, which is not installed. Run: npm install --save-dev eslint typescript typescript-eslint\n/,
    );
  });

  test('with an old typescript-eslint, it says what to update', async (context) => {
    const folder = isolated(context, []);
    mkdirSync(join(folder, 'node_modules/typescript-eslint'));
    writeFileSync(
      join(folder, 'node_modules/typescript-eslint/package.json'),
      '{ "version": "7.18.0" }',
    );
    const { output } = await evaluate(folder, `require('mockwright/eslint')`);
    assert.match(output, /needs typescript-eslint 8 or later, but found 7.18.0. Run: .*@latest\n/);
  });

  test('no other entry point loads any of it', () => {
    const dist = join(repository, 'dist');
    const loads = /['"](@typescript-eslint\/[\w-]+|(typescript-)?eslint|\.\/eslint\.c?js)['"]/;
    assert.deepEqual(
      readdirSync(dist, { recursive: true })
        .filter((name) => /\.c?[jt]s$/.test(name))
        .filter((name) => loads.test(readFileSync(join(dist, name), 'utf8'))),
      ['eslint.cjs', 'eslint.d.cts', 'eslint.d.ts', 'eslint.js'],
    );
  });
});
