import type { AnyFunction } from './values';

/** A captured stack. The runner maps it to source lines when `stack` is first read. */
export interface Trace {
  stack?: unknown;
}

/** One frame of a stack, before any source map. */
export interface Caller {
  readonly file: string;
  readonly name: string;
  /** Whether it is the top-level code of its file. */
  readonly isTopLevel?: boolean;
}

// In Jest's context each read of a global is slow.
const engine = Error;
const { create } = Object;
const captureStackTrace = engine.captureStackTrace.bind(engine);

/** Captures the frames that led to `callee`. Capturing is cheap; reading is not. */
export function trace(callee: AnyFunction, depth: number): Trace {
  // V8 adds a stack to an object with no prototype at less cost.
  const captured = create(null) as Trace;
  const limit = engine.stackTraceLimit;
  engine.stackTraceLimit = depth;
  captureStackTrace(captured, callee);
  engine.stackTraceLimit = limit;
  return captured;
}

function startsItsFile(site: Partial<NodeJS.CallSite>): boolean {
  // Bun and Deno do not have these two methods.
  return site.getEnclosingLineNumber?.() === 1 && site.getEnclosingColumnNumber?.() === 1;
}

/** The frames that led to `callee` and that have a file, without the cost of source maps. */
export function rawFrames(
  callee: AnyFunction,
  depth: number,
  parse: (line: string) => Caller | undefined,
): Caller[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back, never called
  const prepare = engine.prepareStackTrace;
  engine.prepareStackTrace = (_, sites): NodeJS.CallSite[] => sites;
  try {
    const sites = trace(callee, depth).stack;
    // Firefox and Safari always give text, and V8 does while it is formatting another stack.
    if (!Array.isArray(sites))
      return String(sites)
        .split('\n')
        .flatMap((line) => parse(line) ?? [])
        .slice(0, depth);
    return (sites as NodeJS.CallSite[])
      .map((site) => ({
        // Our CommonJS files are compiled from strings, and so have only a sourceURL.
        file: site.getFileName() ?? site.getScriptNameOrSourceURL?.() ?? '',
        name: site.getFunctionName() ?? '',
        isTopLevel: startsItsFile(site),
      }))
      .filter(({ file }) => file !== '');
  } finally {
    engine.prepareStackTrace = prepare;
  }
}
