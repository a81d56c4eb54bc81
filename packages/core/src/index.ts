import './diagnosis';
import './matchers/matchers';

export { arg } from './arguments/arg';
export { forward } from './doubles/forward';
export { mock, stub } from './doubles/mock';
export { partial } from './doubles/partial';
export { partialData } from './doubles/partial-data';
export { getter, patch, restore, setter } from './patches/patch';
export {
  AnswerTimeoutError,
  MockwrightError,
  OutOfOrderError,
  TooManyCallsError,
  UnexpectedCallError,
  UsageError,
  VerificationError,
} from './failures/errors';
export { inOrder } from './rules/in-order';
export type { Rule } from './rules/types';
export { configure } from './api/configure';
export { environment } from './sandbox/environment';
export { sandbox } from './sandbox/life-cycle';
export type { Call, Environment } from './sandbox/model';
export { reset, verify } from './api/verify';
export { when } from './api/when';
export { callsOf } from './watching/calls';
export { explain } from './watching/explain';
export { onCall, onCreate } from './watching/listen';
export { logCalls } from './watching/log';
export { untilCalled } from './watching/until-called';
