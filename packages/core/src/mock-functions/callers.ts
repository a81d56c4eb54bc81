// Tells the calls of the runner and of this library from those of the user's code.
import { callerFiles, isOwnFile } from '../failures/stack';
import { runner } from '../host/host';
import { shared } from '../platform/shared';
import type { AnyFunction } from '../platform/values';

const NEAR = 4;
const FAR = 200;

const inspection = shared('inspection', () => ({ active: false }));

const isNode = (file: string): boolean => file.startsWith('node:');
const isPackage = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);
const isLoader = (file: string): boolean =>
  file.startsWith('node:internal/modules/') || runner.host?.loaderFiles.test(file) === true;

/** Whether the running call to `callee` comes from the runner, a module loader or this library. */
export function isCalledByTooling(callee: AnyFunction): boolean {
  // The look at the stack uses built-ins, which may be the very ones that are patched.
  if (inspection.active) return true;
  inspection.active = true;
  try {
    const [nearest] = callerFiles(callee, NEAR);
    if (nearest !== undefined && !isNode(nearest) && !isPackage(nearest)) return isOwnFile(nearest);
    return isToolingStack(callerFiles(callee, FAR));
  } finally {
    inspection.active = false;
  }
}

function isToolingStack(files: readonly string[]): boolean {
  // Node's own code acts for whoever called it.
  const caller = files.find((file) => !isNode(file));
  if (caller !== undefined && (isOwnFile(caller) || runner.host?.runnerFiles.test(caller)))
    return true;
  // A loader works through any number of packages.
  for (const file of files) {
    if (isLoader(file)) return true;
    if (!isNode(file) && !isPackage(file)) return false;
  }
  return false;
}

/** The file of the code that called `callee`, past any built-in such as `Array.map`. */
export function callerFile(callee: AnyFunction): string | undefined {
  inspection.active = true;
  try {
    return callerFiles(callee, NEAR)[0];
  } finally {
    inspection.active = false;
  }
}
