// Who is calling. All code is the user's, packages included, unless it is known to be the library's
// (by its flag), the runner's or a module loader's.
import { isOwnFile, parseFrame, pathOf } from '../platform';
import { libraryCode, runner } from '../platform/state';
import { rawFrames, type Caller } from '../platform/trace';
import type { AnyFunction } from '../platform/values';

const NEAR = 4;
const FAR = 500;

/** The frames that led to `callee`, nearest first. */
export function callersOf(callee: AnyFunction, depth: number): Caller[] {
  return rawFrames(callee, depth, parseFrame);
}

const isNode = ({ file }: Caller): boolean => file.startsWith('node:');
const isPackage = ({ file }: Caller): boolean => /[\\/]node_modules[\\/]/.test(file);
const isRunner = ({ file }: Caller): boolean => runner.traits?.runnerFiles.test(file) === true;
const isCompiler = ({ file }: Caller): boolean => runner.traits?.compilerFiles?.test(file) === true;
const isNodeLoader = ({ file }: Caller): boolean => file.startsWith('node:internal/modules/');

/**
 * Whether the running call to `callee`, which is a way into the library, comes from the library itself,
 * the runner or a module loader.
 *
 * @param ignoresRelays Whether a call that a native mock or a fake timer passes on counts as the user's.
 * @param hasNoThis Whether it was called as a bare function, as `expect(fn).toThrow()` calls it.
 */
export function isCalledByTooling(
  callee: AnyFunction,
  ignoresRelays = false,
  hasNoThis = false,
): boolean {
  if (libraryCode.depth > 1) return true;
  const actsForItsCaller = (caller: Caller): boolean =>
    isNode(caller)
      ? !isNodeLoader(caller) && !isRunner(caller)
      : ignoresRelays && runner.traits?.isRelay?.(caller) === true;

  const near = callersOf(callee, NEAR);
  const [nearest] = near;
  if (nearest && !isNode(nearest)) {
    if (isRunner(nearest))
      return !actsForItsCaller(nearest) && !(hasNoThis && runner.traits?.isThrowMatcher?.(near));
    if (!isPackage(nearest)) return false;
  }
  const callers = callersOf(callee, FAR);
  const caller = callers.find((each) => !actsForItsCaller(each));
  if (caller === undefined) return false;
  if (isRunner(caller) || callers.some(isCompiler)) return true;

  // Node's loader works through hooks in packages, but the top-level code of a module that it loads is the
  // user's.
  const edge = callers.findIndex((each) => (isNode(each) ? isNodeLoader(each) : !isPackage(each)));
  return edge >= 0 && isNodeLoader(callers[edge] as Caller) && !callers[edge - 1]?.isTopLevel;
}

/** The frames nearest to the running call of `callee`, past built-ins and the library's own. */
export function nearCallers(callee: AnyFunction): Caller[] {
  return callersOf(callee, 4 * NEAR)
    .map(({ file, name }) => ({ file: pathOf(file), name }))
    .filter(({ file }) => !isOwnFile(file));
}
