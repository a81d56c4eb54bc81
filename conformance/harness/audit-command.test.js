// The audit's command and its two entry points: options, formats, statuses, parts of runs, and failures.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  audit,
  auditProject,
  briefly,
  commandOf,
  ending,
  mockwright,
  runAlone,
  start,
  writeFiles,
} from './audit-project.js';
import { installBuiltPackage, kindOf, repository } from './stage.js';

const ALL_RUNNERS = ['jest29', 'jest30', 'vitest3', 'vitest4', 'vitest5'];
const ONE_OF_EACH = ['jest30', 'vitest4'];

const scratch = mkdtempSync(join(tmpdir(), 'mockwright-audit-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

const CLEAN = "test('is sound', () => expect(NATIVE.fn(() => 1)()).toBe(1));";
const LEAKING = `const read = NATIVE.fn();
test('sets it', () => void read.mockReturnValueOnce(1));
test('gets it', () => void read());`;
const STALE = `const send = NATIVE.fn();
test('calls', () => void send());
test('asserts', () => expect(send).toHaveBeenCalled());`;

function project(runner, name, files, config) {
  const native = kindOf(runner) === 'jest' ? 'jest' : 'vi';
  const entries = Object.entries(files).map(([path, text]) => [
    path,
    text.replaceAll('NATIVE', native),
  ]);
  return auditProject(runner, name, Object.fromEntries(entries), config);
}

/** Makes a test of each runner. */
function testEach(runners, title, check) {
  for (const runner of runners)
    test(`${runner}: ${title}`, () => check(runner, kindOf(runner) === 'jest'));
}

function assertRefused({ status, stdout, stderr }, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stdout, /0 errors/);
  assert.equal(status, 2);
}

describe('bad input', () => {
  /** A project outside the checkout, with these packages only in name. */
  function bare(name, packages, manifest = '{}') {
    const folder = join(scratch, name);
    const stubs = Object.entries(packages).map(([runner, version]) => [
      `node_modules/${runner}/package.json`,
      JSON.stringify({ version, bin: 'missing.js' }),
    ]);
    writeFiles(folder, { 'package.json': manifest, ...Object.fromEntries(stubs) });
    installBuiltPackage(folder);
    return { runner: 'jest30', folder };
  }
  const empty = bare('empty', {});
  const both = { jest: '30.0.0', vitest: '2.1.9' };

  for (const [args, message, where = empty] of [
    ['', /No command was given. Run "mockwright audit"/],
    ['check', /There is no command "check"/],
    ['audit --shard=1/2', /no option --shard.*mockwright audit -- --shard=1\/2/],
    ['audit src', /"src" was not expected.*mockwright audit -- src/],
    ['audit --format xml', /--format cannot be "xml". Give one of: text, json, github/],
    ['audit --runner', /--runner needs a value. Give one of: jest, vitest/],
    ['audit', /Neither Jest nor Vitest is installed/],
    ['audit --runner vitest', /vitest is not installed/],
    ['audit', /both Jest and Vitest. Choose one with --runner/, bare('both', both)],
    ['audit --runner vitest', /has vitest 2\.1\.9. The audit supports/, bare('old', both)],
    ['audit', /has jest 31\.0\.0. The audit supports/, bare('new', { jest: '31.0.0' })],
    ['audit', /command of jest is missing/, bare('one', both, '{"devDependencies":{"jest":"*"}}')],
    ['audit', /package\.json cannot be read/, bare('broken', both, '{')],
  ]) {
    test(`mockwright ${args}: ${message.source.slice(0, 30)}`, async () => {
      const result = await mockwright(where, args.split(' ').filter(Boolean));
      assertRefused(result, message);
      assert.doesNotMatch(result.stderr, /\n\s+at /);
    });
  }

  test('--help and --version need no runner', async () => {
    const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
    assert.deepEqual((await mockwright(empty, ['--version'])).stdout, `${version}\n`);
    const help = await mockwright(empty, ['audit', '--help']);
    assert.match(help.stdout, /^Usage: mockwright audit/);
    assert.equal(help.status, 0);
  });

  testEach(ONE_OF_EACH, 'a run that cannot be seen is never clean', async (runner, isJest) => {
    const here = project(runner, 'unseen', { 'a.test.js': CLEAN });
    const run = (...args) => mockwright(here, ['audit', '--', ...args]);
    assertRefused(await run('--watch'), /--watch cannot be used/);
    assertRefused(
      await run('--noSuchFlag'),
      /noSuchFlag[^]*No test ran: the runner exited with status 1/,
    );
    assertRefused(await run('-t', 'no such test'), /No test ran/);
    assertRefused(await run('no-such-file'), /No test ran/);
    assert.equal((await run('no-such-file', '--passWithNoTests')).status, 0);
    if (!isJest) return;
    assertRefused(await run('--listTests'), /No test ran/);
    writeFiles(here.folder, { 'a.test.js': "test('exits', () => process.exit(0));" });
    assertRefused(await run('--passWithNoTests'), /stopped before it had finished, with status 0/);
  });

  test("jest30: the project's own testRunner is not replaced", async () => {
    const files = { 'a.test.js': CLEAN, 'own.js': 'module.exports = () => {};' };
    const here = project('jest30', 'own test runner', files, { testRunner: './own.js' });
    assertRefused(await mockwright(here, ['audit']), /sets Jest's testRunner to .*own\.js/);
  });

  test('jest30: a mocker that has changed', async () => {
    const environment = `
      module.exports = class extends require('jest-environment-jsdom').TestEnvironment {
        constructor(...args) {
          super(...args);
          this.moduleMocker._ensureMockConfig = undefined;
        }
      };`;
    const files = { 'a.test.js': "test('passes', () => {});", 'environment.js': environment };
    const here = project('jest30', 'moved', files, { testEnvironment: './environment.js' });
    assertRefused(
      await mockwright(here, ['audit']),
      /internals have moved: its mocker has no _ensureMockConfig/,
    );
  });

  test('vitest4: an automocker that has changed', async () => {
    const runner = `export { TestRunner as default } from 'vitest';
      globalThis.__vitest_mocker__.spyModule = {};`;
    const files = { 'a.test.js': CLEAN, 'runner.js': runner };
    const here = project('vitest4', 'moved', files, { runner: './runner.js' });
    const result = await mockwright(here, ['audit']);
    assertRefused(result, /internals have moved: its automocker's functions/);
    assert.match(result.stderr, /1 passed/);
  });
});

describe('statuses and output', () => {
  testEach(
    ['jest30', 'vitest3', 'vitest5'],
    'warnings pass; errors, failed tests and broken files do not',
    async (runner) => {
      const here = project(runner, 'statuses', {
        'clean.test.js': `console.log('from a test');\n${CLEAN}`,
        'stale.test.js': STALE,
        'leaking.test.js': LEAKING,
        'failing.test.js': "test('fails', () => expect(1).toBe(2));",
        'broken.test.js': "throw new Error('broken');",
      });
      const run = (...args) => mockwright(here, ['audit', '--', ...args]);
      const clean = await run('clean');
      assert.deepEqual(
        [clean.status, clean.stdout],
        [0, '0 errors and 0 warnings in 1 test of 1 file.\n'],
      );
      assert.match(clean.stderr, /from a test[^]*1 passed/);
      for (const [file, status, ending] of [
        ['stale', 0, '0 errors and 1 warning in 2 tests of 1 file.\n'],
        ['leaking', 1, '1 error and 0 warnings in 2 tests of 1 file.\n'],
        ['failing', 1, '1 test failed.\n'],
        ['broken', 1, '1 file failed outside any test.\n'],
      ]) {
        const { stdout, ...result } = await run(`${file}.test`);
        assert.ok(stdout.includes(ending), stdout);
        assert.equal(result.status, status);
      }
    },
  );

  testEach(ONE_OF_EACH, 'names and paths stay text in every format', async (runner) => {
    const name = '100%, a:b\n::error::forged \u001b[31m"red"';
    const file = '::odd (dir), 5%/naïve.test.js';
    const text = LEAKING.replace("'sets it'", JSON.stringify(name)).replace(
      "'gets it'",
      JSON.stringify(`${'x'.repeat(70)} ${name}`),
    );
    const here = project(runner, 'names', { [file]: `${text} // \u001b[2J` });
    const [finding] = (await audit(here)).report.findings;
    assert.deepEqual([finding.file, finding.line, finding.test], [file, 2, name]);

    const { stdout } = await mockwright(here, ['audit']);
    assert.ok(stdout.includes('Test: 100%, a:b\\n::error::forged \\u001b[31m"red"\n'), stdout);
    assert.doesNotMatch(stdout.replaceAll('\n', ''), /\p{Cc}/u);
    assert.doesNotMatch(stdout, /^\s*::/m);

    const github = await mockwright(here, ['audit', '--format=github'], {
      GITHUB_WORKSPACE: join(here.folder, '..'),
    });
    const commands = github.stdout.match(/^\s*::.*/gm);
    assert.equal(commands.length, 1);
    const start =
      `::error file=audit-names/%3A%3Aodd (dir)%2C 5%25/naïve.test.js,line=2,col=${finding.column},title=leaked-once::` +
      'Test: 100%25, a:b\\n::error::forged \\u001b[31m"red"%0AThis mockReturnValueOnce';
    assert.ok(commands[0].startsWith(start), commands[0]);
  });
});

describe('parts of a run', () => {
  // Sound as a whole: each test alone would seem to have a finding.
  const NEEDS_ALL = `const log = NATIVE.fn();
    test('first asserts', () => { log('a', 1); expect(log).not.toHaveBeenCalledWith('a'); });
    test('second calls', () => void log('b'));
    test.each(['first', 'second'])('%s row', (row) => {
      const save = NATIVE.fn((id) => expect(id).toBe(1));
      if (row === 'second') save(1);
    });
    test('first and only', () => void NATIVE.fn((id) => expect(id).toBe(1)));`;

  testEach(
    ALL_RUNNERS,
    '-t and .only find nothing that the whole file would not',
    async (runner) => {
      const focused = NEEDS_ALL.replace(/test\('first/g, "test.only('first");
      const here = project(runner, 'parts', { 'all.test.js': NEEDS_ALL, 'only.test.js': focused });
      const expected = [
        'all.test.js:8 error lost-assertion',
        'only.test.js:8 error lost-assertion',
      ];
      const allowOnly = kindOf(runner) === 'jest' ? [] : ['--allowOnly'];
      for (const [args, partialFiles] of [
        [[], 1],
        [['-t', 'first'], 2],
      ]) {
        const { report } = await audit(here, [...allowOnly, ...args]);
        assert.deepEqual(briefly(report), expected);
        assert.equal(report.totals.partialFiles, partialFiles);
      }
    },
  );

  testEach(ONE_OF_EACH, 'shards add up to the whole', async (runner) => {
    const here = project(runner, 'shards', { 'a.test.js': LEAKING, 'b.test.js': STALE });
    const found = [];
    for (const shard of ['1/2', '2/2'])
      found.push(briefly((await audit(here, [`--shard=${shard}`])).report));
    assert.deepEqual(found.sort(), [
      ['a.test.js:2 error leaked-once'],
      ['b.test.js:3 warning stale-calls'],
    ]);
  });

  testEach(
    ALL_RUNNERS,
    'a file in two projects is reported once, for what holds in both',
    async (runner, isJest) => {
      const files = {
        'a.test.js': `${LEAKING}
        test('calls in one project', () => {
          const save = NATIVE.fn((id) => expect(id).toBe(1));
          if (globalThis.isSecond) save(1);
        });`,
        'second.js': 'globalThis.isSecond = true;',
      };
      const projects = [[], ['./second.js']].map((setupFiles, index) =>
        isJest
          ? { displayName: `p${index}`, setupFiles }
          : { test: { name: `p${index}`, globals: true, setupFiles } },
      );
      const { report } = await audit(project(runner, 'projects', files, { projects }));
      assert.deepEqual(briefly(report), ['a.test.js:2 error leaked-once']);
      assert.equal(report.totals.tests, 6);
    },
  );
});

describe("a project's own ways", () => {
  test('jest30: mocks from setupFiles, and an environment that handles events', async () => {
    const files = {
      'setup.js': 'globalThis.fetch = jest.fn();',
      'environment.js': `module.exports = class extends require('jest-environment-jsdom').TestEnvironment {
        async handleTestEvent({ name }) { if (name === 'test_start') this.global.wasTold = true; }
      };`,
      'a.test.js': `test('sets it', () => void fetch.mockResolvedValueOnce(1));
        test('gets it', async () => expect([await fetch(), wasTold]).toEqual([1, true]));`,
    };
    const config = { setupFiles: ['./setup.js'], testEnvironment: './environment.js' };
    const { report } = await audit(project('jest30', 'own ways', files, config));
    assert.deepEqual(
      [briefly(report), report.totals.failed],
      [['a.test.js:1 error leaked-once'], 0],
    );
  });

  testEach(ONE_OF_EACH, 'mocks that a library makes', async (runner) => {
    const files = {
      'a.test.js': `${kindOf(runner) === 'jest' ? "const { mock } = require('jest-mock-extended');" : "import { mock } from 'vitest-mock-extended';"}
        const api = mock();
        test('sets it', () => void api.read.mockReturnValueOnce(1));
        test('gets it', () => void api.read());
        test('uses its answer, and not the fallback', () => {
          const strict = mock({}, { fallbackMockImplementation: () => { throw new Error('no'); } });
          strict.read.mockReturnValue(1);
          strict.read();
          expect(api.write).not.toHaveBeenCalled();
        });`,
    };
    const { report } = await audit(project(runner, 'library', files));
    assert.deepEqual(
      [briefly(report), report.totals.failed],
      [['a.test.js:3 error leaked-once'], 0],
    );
  });

  test('vitest3: a test runner of its own', async () => {
    const files = {
      'runner.ts': `import { VitestTestRunner } from 'vitest/runners';
        export default class extends VitestTestRunner {
          onTaskFinished = (): void => void Object.assign(globalThis, { wasTold: true });
        }`,
      'a.test.js': `${LEAKING}\ntest('was told', () => expect(wasTold).toBe(true));`,
    };
    const { report } = await audit(
      project('vitest3', 'own ways', files, { runner: './runner.ts' }),
    );
    assert.deepEqual(
      [briefly(report), report.totals.failed],
      [['a.test.js:2 error leaked-once'], 0],
    );
  });

  testEach(
    ONE_OF_EACH,
    'the audit is installed outside the project, as by npx',
    async (runner, isJest) => {
      const config = isJest ? { testEnvironment: 'jsdom' } : { environment: 'jsdom' };
      const here = project(runner, 'npx', { 'a.test.js': LEAKING }, config);
      rmSync(join(here.folder, 'node_modules'), { recursive: true });
      const cache = { folder: join(scratch, `cache-${runner}`) };
      installBuiltPackage(cache.folder);
      // The second is a linked package, which lies outside any node_modules.
      for (const command of [commandOf(cache), join(repository, 'dist/audit/command.cjs')]) {
        const { stdout, output } = await ending(start(here, [command, 'audit']));
        assert.match(stdout, /error leaked-once {2}a\.test\.js:2:/, output);
      }
    },
  );
});

describe('a script that starts the runner itself', () => {
  testEach(ALL_RUNNERS, 'prints the findings, and fails for an error', async (runner, isJest) => {
    const files = { 'leaking.test.js': LEAKING, 'stale.test.js': STALE };
    const here = project(
      runner,
      'script',
      files,
      isJest ? { maxWorkers: 2, workerIdleMemoryLimit: '2GB' } : {},
    );
    const args = isJest
      ? ['--testRunner', 'mockwright/jest/audit']
      : ['--reporter', 'default', '--reporter', 'mockwright/vitest/audit'];
    const all = await runAlone(here, args);
    assert.match(all.output, /error leaked-once {2}leaking\.test\.js:2:/);
    assert.match(all.output, /Tests:? +4 passed/);
    assert.equal(all.status, 1);
    const warned = await runAlone(here, ['stale', ...args]);
    assert.match(warned.output, /warning stale-calls {2}stale\.test\.js:3:/);
    assert.equal(warned.status, 0);
  });
});

describe('Ctrl-C', () => {
  const isRunning = (pid) => {
    try {
      // Where nothing collects orphans, a process that has ended keeps its number.
      const status = `/proc/${pid}/status`;
      return existsSync(status)
        ? !/State:\s+Z/.test(readFileSync(status, 'utf8'))
        : process.kill(pid, 0);
    } catch {
      return false;
    }
  };

  testEach(ALL_RUNNERS, 'stops a busy worker, and leaves no files', async (runner, isJest) => {
    const busy = `test('never ends', () => {
      process.getBuiltinModule('node:fs').writeFileSync('../worker.pid', String(process.pid));
      for (;;);
    });`;
    const temporary = join(scratch, `tmp-${runner}`);
    mkdirSync(temporary);
    const config = isJest
      ? { workerIdleMemoryLimit: '2GB', cacheDirectory: join(scratch, 'jest') }
      : { cache: false };
    const here = project(runner, 'interrupted', { 'a.test.js': busy }, config);
    const pidFile = join(here.folder, '../worker.pid');
    rmSync(pidFile, { force: true });
    const listing = () => [here.folder, temporary].map((folder) => readdirSync(folder));
    const before = listing();

    const child = start(here, [commandOf(here), 'audit'], {
      TMPDIR: temporary,
      NODE_DISABLE_COMPILE_CACHE: '1',
    });
    const result = ending(child);
    const pidOf = () => (existsSync(pidFile) ? Number(readFileSync(pidFile, 'utf8')) : 0);
    while (!pidOf() && child.exitCode === null) await sleep(20);
    assert.ok(isRunning(pidOf()));
    child.kill('SIGINT');
    const { status, stdout } = await result;
    assert.deepEqual([status, stdout], [130, '']);
    assert.ok(!isRunning(pidOf()));
    assert.deepEqual(listing(), before);
  });
});
