// For work that installs packages in a copy of the repository.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './stage.js';

const { scripts } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

/** The version of pnpm that the repository uses, as an argument for `npx`. */
export const [PNPM] = scripts.workspace.match(/pnpm@\S+/);

/** Copies the files as they are now, committed or not, except those that git ignores. */
export function copyCheckout(target) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', args, { cwd: repository, encoding: 'utf8' }).split('\0')) {
    if (file !== '' && existsSync(join(repository, file)))
      cpSync(join(repository, file), join(target, file));
  }
}
