// `npm run test:latest`: the suite on the newest Jest, Vitest and Node, in a copy of the checkout.
// It is not part of CI, since its result can change when the repository has not.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout, PNPM } from './checkout.js';

/** The packages to update in each folder of conformance/runners. */
const UPDATES = {
  jest30: ['jest', '@jest/globals', 'expect'],
  vitest5: ['vitest', 'vite', 'node'],
};
const RUNS = ['jest30: in workers', 'jest30: frameworks', 'vitest5: defaults', 'node: newer'];

const copy = realpathSync(mkdtempSync(join(tmpdir(), 'mockwright-latest-')));
const installed = (runner, name) => join(copy, 'conformance/runners', runner, 'node_modules', name);

function passes(command, ...args) {
  // npm sets this for its scripts, and it would point an npm in the copy back at the checkout.
  const env = { ...process.env, npm_config_local_prefix: undefined };
  return spawnSync(command, args, { cwd: copy, env, stdio: 'inherit' }).status === 0;
}

function pnpm(...args) {
  if (!passes('npx', '--yes', PNPM, ...args, '--loglevel=error'))
    throw new Error(`pnpm ${args.join(' ')} failed.`);
}

try {
  copyCheckout(copy);
  pnpm(
    'install',
    '--frozen-lockfile',
    '--filter=!@mockwright/bench',
    '--filter=!@mockwright/mutation',
  );
  for (const [runner, names] of Object.entries(UPDATES)) {
    pnpm('update', '--latest', `--filter=@mockwright/on-${runner}`, ...names);
    for (const name of names) {
      const manifest = readFileSync(join(installed(runner, name), 'package.json'), 'utf8');
      console.log(`Installed ${name} ${JSON.parse(manifest).version}`);
    }
  }
  // The runs keep their names, though their folders now hold newer versions.
  const node = join(installed('vitest5', 'node'), 'bin/node');
  const failed = RUNS.filter((run) => !passes(node, 'conformance/harness/run-one.js', run));
  console.log(failed.length > 0 ? `Failed: ${failed.join('; ')}` : 'All runs passed.');
  process.exitCode = failed.length > 0 ? 1 : 0;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
