// The package as users get it: packed, and installed in a folder outside the checkout.
import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { copyCheckout, PNPM } from './checkout.js';
import { compile } from './compile.js';
import { exec } from './run.js';
import { conformance, repository } from './stage.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mockwright-package-')));
const read = (...path) => readFileSync(join(...path), 'utf8');
const { devDependencies } = JSON.parse(read(repository, 'examples/package.json'));
const [, INSTALL] = /```sh\n([^]*?)```/.exec(read(repository, 'README.md'));

const managers = {
  npm: ['npm', 'install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: ['npx', '--yes', PNPM, 'add', '--save-dev', '--prefer-offline'],
};
const runners = {
  jest: {
    needs: /jest|babel/,
    files: ['jest.config.js', 'babel.config.json'],
    command: ['jest'],
    types: ['jest'],
  },
  vitest: {
    needs: /vite/,
    files: ['vitest.config.ts'],
    command: ['vitest', 'run'],
    types: ['vitest/globals'],
  },
};

async function succeed([command, ...args], folder) {
  // npm sets this for its scripts, and it would point another npm back at the checkout.
  const { code, output } = await exec(command, args, folder, {
    npm_config_local_prefix: undefined,
  });
  assert.equal(code, 0, output);
  return output;
}

describe('the package', { concurrency: 2 }, () => {
  const sources = {};

  before(async () => {
    // The README's command installs from a clone beside the project.
    copyCheckout(join(scratch, 'mockwright'));
    const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
      await succeed([...git, ...args], join(scratch, 'mockwright'));

    await succeed(['npm', 'pack', '--ignore-scripts', '--pack-destination', scratch], repository);
    sources['the tarball'] = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  for (const [runner, manager, source] of [
    ['vitest', 'npm', "a git URL, by the README's command"],
    ['jest', 'npm', 'the tarball'],
    ['jest', 'pnpm', 'the tarball'],
    ['vitest', 'pnpm', 'the tarball'],
  ]) {
    test(`${runner}, installed by ${manager} from ${source}`, async () => {
      const { needs, files, command, types } = runners[runner];
      const folder = join(scratch, `${runner}-${manager}`);
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
      for (const part of ['src', 'test', ...files])
        cpSync(join(repository, 'examples', part), join(folder, part), { recursive: true });
      const packages = Object.entries(devDependencies).filter(([name]) => needs.test(name));
      const wanted = [sources[source] ?? [], packages.map((entry) => entry.join('@'))].flat();
      await succeed([...managers[manager], ...wanted], folder);
      if (!sources[source]) await succeed(['sh', '-c', INSTALL], folder);

      const other = runner === 'jest' ? 'vitest' : 'jest';
      assert.ok(!existsSync(join(folder, 'node_modules', other)), `${other} is not needed`);
      const program = join(folder, 'node_modules/.bin', command[0]);
      assert.match(await succeed([program, ...command.slice(1)], folder), /3 passed/);

      assert.equal(
        await compile(folder, ['test/users.test.ts', 'test/signup.test.ts'], { types }),
        '',
      );
      if (runner === 'jest') {
        // Our declarations compile by themselves, even though the other runner is not installed.
        writeFileSync(
          join(folder, 'alone.ts'),
          "export * from 'mockwright';\nexport * from 'mockwright/factory';\n",
        );
        assert.equal(
          await compile(folder, ['alone.ts'], { types: [], lib: ['es2020'], skipLibCheck: false }),
          '',
        );
      }

      const example = join(folder, 'test/users.test.ts');
      writeFileSync(
        example,
        read(example).replace(
          /await loadUser[^]*matcher/,
          "await api.fetch('/users/1').catch(() => {});",
        ),
      );
      const { code, output } = await exec(program, command.slice(1), folder);
      assert.equal(code, 1);
      assert.match(
        output,
        /Api.fetch\("\/users\/1"\) was expected once and was not called \(test\/users.test.ts:7\)/,
      );
    });
  }

  test('publint and Are the Types Wrong pass', async () => {
    const bin = (name) => join(conformance, 'runners/node_modules/.bin', name);
    await succeed([bin('publint'), 'run', sources['the tarball'], '--strict'], scratch);
    await succeed([bin('attw'), sources['the tarball']], scratch);
  });
});
