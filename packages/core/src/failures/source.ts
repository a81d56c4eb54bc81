// The user's source text, which can say what the running code cannot: a type's name, or whether a
// call's result is used.
import { readSource } from '../platform';

const files = new Map<string, readonly string[]>();

/** The lines of a source file; none if it cannot be read. */
export function linesOf(file: string): readonly string[] {
  let lines = files.get(file);
  if (lines === undefined) files.set(file, (lines = readSource(file)?.split('\n') ?? []));
  return lines;
}

/** The line of source at a position, or an empty string. */
export function lineAt(position: { file: string; line: number } | undefined): string {
  return (position && linesOf(position.file)[position.line - 1]) ?? '';
}
