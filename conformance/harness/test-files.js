// Which test files a runner gets.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { kindOf } from './stage.js';

/** In a list of left-out tests, use this in place of the titles to leave out a whole file. */
export const WHOLE_FILE = 'the whole file';

/** The test files in these parts of a staged folder, except those for another runner. */
export function filesFor(runner, folder, parts) {
  const others = { jest: /\.vitest\./, vitest: /\.jest\./ }[kindOf(runner)] ?? /\.(jest|vitest)\./;
  return parts
    .flatMap((part) =>
      // The folders inside the other parts hold files that need a run of their own.
      readdirSync(join(folder, part), { recursive: part === 'suite' })
        .map((name) => `${part}/${name.replaceAll(sep, '/')}`)
        .sort(),
    )
    .filter((file) => file.endsWith('.test.ts') && !others.test(file));
}
