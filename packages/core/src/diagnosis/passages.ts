// The source text around the frames of an error.
import { linesOf } from '../failures/source';
import { framesOf, positionOf } from '../failures/stack';
import { isObject } from '../platform/values';

const FRAMES_READ = 4;
const LINES_BEFORE = 25;
const LONGEST_LINE = 300;
const LONGEST_FILE = 3000;

export interface Passage {
  /** The lines that lead up to a frame's line. */
  readonly before: string;
  /** That line, with the rest of its statement. */
  readonly at: string;
  readonly file: string;
}

export const escapeForRegExp = (text: string): string => text.replace(/[^\w]/g, '\\$&');

export function textOf(lines: readonly string[], from = 0, to = LONGEST_FILE): string {
  return lines
    .slice(Math.max(0, from), to)
    .map((line) => line.slice(0, LONGEST_LINE))
    .join('\n');
}

export function passagesOf(error: Error): Passage[] {
  return framesOf(error)
    .slice(0, FRAMES_READ)
    .flatMap((frame) => {
      const position = positionOf(frame);
      const lines = position ? linesOf(position.file) : [];
      if (!position || lines.length === 0) return [];
      // A chain of calls or a destructuring may begin some lines up, and end some lines down.
      const goesOn = (line = ''): boolean => /^\s*(\??\.|[)}\]])/.test(line);
      let [first, last] = [position.line - 1, position.line - 1];
      while (first > 0 && position.line - first < 8 && goesOn(lines[first])) first--;
      while (last - position.line < 8 && /[{(,=]\s*$|^\s*\w+\s*$/.test(lines[last] ?? ';')) {
        if (/\)\s*\{\s*$/.test(lines[last] ?? '')) break;
        last++;
      }
      const before = textOf(lines, first - LINES_BEFORE, first);
      return [{ before, at: textOf(lines, first, last + 1), file: textOf(lines) }];
    });
}

/** The source at the top frame of the first error that has one. */
export function failingPassage(errors: readonly unknown[]): Passage | undefined {
  return errors.flatMap((error) => (isObject(error) ? passagesOf(error as Error) : []))[0];
}
