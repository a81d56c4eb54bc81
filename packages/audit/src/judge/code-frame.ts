import { codeFrameColumns } from '@babel/code-frame';
import type { Place } from './finding';
import { printable } from '../printable';

const AROUND = 2;
const MOST_COLUMNS = 160;

export function codeFrameOf({ source, line, column }: Place): string {
  const shown = source.lines.slice(0, line + AROUND).map((text, index) => {
    if (index < line - 1 - AROUND) return '';
    const cut = text.length > MOST_COLUMNS ? `${text.slice(0, MOST_COLUMNS)}…` : text;
    return cut.split('\t').map(printable).join('\t');
  });
  const start = { line, column: Math.min(column, MOST_COLUMNS + 1) };
  return codeFrameColumns(shown.join('\n'), { start }, { linesAbove: AROUND, linesBelow: AROUND });
}
