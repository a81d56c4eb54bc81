// Tests that need their own configuration or their own process.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { faultsOf } from './check-report.js';
import { exec, runTests } from './run.js';
import { kindOf, nodeFor, repository, stage } from './stage.js';

const situation = (name) => `situations/${name}.test.ts`;

async function runAndCheck(runner, folder, files, config) {
  const run = await runTests(runner, folder, files, { config });
  assert.deepEqual(faultsOf(run, folder, files), []);
}

describe('situations', { concurrency: 2 }, () => {
  for (const runner of ['jest30', 'vitest4']) {
    const setupKey = kindOf(runner) === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles';

    test(`${runner}: after 10,000 tests, ended doubles can be collected`, () =>
      runAndCheck(runner, stage(runner, 'memory', ['situations']), [situation('memory')], {}));

    test(`${runner}: a shared drop-in keeps its calls`, () =>
      runAndCheck(runner, stage(runner, 'kept', ['situations']), [situation('kept-calls')], {}));

    test(`${runner}: the setup line is missing`, () =>
      runAndCheck(runner, stage(runner, 'no setup', ['situations']), [situation('no-setup')], {
        [setupKey]: [],
      }));

    test(`${runner}: a double is made before the plugin loads`, () => {
      const folder = stage(runner, 'early', ['situations']);
      writeFileSync(
        join(folder, 'early.ts'),
        "import { mock } from 'mockwright';\nglobalThis.early = mock.fn();\n",
      );
      return runAndCheck(runner, folder, [situation('early-double')], {
        [setupKey]: ['./early.ts', `mockwright/${kindOf(runner)}/setup`],
      });
    });

    test(`${runner}: two workers share one log`, async () => {
      const folder = stage(runner, 'log', ['situations']);
      cpSync(join(folder, situation('log')), join(folder, situation('log-too')));
      const workers = kindOf(runner) === 'jest' ? { workerIdleMemoryLimit: '2GB' } : {};
      await runAndCheck(runner, folder, [situation('log'), situation('log-too')], {
        maxWorkers: 2,
        ...workers,
      });
      const lines = readFileSync(join(folder, 'calls.jsonl'), 'utf8').trimEnd().split('\n');
      assert.equal(lines.filter((line) => JSON.parse(line).args[1].length === 9000).length, 1000);
    });
  }

  for (const runner of ['jest29', 'jest30', 'vitest3', 'vitest4', 'vitest5']) {
    const kind = kindOf(runner);
    const setupKey = kind === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles';

    test(`${runner}: the recommended line scopes blocks and fails late calls, whose loops end`, () =>
      runAndCheck(
        runner,
        stage(runner, 'recommended', ['situations']),
        [situation('recommended'), situation('leftover-loop')],
        { [setupKey]: [`mockwright/${kind}/recommended`] },
      ));
  }

  for (const runner of ['jest29', 'jest30']) {
    test(`${runner}: automock leaves us alone`, () =>
      runAndCheck(runner, stage(runner, 'automock', ['situations']), [situation('automock')], {
        automock: true,
      }));

    test(`${runner}: a factory lacks an export`, () =>
      runAndCheck(runner, stage(runner, 'factory', ['situations']), [situation('factory')], {}));

    test(`${runner}: a drop-in is made in setupFiles`, () => {
      const folder = stage(runner, 'early drop-in', ['situations']);
      const lines = [
        "import { mock } from 'mockwright/extended';",
        'globalThis.early = mock();',
        "early.get.calledWith('port').mockReturnValue(80);",
        "early.name.mockReturnValue('early');",
      ];
      writeFileSync(join(folder, 'early.ts'), lines.join('\n'));
      return runAndCheck(runner, folder, [situation('early-drop-in')], {
        setupFiles: ['./early.ts'],
      });
    });
  }

  test('jest30: a block is retried whole', () =>
    runAndCheck(
      'jest30',
      stage('jest30', 'retried', ['situations']),
      [situation('retried-block')],
      {},
    ));

  for (const [runner, aging, remedy] of [
    [
      'jest30',
      "delete require('@jest/globals').expect.addEqualityTesters;",
      'Install Jest 29.7 or later',
    ],
    [
      'vitest4',
      "import { vi } from 'vitest';\ndelete vi.mockObject;",
      'Install Vitest 3.2 or later',
    ],
    [
      'vitest4',
      "Object.defineProperty(process.versions, 'node', { value: '18.20.0' });",
      'needs Node 20.0 or later',
    ],
  ]) {
    test(`${runner}: a version that is too old gets "${remedy}"`, async () => {
      const folder = stage(runner, `old ${remedy}`, ['situations']);
      writeFileSync(join(folder, 'old.ts'), aging);
      const setupKey = kindOf(runner) === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles';
      const config = { [setupKey]: ['./old.ts', `mockwright/${kindOf(runner)}/setup`] };
      const { code, output } = await runTests(runner, folder, [situation('after-skipped')], {
        config,
      });
      assert.equal(code, 1);
      assert.ok(output.includes(remedy), output);
    });
  }

  for (const [runner, config] of [
    ['jest29', {}],
    ['jest30', {}],
    ['vitest3', { isolate: false }],
    ['vitest4', { isolate: false }],
    ['vitest5', { pool: 'vmThreads' }],
  ]) {
    test(`${runner}: a file with no test to run leaks no patch`, async () => {
      const folder = stage(runner, 'skipped', ['situations']);
      const files = [situation('all-skipped'), situation('after-skipped')];
      const { report, output } = await runTests(runner, folder, files, {
        config: { ...config, cache: false },
      });
      // Jest prints no skipped file, and Vitest reports files in its own order.
      const order =
        kindOf(runner) === 'jest' ? report.testResults.map(({ name }) => name).join() : output;
      assert.match(order, /all-skipped[^]*after-skipped/);
      assert.deepEqual([report.numPassedTests, report.numFailedTests], [1, 0]);
      assert.doesNotMatch(output, /Warning/);
    });
  }

  test('jest30: concurrent done callbacks, and jest-extended', () =>
    runAndCheck(
      'jest30',
      stage('jest30', 'extras', ['situations']),
      [situation('concurrent-done'), situation('jest-extended')],
      {
        setupFilesAfterEnv: ['jest-extended/all', 'mockwright/jest/setup'],
      },
    ));

  test('jest30: the setup line is under the wrong key', async () => {
    const folder = stage('jest30', 'wrong key', ['situations']);
    const config = { setupFiles: ['mockwright/jest/setup'], setupFilesAfterEnv: [] };
    const { code, output } = await runTests('jest30', folder, [situation('after-skipped')], {
      config,
    });
    assert.equal(code, 1);
    assert.match(output, /setup line is under setupFilesAfterEnv, not setupFiles/);
  });

  for (const runner of ['vitest3', 'vitest4']) {
    test(`${runner}: without isolation, a setup that ran for the first file only is not trusted`, async () => {
      const folder = stage(runner, 'setup once', ['situations']);
      writeFileSync(join(folder, 'own-setup.ts'), "import 'mockwright/vitest/setup';\n");
      writeFileSync(join(folder, situation('all-skipped')), `// ${'-'.repeat(2000)}\n`, {
        flag: 'a',
      });
      const config = { isolate: false, cache: false, setupFiles: ['./own-setup.ts'] };
      const run = await runTests(
        runner,
        folder,
        [situation('all-skipped'), situation('no-setup')],
        { config },
      );
      assert.deepEqual(faultsOf(run, folder, [situation('no-setup')]), []);
    });
  }

  test("jest30: the setup fails loudly if Jest's private state is gone", async () => {
    const folder = stage('jest30', 'no state', ['situations']);
    writeFileSync(join(folder, 'hide.js'), 'Object.getOwnPropertySymbols = () => [];\n');
    const config = { setupFilesAfterEnv: ['./hide.js', 'mockwright/jest/setup'] };
    const { code, output } = await runTests('jest30', folder, [situation('after-skipped')], {
      config,
    });
    assert.equal(code, 1);
    assert.match(output, /Mockwright cannot work with this Jest: its tree of tests was not found/);
  });

  for (const runner of ['vitest4', 'vitest5']) {
    test(`core under node:test, on the Node of ${runner}`, async () => {
      const folder = stage(runner, 'node', ['node']);
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
      const { code, output } = await exec(
        nodeFor(runner),
        ['--test', '--test-reporter=tap', 'node/core.test.js'],
        folder,
      );
      assert.equal(code, 0, output);
      assert.match(output, /^# pass [1-9]/m);
      assert.match(output, /^# skipped 0\n# todo 0$/m);
    });
  }

  test('the demo has the results that it describes', async () => {
    const { code, output } = await exec(process.execPath, ['examples/demo.js'], repository);
    assert.equal(code, 0, output);
  });
});
