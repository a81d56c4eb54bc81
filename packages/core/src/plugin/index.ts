// What core offers the plugins. None of it is exported to users.
export { MockwrightError, UsageError } from '../failures/errors';
export { messageOf } from '../failures/print';
export type { MockWatcher, NativeMock, RunnerTraits, ClearAll, Takeover } from '../host/host';
export type { ExpectedArguments, MockwrightMatchers } from '../matchers/types';
export { failProcess, hasAsyncContext, printError, thread } from '../platform';
export { asLibraryCode, methodsAsLibraryCode, callUserCode } from '../platform/library-code';
export type { Caller } from '../platform/trace';
export { callersOf } from '../host/callers';
export { isThenable, type AnyFunction } from '../platform/values';
export type { TestOutcome } from '../ledger/ledger';
export { runThen } from '../sandbox/life-cycle';
export type { Sandbox } from '../sandbox/sandbox';
export { connect } from './connect';
export * from './hooks';
export { nameOfNative, packageFiles } from './patterns';
export { wrap } from './wrap';
