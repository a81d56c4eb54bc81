// From the files that stack frames name to the files that users know.
import { readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Position } from '../contract';
import { rawFrames } from '../trace';
import { parseFrame } from './stack';

// Taken now, so that a native spy on the file system neither sees the read nor answers it.
const read = readFileSync;

export function pathOf(file: string): string {
  const path = file.startsWith('file://') ? fileURLToPath(file) : file;
  // On Windows, Vitest's frames have forward slashes, and a drive's letter may have either case.
  return sep === '\\' && /^[a-z]:/i.test(path)
    ? path.replaceAll('/', sep).replace(/^./, (drive) => drive.toUpperCase())
    : path;
}

let ownFileName: string | undefined;
let ownFolder: string | undefined;

/** `import.meta` and `__filename` each exist in one build only; the stack serves both. */
export function ownFile(): string {
  return (ownFileName ??= pathOf(rawFrames(rawFrames, 1, parseFrame)[0]?.file ?? ''));
}

/** Whether a file is the library's: in its built folder or, run from source, in its packages. */
export function isOwnFile(file: string): boolean {
  return file.startsWith(
    (ownFolder ??= ownFile().replace(/(core.src.platform.node.)?[^\\/]*$/, '')),
  );
}

export function isSourceFile(file: string): boolean {
  return isAbsolute(file);
}

/** The runner has applied its source maps by the time that a stack is read. */
export function sourcePosition(position: Position): Position {
  return position;
}

/** Whether a file that `sourcePosition` named is the one at a path that the runner gave. */
export function isSameFile(file: string, path: string): boolean {
  return relative(file, path) === '';
}

export function shortPath(file: string): string {
  return (isAbsolute(file) ? relative(process.cwd(), file) : file).replaceAll(sep, '/');
}

/** The text of a file that `sourcePosition` named, if it can be had. */
export function readSource(file: string): string | undefined {
  try {
    return read(file, 'utf8');
  } catch {
    return undefined;
  }
}
