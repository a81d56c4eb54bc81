// Captures where in the project something happened, and keeps the audit out of the tests' own stacks.
import { apply, create, Error, isArray, isObject, Map, type AnyFunction } from './built-ins';

const captureStackTrace = Error.captureStackTrace.bind(Error);

/** Enough to get past a matcher or a helper library, and to see a module factory behind a helper. */
const DEPTH = 8;

/** A place in the project's code. Each place has one object, so they can be compared with `===`. */
export interface Site {
  /** The runner applies its source maps when this is first read, which is slow. */
  readonly stack: string;
  /** Whether the project made the call itself, and not through a library. */
  readonly isDirect: boolean;
}

function capture(callee: AnyFunction | undefined, depth: number): { stack: unknown } {
  const holder = create(null) as { stack: unknown };
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  return holder;
}

const keepFrames = (_: unknown, frames: NodeJS.CallSite[]): unknown => frames;

function framesOf(callee: AnyFunction | undefined, depth: number): NodeJS.CallSite[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back, never called
  const prepare = Error.prepareStackTrace;
  Error.prepareStackTrace = keepFrames;
  try {
    const { stack } = capture(callee, depth);
    // V8 gives text while it is formatting another stack.
    return isArray(stack) ? (stack as NodeJS.CallSite[]) : [];
  } finally {
    Error.prepareStackTrace = prepare;
  }
}

const ownFile = framesOf(undefined, 1)[0]?.getFileName() ?? '';

/** The package's `dist` folder, which is outside `node_modules` when the package is linked. */
const ownFolder = ownFile.replace(/^file:\/\/|audit[\\/][^\\/]+$/g, '');

/** Matches a frame of this file, be it written as a path or as a URL. */
const OWN_FRAME = new RegExp(
  String.raw`\n\s+at .*[\\/]audit[\\/]${/[^\\/]*$/.exec(ownFile)?.[0]}:\d+:\d+\)?(?=\n|$)`,
  'g',
);

function isInProject(frame: NodeJS.CallSite): boolean {
  const file = frame.getFileName();
  return !!file && !/^node:|[\\/]node_modules[\\/]/.test(file) && !file.includes(ownFolder);
}

export class Sites {
  private readonly known = new Map<string, Site>();

  /**
   * The nearest place in the project that led to the running call of `callee`.
   *
   * @param needsCallers Whether its stack must also show how that place was reached.
   */
  callerOf(callee: AnyFunction, needsCallers = false): Site | undefined {
    // Each frame costs time, and one is usually enough.
    const direct = framesOf(callee, 1).find(isInProject);
    const frame = direct ?? framesOf(callee, DEPTH).find(isInProject);
    if (!frame) return undefined;
    const isDirect = direct !== undefined;
    const key = `${frame.getFileName()}:${frame.getLineNumber()}:${frame.getColumnNumber()}:${isDirect}`;
    let site = this.known.get(key);
    if (!site) {
      const holder = capture(callee, isDirect && !needsCallers ? 1 : DEPTH) as {
        stack: string;
        isDirect: boolean;
      };
      holder.isDirect = isDirect;
      this.known.set(key, (site = holder));
    }
    return site;
  }
}

/** More than the audit's wrappers ever put on the stack. */
const SPARE_FRAMES = 8;

/** Takes the audit's frames out of an error that has passed through `callUnseen`, and the spare ones. */
export function removeOwnFrames(error: unknown): void {
  if (!isObject(error) || !('stack' in error) || typeof error.stack !== 'string') return;
  const lines = error.stack.replace(OWN_FRAME, '').split('\n');
  const firstFrame = lines.findLastIndex((line) => !/^\s+at /.test(line)) + 1;
  const stack = lines.slice(0, firstFrame + Error.stackTraceLimit).join('\n');
  if (stack !== error.stack) Reflect.set(error, 'stack', stack);
}

/** Calls a function of the runner from a wrapper, so that its errors look as they would without one. */
export function callUnseen(fn: AnyFunction, self: unknown, args: unknown[]): unknown {
  const limit = Error.stackTraceLimit;
  try {
    // Or the wrapper's frames would push the last of the others out.
    Error.stackTraceLimit = limit + SPARE_FRAMES;
    return apply(fn, self, args);
  } catch (error) {
    Error.stackTraceLimit = limit;
    removeOwnFrames(error);
    throw error;
  } finally {
    Error.stackTraceLimit = limit;
  }
}
