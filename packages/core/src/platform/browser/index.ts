export { asyncContext, hasAsyncContext, realClock, thread } from './async';
export { isDeepStrictEqual } from './equality';
export { appendTo, filesAt } from './files';
export { isOwnFile, isSameFile, isSourceFile, pathOf, shortPath } from './frames';
export { inspectLine } from './inspect';
export { kinds } from './kinds';
export {
  isBuiltInObject,
  isEnvironmentVariables,
  loadMainEntry,
  loadParser,
  moduleName,
  syncModuleExports,
} from './modules';
export { failProcess, printError } from './output';
export { readSource, sourcePosition } from './source-maps';
