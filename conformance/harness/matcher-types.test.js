// The types of our matchers leave the rest of a project's types alone, whichever `tsc` meets first.
import assert from 'node:assert/strict';
import { cpSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { compile, compilers } from './compile.js';
import { conformance, isolatedProject, linkPackages } from './stage.js';

const JEST_DOM = 'node_modules/@testing-library/jest-dom';
const LIB = ['es2023', 'esnext.disposable', 'dom'];

/** Compiles these modules, in their order, and then types/other-matchers.ts. */
function compileInOrder(folder, modules, compiler) {
  // A copy, unlike a link, finds this project's runner.
  cpSync(join(conformance, 'runners', JEST_DOM), join(folder, JEST_DOM), {
    recursive: true,
    dereference: true,
  });
  cpSync(join(conformance, 'types/other-matchers.ts'), join(folder, 'use.ts'));
  writeFileSync(join(folder, 'setup.ts'), modules.map((name) => `import '${name}';\n`).join(''));
  return compile(folder, ['setup.ts', 'use.ts'], { lib: LIB, types: [] }, compiler);
}

function project(context, runner, packages, files) {
  const folder = isolatedProject(context);
  linkPackages(folder, runner, packages);
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  return folder;
}

const VITEST_DOM = '@testing-library/jest-dom/vitest';
const VITEST_ORDERS = [
  ['mockwright', VITEST_DOM, './own'],
  ['./own', VITEST_DOM, 'mockwright'],
  ['mockwright/extended', './own', VITEST_DOM],
  ['mockwright/vitest', VITEST_DOM, './own'],
];

for (const compiler of Object.keys(compilers)) {
  describe(
    `beside jest-dom and a project's own matcher, on ${compiler}`,
    { concurrency: 2 },
    () => {
      for (const runner of ['vitest3', 'vitest4', 'vitest5']) {
        const parameters = runner === 'vitest5' ? 'R, T' : 'T';
        const files = {
          'expect.ts': "export { expect } from 'vitest';",
          'own.ts': `import 'vitest';\ndeclare module 'vitest' { interface Matchers<${parameters}> { toBeOdd(): void } }`,
        };
        for (const order of VITEST_ORDERS) {
          test(`${runner}: ${order.join(', ')}`, async (context) => {
            const folder = project(context, runner, ['vitest'], files);
            assert.equal(await compileInOrder(folder, order, compiler), '');
          });
        }
      }

      const withTypesJest = ['mockwright', '@testing-library/jest-dom', './own'];
      for (const order of [withTypesJest, withTypesJest.toReversed()]) {
        test(`@types/jest: ${order.join(', ')}`, async (context) => {
          const folder = project(context, 'jest30', ['@types/jest'], {
            'expect.ts': 'const global = expect;\nexport { global as expect };',
            'own.ts':
              'export {};\ndeclare global { namespace jest { interface Matchers<R> { toBeOdd(): R } } }',
          });
          assert.equal(await compileInOrder(folder, order, compiler), '');
        });
      }

      test('@jest/globals, in the order that docs/runners.md asks for', async (context) => {
        const folder = project(context, 'jest30', ['@jest/globals', 'expect'], {
          'expect.ts': "export { expect } from '@jest/globals';",
          'own.ts':
            "import 'expect';\ndeclare module 'expect' { interface Matchers<R> { toBeOdd(): R } }",
        });
        // jest-dom needs this dependency of `@jest/globals`, which npm would have hoisted.
        const scope = join(folder, 'node_modules/@jest');
        const target = realpathSync(join(realpathSync(join(scope, 'globals')), '../expect'));
        symlinkSync(target, join(scope, 'expect'), 'junction');
        const order = ['mockwright', './own', '@testing-library/jest-dom/jest-globals'];
        assert.equal(await compileInOrder(folder, order, compiler), '');
      });
    },
  );

  describe(`with skipLibCheck off, on ${compiler}`, { concurrency: 2 }, () => {
    const entries = ['mockwright', 'mockwright/extended', 'mockwright/jest', 'mockwright/vitest'];
    const ours = entries.map((name) => `import '${name}';\n`).join('');
    const nodeNext = { module: 'nodenext', moduleResolution: 'nodenext' };
    const options = { ...nodeNext, skipLibCheck: false, types: [], lib: LIB };

    test('a project with no runner compiles', async (context) => {
      const files = { 'a.mts': ours, 'b.cts': ours };
      const folder = project(context, 'jest30', [], files);
      for (const file of Object.keys(files))
        assert.equal(await compile(folder, [file], options, compiler), '');
    });

    test("a project that has Vitest, but does not import it, does not get Vitest's types", async (context) => {
      const code = `${ours}// @ts-expect-error Vitest would bring it\ntype Unknown = Chai.Assertion;\n`;
      const files = { 'a.mts': code, 'b.cts': code };
      const folder = project(context, 'vitest4', ['vitest'], files);
      for (const file of Object.keys(files))
        assert.equal(await compile(folder, [file], options, compiler), '');
    });

    for (const [runner, name, code] of [
      ['jest30', '@types/jest', '/// <reference types="jest" />\nexport {};'],
      ...['vitest3', 'vitest4', 'vitest5'].map((each) => [each, 'vitest', "import 'vitest';"]),
    ]) {
      // A runner's own declarations may have errors, such as for optional packages.
      test(`${runner}: we add no error to those of ${name}`, async (context) => {
        const folder = project(context, runner, [name], { 'ours.mts': ours, 'runner.mts': code });
        const errorsOf = (files) => compile(folder, files, options, compiler);
        assert.equal(await errorsOf(['ours.mts', 'runner.mts']), await errorsOf(['runner.mts']));
      });
    }
  });
}
