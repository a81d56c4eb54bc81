import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'stacktrace-parser';

export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The package's `dist` folder, which is outside `node_modules` when the package is linked. */
const OWN_FOLDER = resolve(__dirname, '..') + sep;

/** Vitest 4 reads the name in a source map as Latin-1, which garbles one that is not ASCII. */
function repaired(file: string): string {
  if (existsSync(file)) return file;
  return join(dirname(file), Buffer.from(basename(file), 'latin1').toString('utf8'));
}

function frameOf(text: string): Frame | undefined {
  // With no function name before it, a path that holds " (" would be split there.
  const named = text.endsWith(')') ? text : text.replace(/at (?:async )?(.*)/, 'at _ ($1)');
  const { file: location, lineNumber: line, column } = parse(named)[0] ?? {};
  const file = location?.startsWith('file:') ? fileURLToPath(location) : (location ?? '');
  return isAbsolute(file) && line && column
    ? { file: repaired(resolve(file)), line, column }
    : undefined;
}

/** The frames of a stack that are in the project's own files, nearest first. */
export function projectFrames(stack: string): Frame[] {
  return stack
    .split('\n')
    .flatMap((text) => (/^\s+at /.test(text) && frameOf(text)) || [])
    .filter(
      ({ file }) => !file.includes(`${sep}node_modules${sep}`) && !file.startsWith(OWN_FOLDER),
    );
}
