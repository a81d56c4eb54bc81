// Node, Bun and Deno all write frames as V8 does. A parser for that would be loaded by every test file.
import type { Frame } from '../contract';

// A path may hold " (", so the name ends at the first one.
const FRAME = /^\s+at (?:async )?(?:(.*?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** Reads one line of a stack. */
export function parseFrame(text: string): Frame | undefined {
  const [, name = '', ...groups] = FRAME.exec(text) ?? [];
  const [file, line, column] = groups.filter(Boolean);
  return file ? { name, file, line: Number(line), column: Number(column) } : undefined;
}
