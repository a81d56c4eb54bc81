import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runner } from '../host/host';
import type { AnyFunction } from '../platform/values';

/** A captured stack. The runner maps it to source lines when `stack` is first read. */
export interface Trace {
  stack?: unknown;
}

const captureStackTrace = Error.captureStackTrace.bind(Error);
const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/;
const DEPTH_OF_AN_ERROR = 40;

/** Captures the frames that led to `callee`. Capturing is cheap; reading is not. */
export function trace(callee: AnyFunction, depth: number): Trace {
  const captured: Trace = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  captureStackTrace(captured, callee);
  Error.stackTraceLimit = limit;
  return captured;
}

function toPath(file: string): string {
  return file.startsWith('file://') ? fileURLToPath(file) : file;
}

/** The files of the frames that led to `callee`, without the cost of source maps. */
export function callerFiles(callee: AnyFunction, depth: number): string[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back, never called
  const prepare = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, sites): NodeJS.CallSite[] => sites;
  try {
    const sites = trace(callee, depth).stack as NodeJS.CallSite[];
    return sites.map((site) => toPath(site.getFileName() ?? '')).filter((file) => file !== '');
  } finally {
    Error.prepareStackTrace = prepare;
  }
}

let ownFileName: string | undefined;
let ownFolder: string | undefined;

/** `import.meta` and `__filename` each exist in one build only; the stack serves both. */
export function ownFile(): string {
  return (ownFileName ??= callerFiles(callerFiles, 1)[0] ?? '');
}

export function isOwnFile(file: string): boolean {
  return file.startsWith((ownFolder ??= dirname(ownFile()) + sep));
}

function parse(frame: string): { file: string; line: string } | undefined {
  const [, file, line] = FRAME.exec(frame) ?? [];
  return file && line ? { file: toPath(file), line } : undefined;
}

/** The lines of a stack, less the library's own, so that the top one is the user's. */
export function framesOf(captured: Trace = trace(framesOf, DEPTH_OF_AN_ERROR)): string[] {
  const frames = String(captured.stack)
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !isOwnFile(parse(line)?.file ?? ''));
  // A call to a native mock comes through the runner's code.
  const isUsers = (file = ''): boolean => isAbsolute(file) && !runner.host?.runnerFiles.test(file);
  const first = frames.findIndex((frame) => isUsers(parse(frame)?.file));
  return frames.slice(Math.max(first, 0));
}

/** `test/users.test.ts:12`. Never shaped like a frame, which runners would lift out of a message. */
export function locationOf(frames: readonly string[]): string {
  const top = parse(frames[0] ?? '');
  if (!top) return 'an unknown line';
  const file = isAbsolute(top.file) ? relative(process.cwd(), top.file) : top.file;
  return `${file.replaceAll(sep, '/')}:${top.line}`;
}

/** Makes the runner's code frame show the first of these frames. */
export function pointAt<E extends Error>(error: E, frames: readonly string[]): E {
  error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
  return error;
}
