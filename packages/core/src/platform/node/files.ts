import { closeSync, existsSync, openSync, readdirSync, realpathSync, writeSync } from 'node:fs';
import { basename, dirname, parse, resolve, sep } from 'node:path';
import type { FileFilter } from '../contract';
import { pathOf } from './frames';

// Taken now, so that a native spy on the file system neither sees the log nor stops it. `appendFileSync`
// would not do, since it looks up `fs.writeFileSync`.
const [open, write, close] = [openSync, writeSync, closeSync];

function append(file: string, text: string): void {
  const descriptor = open(file, 'a');
  try {
    const bytes = Buffer.from(text);
    for (let done = 0; done < bytes.length;) done += write(descriptor, bytes, done);
  } finally {
    close(descriptor);
  }
}

/** A function that appends to a file, in one write each time. Undefined where there are no files. */
export function appendTo(path: string): ((text: string) => void) | undefined {
  const file = resolve(path);
  return (text) => append(file, text);
}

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
function bases(testPath: string | undefined): string[] {
  const folders = [process.cwd()];
  let path = testPath;
  while (path !== undefined && path !== dirname(path)) folders.push((path = dirname(path)));
  return folders;
}

/** Accepts the files at or under a path, or says why there are none. */
export function filesAt(
  from: string,
  testPath: string | undefined,
): FileFilter | 'not found' | 'no files' {
  for (const base of bases(testPath)) {
    const paths = named(resolve(base, from)).map((path) => pathOf(realpathSync(path)));
    if (paths.length > 0)
      return (file) => paths.some((path) => file === path || file.startsWith(path + sep));
  }
  return 'not found';
}
