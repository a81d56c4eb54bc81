import {
  isOwnFile,
  isSourceFile,
  parseFrame,
  pathOf,
  shortPath,
  sourcePosition,
} from '../platform';
import type { Position } from '../platform/contract';
import { runner } from '../platform/state';
import { trace, type Trace } from '../platform/trace';

const DEPTH_OF_AN_ERROR = 40;

function parse(line: string): Position | undefined {
  const frame = parseFrame(line);
  return frame && { ...frame, file: pathOf(frame.file) };
}

const isOurs = (line: string): boolean => isOwnFile(parse(line)?.file ?? '');

/**
 * The lines of a stack, less the library's own, so that the top one is the user's. An unreadable stack
 * gives none, so that the failure is still reported.
 */
export function framesOf(captured?: Trace): string[] {
  try {
    const frames = String((captured ?? trace(framesOf, DEPTH_OF_AN_ERROR)).stack)
      .split('\n')
      .filter((line) => parse(line) && !isOurs(line));
    // A call to a native mock comes through the runner's code.
    const isUsers = (file = ''): boolean =>
      isSourceFile(file) && !runner.traits?.runnerFiles.test(file);
    const first = frames.findIndex((frame) => isUsers(parse(frame)?.file));
    return frames.slice(Math.max(first, 0));
  } catch {
    return [];
  }
}

/** Takes the library's frames out of an error's stack. They are there only because it wraps calls. */
export function dropOwnFrames(error: unknown): void {
  try {
    const { stack } = error as Trace;
    if (typeof stack !== 'string') return;
    const lines = stack.split('\n');
    const theirs = lines.filter((line) => !isOurs(line));
    if (theirs.length < lines.length) (error as Trace).stack = theirs.join('\n');
  } catch {
    // It has no stack, or one that cannot be changed.
  }
}

/** The place in the source of a frame. */
export function positionOf(frame: string | undefined): Position | undefined {
  const position = parse(frame ?? '');
  return position && sourcePosition(position);
}

/** `test/users.test.ts:12`. Never shaped like a frame, which runners would lift out of a message. */
export function locationOf(frames: readonly string[]): string {
  const top = positionOf(frames[0]);
  return top ? `${shortPath(top.file)}:${top.line}` : 'an unknown line';
}

/** Makes the runner's code frame show the first of these frames. */
export function pointAt<E extends Error>(error: E, frames: readonly string[]): E {
  error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
  return error;
}
