// Which call's `undefined` a TypeError is about. Nothing at run time links the two, and noting the
// place of each call would slow every passing test, so the source around the error is read instead.
import { messageOf } from '../failures/print';
import { linesOf } from '../failures/source';
import { framesOf, positionOf } from '../failures/stack';
import { isObject } from '../platform/values';
import type { PastCall } from './history';

const ABOUT_UNDEFINED = /\bundefined\b|is not (async )?iterable/;
const GIVES_NOTHING = /^(log|trace|debug|verbose|info|warn|warning|error|fatal|emit)$/;
const FRAMES_READ = 4;
const LINES_BEFORE = 25;
const JUST_NOW = 12;

export function isAboutUndefined(error: unknown): error is Error {
  return (
    isObject(error) &&
    (error as Error).name === 'TypeError' &&
    ABOUT_UNDEFINED.test(messageOf(error))
  );
}

interface Passage {
  /** The lines that lead up to a frame's line. */
  readonly before: string;
  /** That line, with the rest of its statement. */
  readonly at: string;
}

function passagesOf(error: Error): Passage[] {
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
      const text = (from: number, to: number): string =>
        lines
          .slice(Math.max(0, from), to)
          .map((line) => line.slice(0, 300))
          .join('\n');
      return [{ before: text(first - LINES_BEFORE, first), at: text(first, last + 1) }];
    });
}

const escape = (text: string): string => text.replace(/[^\w]/g, '\\$&');

/** How surely the source shows that a call's result is what the error is about. Below 0 it is not. */
function evidence(name: string, passages: readonly Passage[], error: Error): number {
  const call = `(?<![\\w$])${escape(name)}(?:\\?\\.|!)?(?:<[^()]*>)?\\(`;
  const chain = '(?:await\\s+)?\\(?(?:await\\s+)?(?:[\\w$#]+[?!]?\\s*\\.\\s*)*';
  const [top] = passages;
  if (!top) return 0;

  // The line fails on the result itself, or on a variable that was given it.
  const [, key] = /\((?:reading|setting) '([\w$]+)'\)/.exec(messageOf(error)) ?? [];
  const used = key ? `[\\s)!]*(?:\\.\\s*${escape(key)}\\b|\\[)` : '';
  if (new RegExp(`${call}[^]*${key ? '\\)' : ''}${used}`).test(top.at)) return 3;
  const choice = '(?:[^;{}]{1,300}?\\s(?:\\?\\??|:|\\|\\|)\\s+)?';
  const assigned = new RegExp(`([\\w$]+)\\s*(?::[^=;\\n]+)?=\\s*${choice}${chain}${call}`, 'g');
  const variables = (text: string): string[] =>
    [...text.matchAll(assigned)].map(([, each = '']) => each);
  const mentions = (text: string, variable: string, then = ''): boolean =>
    new RegExp(`(?<![\\w$])${escape(variable)}(?![\\w$])${then}`).test(text);
  if (variables(top.before).some((variable) => mentions(top.at, variable, used))) return 3;

  // It was handed down, by name or at once, to the function that fails.
  const isHandedDown = ({ before, at }: Passage): boolean =>
    new RegExp(`[(,]\\s*${chain}${call}`).test(at) ||
    variables(before).some((variable) => mentions(at, variable, '\\s*[,)}]'));
  if (passages.slice(1).some(isHandedDown)) return 2;
  if (new RegExp(`(?:return|=>)\\s*${chain}${call}`).test(top.before)) return 1;
  return new RegExp(call).test(top.before + top.at) ? -1 : 0;
}

/** The call whose `undefined` the error is about, if there is reason to think that one is. */
export function causeOf(error: Error, calls: readonly PastCall[]): PastCall | undefined {
  const passages = passagesOf(error);
  const weighed = new Set<string>();
  let best: [PastCall, number] | undefined;
  const isLogging = ({ mock }: PastCall): boolean => GIVES_NOTHING.test(String(mock.member));
  const latest = calls.findLast((call) => !isLogging(call));
  for (const call of calls.slice(-JUST_NOW * 10).reverse()) {
    const { mock, miss } = call;
    const isAlone = (mock.parentMock ?? mock).owner.target === (mock.parentMock ?? mock).fn;
    const name = isAlone ? mock.label : (String(mock.member).split('.').at(-1) ?? '');
    // Only the latest call to a member can be the one that the source shows.
    if (weighed.has(name) || weighed.size > JUST_NOW) continue;
    weighed.add(name);
    if (!miss || mock.access === 'set') continue;
    const weight = evidence(name, passages, error);
    const isLikely = weight > 1 || (weight >= 0 && call === latest);
    if (isLikely && weight > (best?.[1] ?? -1)) best = [call, weight];
  }
  return best?.[0];
}
