// A run under Node loads Node's build, even if it imitates a browser, and no file that it does not need.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { faultsOf } from './check-report.js';
import { babel, exec, runTests } from './run.js';
import { installBuiltPackage, isolatedProject, kindOf, stage } from './stage.js';

const FILES = ['situations/loading.test.ts'];
const jsdom = { testEnvironment: 'jsdom' };
const nativeEsm = { transform: babel(false), extensionsToTreatAsEsm: ['.ts'] };

/** Replaces each file that must not be loaded with one that prints its name and throws. */
function breakUnwantedFiles(folder) {
  const dist = join(folder, 'node_modules/mockwright/dist');
  const forBrowsers = readdirSync(join(dist, 'browser')).map((file) => `browser/${file}`);
  for (const file of [...forBrowsers, 'eslint.js', 'eslint.cjs'])
    writeFileSync(
      join(dist, file),
      `console.log('Unwanted file: ${file}');\nthrow new Error('${file}');\n`,
    );
}

/** Vitest reads this file in preference to the one that it wraps. */
function setConditions(folder, conditions) {
  writeFileSync(
    join(folder, 'vitest.config.ts'),
    `import config from './vitest.config.mjs';\nexport default { ...config, resolve: ${JSON.stringify({ conditions })} };\n`,
  );
}

describe('under Node, the browser build, the ESLint plugin and node:test are not loaded', () => {
  for (const [runner, name, config, { nodeOptions, conditions } = {}] of [
    ['jest30', 'defaults', {}],
    ['jest30', 'jsdom', jsdom],
    [
      'jest30',
      'jsdom, native ESM',
      { ...jsdom, ...nativeEsm },
      { nodeOptions: ['--experimental-vm-modules'] },
    ],
    ['vitest4', 'defaults', {}],
    ['vitest4', 'jsdom, browser condition', { environment: 'jsdom' }, { conditions: ['browser'] }],
    [
      'vitest4',
      'jsdom, vmThreads, inlined, browser and module conditions',
      { environment: 'jsdom', pool: 'vmThreads', server: { deps: { inline: ['mockwright'] } } },
      { conditions: ['module', 'browser'] },
    ],
    // The one workspace that has happy-dom.
    [
      'browser',
      'happy-dom, browser condition',
      { environment: 'happy-dom' },
      { conditions: ['browser'] },
    ],
  ]) {
    test(`${kindOf(runner)}: ${name}`, async () => {
      const folder = stage(runner, `loading ${name}`, ['situations']);
      breakUnwantedFiles(folder);
      if (conditions) setConditions(folder, conditions);
      const run = await runTests(runner, folder, FILES, { config, nodeOptions });
      assert.deepEqual(faultsOf(run, folder, FILES), []);
      assert.doesNotMatch(run.output, /Unwanted file/);
    });
  }
});

describe('the CommonJS build, which holds its code as strings', () => {
  const program = `const { mock, patch, sandbox, when } = require('mockwright');
    sandbox(() => {
      when(patch(Math, 'abs', { from: __filename })).returns(7);
      when(mock.fn(String(Math.abs(1)))).once();
    });`;

  for (const [name, flags] of [
    ['by default', []],
    ['with code generation disallowed', ['--disallow-code-generation-from-strings']],
  ]) {
    test(`finds locations ${name}, in a folder such as "Dropbox (Work)"`, async (context) => {
      const folder = join(isolatedProject(context), 'Dropbox (Work)');
      installBuiltPackage(folder);
      writeFileSync(join(folder, 'main.cjs'), program);
      const { output } = await exec(process.execPath, [...flags, 'main.cjs'], folder);
      assert.match(output, /7 was expected once and was not called \(main\.cjs:4\)/);
      assert.doesNotMatch(output, /^ +at .*mockwright.dist/m);
    });
  }
});
