// What core offers the plugins. None of it is exported to users.
export { UsageError } from '../failures/errors';
export { messageOf } from '../failures/print';
export type { NativeMock, RunnerTraits } from '../host/host';
export type { ExpectedArguments, MockwrightMatchers } from '../matchers/types';
export { runInside, runThen } from '../sandbox/life-cycle';
export type { Sandbox, Standing } from '../sandbox/sandbox';
export { isThenable, type AnyFunction } from '../platform/values';
export { connect } from './connect';
export { closeFile, closeTest, hasAbandonedTest, openFile, openTest, runFileHook } from './hooks';
export { wrap } from './wrap';
