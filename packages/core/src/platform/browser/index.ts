export { asyncContext, hasAsyncContext, realClock, thread } from './async';

export { appendTo, filesAt } from './files';
export { isOwnFile, isSameFile, isSourceFile, pathOf, shortPath } from './frames';

export { kinds } from './kinds';
export {
  canSetTimeZone,
  isBeforeSetupLine,
  nodeVersion,
  noteModuleExports,
  setEnvironmentVariable,
  isBuiltInObject,
  isEnvironmentVariables,
  loadMainEntry,
  loadParser,
  moduleName,
  syncModuleExports,
} from './modules';
export { printError } from './page';
export { readSource, sourcePosition } from './source-maps';
export { parseFrame } from './stack';
export { inspectLine, isBun, isDeepStrictEqual } from './values';

/** A page has no exit code. The plugin reports the failure to the runner. */
export function failProcess(): void {}
