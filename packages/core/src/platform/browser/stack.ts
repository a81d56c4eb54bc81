import { parse } from 'stacktrace-parser';
import type { Frame } from '../contract';

/** Reads one line of a stack, in the format of any engine. */
export function parseFrame(text: string): Frame | undefined {
  const [frame] = parse(text);
  if (!frame?.file || !frame.lineNumber) return undefined;
  // The parser also accepts some lines of ordinary text, which an error's message may hold.
  if (!/^\s+at /.test(text) && !/^[^@]*@\w+:\/\//.test(text)) return undefined;
  return {
    name: frame.methodName.replace(/^async |^<unknown>$/, ''),
    file: frame.file,
    line: frame.lineNumber,
    column: frame.column ?? 1,
  };
}
