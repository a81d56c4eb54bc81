// Each way in which a call or a rule can fail, as data.
import type { ArgumentList } from '../arguments/argument-list';
import type { Trace } from '../platform/trace';
import type { Fact, MockFunction } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Invocation } from './invocation';
import type { RuleState } from './rule';

interface OfMock extends Fact {
  readonly mock: MockFunction;
}

interface OfCall extends OfMock {
  readonly call: Invocation;
}

export interface Unexpected extends OfCall {
  readonly kind: 'unexpected';
}

export interface Uncomparable extends OfCall {
  readonly kind: 'uncomparable';
  readonly error: unknown;
}

export interface TooMany extends OfCall {
  readonly kind: 'too many';
  readonly rule: RuleState;
}

export interface OutOfOrder extends OfCall {
  readonly kind: 'out of order';
  readonly rules: readonly RuleState[];
  readonly relation: 'before' | 'after';
  readonly other: RuleState;
}

/** The sandbox has recorded its `maxCalls`. */
export interface Runaway extends OfCall {
  readonly kind: 'runaway';
}

export interface Late extends OfCall {
  readonly kind: 'late' | 'after the file';
  /** The test or file that the call came from. */
  readonly ended: Sandbox;
}

/** A member with no value was used as a string or a number. */
export interface UsedAsValue extends OfMock {
  readonly kind: 'used as value';
  readonly hint: string;
}

/** The code that should have answered is not there. */
export interface NoCode extends OfMock {
  readonly kind: 'no real code' | 'no forward method';
}

/** `delay()` met an answer that is no promise. */
export interface NotDelayable extends OfMock {
  readonly kind: 'not delayable';
  readonly rule: RuleState;
  readonly result: unknown;
}

export interface Shortfall extends OfMock {
  readonly kind: 'missing' | 'unused';
  readonly rule: RuleState;
}

/** A large table gave a call to one rule, though another had been changed to match it. */
export interface Overlooked extends OfMock {
  readonly kind: 'overlooked';
  readonly args: readonly unknown[];
  readonly taker: RuleState;
  readonly rule: RuleState;
}

/** The call that `untilCalled` waited for did not come. */
export interface WaitFailed extends OfMock {
  readonly kind: 'wait failed';
  readonly sandbox: Sandbox;
  readonly origin: Trace;
  readonly list: ArgumentList | undefined;
  readonly times: number;
  /** Undefined if the wait was not awaited. */
  readonly timeout: number | undefined;
}

export type RuleFact =
  | Unexpected
  | Uncomparable
  | TooMany
  | OutOfOrder
  | Runaway
  | Late
  | UsedAsValue
  | NoCode
  | NotDelayable
  | Shortfall
  | Overlooked
  | WaitFailed;
