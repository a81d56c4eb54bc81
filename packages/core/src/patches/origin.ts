// The `from` option of `patch`.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, parse, resolve, sep } from 'node:path';
import { types } from 'node:util';
import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { runner } from '../host/host';

export type FileFilter = (file: string) => boolean;

/** The files and folder that a path names, with or without its extension. */
function named(path: string): string[] {
  if (existsSync(path) && parse(path).ext !== '') return [path];
  const folder = dirname(path);
  if (!existsSync(folder) || folder === path) return [];
  return readdirSync(folder)
    .filter((entry) => entry === basename(path) || parse(entry).name === basename(path))
    .map((entry) => resolve(folder, entry));
}

/** The working directory, then the test file's folders, since a monorepo runs tests from its top. */
function bases(): string[] {
  const folders = [process.cwd()];
  let path = runner.host?.testPath();
  while (path !== undefined && path !== dirname(path)) folders.push((path = dirname(path)));
  return folders;
}

export function fileFilter(from: unknown): FileFilter {
  if (types.isRegExp(from)) return (file) => file.replaceAll(sep, '/').search(from) >= 0;
  if (typeof from !== 'string' || from === '')
    throw wrongArgument('The option from', 'a path or a RegExp', from);

  for (const base of bases()) {
    const paths = named(resolve(base, from)).map((path) => realpathSync(path));
    if (paths.length > 0)
      return (file) => paths.some((path) => file === path || file.startsWith(path + sep));
  }
  throw new UsageError(
    `The option from names ${print(from)}, but there is no such file or folder, so the patch would take no call. ` +
      'Give a path from the working directory, or a RegExp.',
  );
}
