// `mockwright/node/setup`: the conformance suite, and what is special to node:test, on each Node.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { runFile, SETUP, stageForNode, versionOf } from './node-run.js';
import { exec } from './run.js';
import { nodeFor, repository } from './stage.js';
import { NODE_RUNS } from './suite-runs.js';
import { checkSuite } from './suite.js';

const situation = (name) => `node/situations/${name}`;
const outcomes = ({ tests }) => tests.map(({ title, status }) => `${title}: ${status}`);

for (const suiteRun of NODE_RUNS) {
  const node = nodeFor(suiteRun.nodeOf);
  const version = await versionOf(node);
  const folder = stageForNode(`${suiteRun.name} situations`, ['node']);
  const run = (name, flags) => runFile(node, folder, situation(name), { flags });

  describe(`node:test on ${version}`, { concurrency: 2 }, () => {
    test('the conformance suite', async (context) =>
      context.diagnostic(await checkSuite(suiteRun)));

    test('each way to load the setup gives the same report, with nothing added', async () => {
      const source = readFileSync(join(folder, situation('counts.cjs')), 'utf8');
      const asModule = source.replace(/const (.*) = require\((.*)\)/g, 'import $1 from $2');
      const write = (name, text) => writeFileSync(join(folder, situation(name)), text);
      write('top.cjs', `require('mockwright/node/setup');\n${source}`);
      write('top.js', `import 'mockwright/node/setup';\n${asModule}`);
      for (const [name, flags] of [
        ['counts.cjs', [...SETUP, '--test']],
        ['counts.cjs', SETUP],
        ['counts.cjs', ['--require', 'mockwright/node/setup', '--test']],
        ['top.cjs', ['--test']],
        ['top.js', []],
        ['top.cjs', [...SETUP, '--test']],
      ]) {
        const result = await run(name, flags);
        assert.deepEqual(outcomes(result), ['met: passed', 'missed: failed'], result.output);
        assert.deepEqual([result.code, result.results.length], [1, 2]);
        assert.equal(result.output.match(/^ℹ tests 2$/gm).length, 1);
        assert.match(result.output, /save was expected once and was not called/);
      }
    });

    test('a process that runs no test prints nothing', async () => {
      assert.deepEqual(await exec(node, [...SETUP, '--eval', '0'], folder), {
        code: 0,
        output: '',
      });
    });

    test('programs that wrap each test in sandbox pass as before', async () => {
      for (const flags of [['--test'], [...SETUP, '--test']]) {
        const { code, output, tests } = await run('wrapped.js', flags);
        assert.deepEqual([code, tests.length], [0, 5], output);
      }
    });

    test('a violation fails the run though its test skips itself', async () => {
      const { code, output } = await run('skipped-violation.js');
      assert.equal(code, 1);
      assert.match(output, /save\(undefined\) matches no rule/);
    });

    test('a todo test shows its failure, and fails no run', async () => {
      const result = await run('todo.js');
      assert.deepEqual([result.code, outcomes(result)], [0, ['unfinished: todo']]);
      assert.match(result.tests[0].failureMessages[0], /save was expected once/);
    });

    test("the file's counts fail the run, however it ends", async () => {
      for (const args of [
        [situation('file-count.js')],
        ['--test', '--test-force-exit', situation('file-count.js')],
        ['--test', situation('exits.js')],
      ]) {
        const { code, output } = await exec(node, [...SETUP, ...args], folder);
        assert.equal(code, 1, output);
        assert.match(output, /save was expected twice and was called once/);
      }
    });

    test("a call after the file's end is printed, and fails the run", async () => {
      const result = await run('after-the-file.js');
      assert.deepEqual([result.code, outcomes(result)], [1, ['leaves a timer behind: passed']]);
      assert.match(result.output, /Db\.save\(\) was called.* after .*ended/);
      assert.match(result.output, /Db\.close\(\) was called.* after .*ended/);
    });

    test('a loop that is left behind ends, and is reported once', async () => {
      const { code, output } = await run('leftover-loop.js');
      assert.equal(code, 1);
      assert.equal(output.match(/Queue\.take\(\) was called/g).length, 1, output);
    });

    test("a note keeps the test's own error, with what it hides", async () => {
      const { output } = await run('own-error.js');
      assert.match(output, /Mockwright note/);
      assert.match(output, /is the same error: true/);
      assert.doesNotMatch(output, /hunter2/);
    });

    test('the recommended line gives each block a sandbox', async () => {
      const flags = ['--import', 'mockwright/node/recommended', '--test'];
      assert.equal((await run('blocks.js', flags)).code, 0);
      assert.equal((await run('blocks.js')).code, 1);
    });

    if (parseInt(version.slice(1)) >= 24) {
      test('expectFailure does not hide a swallowed violation', async () => {
        const result = await run('expected-failure.js');
        assert.deepEqual(outcomes(result), [
          'fails as expected: passed',
          'also breaks a rule: failed',
        ]);
      });

      test('partialDeepStrictEqual tells doubles apart', async () => {
        const { code, output } = await run('partial-equality.js');
        assert.equal(code, 0, output);
      });

      test('--test-rerun-failures turns green', async () => {
        const flags = [...SETUP, '--test', '--test-rerun-failures=state.json'];
        const attempt = (env) => runFile(node, folder, situation('rerun.js'), { flags, env });
        assert.equal((await attempt({ FLAKY: '1' })).code, 1);
        const { code, output } = await attempt();
        assert.equal(code, 0, output);
      });
    }

    test("unusedRules: 'warn' lists the unused rules of a file whose tests all ran", async () => {
      const whole = await run('unused-rules.js');
      assert.equal(whole.code, 0);
      assert.match(
        whole.output,
        /on 1 line took no call in any test.\n.*unused-rules.js:7 {2}Db.dead/,
      );
      const part = await run('unused-rules.js', [...SETUP, '--test', '--test-name-pattern=uses']);
      assert.equal(part.code, 0);
      assert.doesNotMatch(part.output, /took no call/);
    });
  });
}

test('no other entry point loads the plugin', () => {
  const dist = join(repository, 'dist');
  const sources = readdirSync(dist)
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => [file, readFileSync(join(dist, file), 'utf8')]);
  const plugins = sources.filter(([, text]) => text.includes('getReportDetails'));
  const users = sources.filter(([, text]) => plugins.some(([file]) => text.includes(`./${file}`)));
  assert.deepEqual(users.map(([file]) => file).sort(), [
    'node-recommended.cjs',
    'node-recommended.js',
    'node-setup.cjs',
    'node-setup.js',
  ]);
});
