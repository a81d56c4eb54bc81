export { asyncContext, hasAsyncContext, realClock, thread } from './async';
export {
  canSetTimeZone,
  isBeforeSetupLine,
  isEnvironmentVariables,
  nodeVersion,
  setEnvironmentVariable,
} from './environment';
export { appendTo, filesAt } from './files';
export {
  isOwnFile,
  isSameFile,
  isSourceFile,
  pathOf,
  readSource,
  shortPath,
  sourcePosition,
} from './frames';
export { isBuiltInObject, loadMainEntry, loadParser, moduleName } from './modules';
export { noteModuleExports, syncModuleExports } from './named-exports';
export { failProcess, printError } from './output';
export { parseFrame } from './stack';
export { inspectLine, isBun, isDeepStrictEqual, kinds } from './values';
