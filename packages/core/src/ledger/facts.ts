// Each way in which a call or a rule can fail, as data.
import type { ArgumentList } from '../arguments/argument-list';
import type { IntendedRule } from '../diagnosis/intended';
import type { MockFunction } from '../mock-functions/mock-function';
import type { Trace } from '../platform/trace';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';

interface OfMock {
  readonly mock: MockFunction;
}

interface OfCall extends OfMock {
  readonly call: Invocation;
}

export interface Unexpected extends OfCall {
  readonly kind: 'unexpected';
  /** The rule that the call was probably meant for. The ledger fills this in. */
  intended?: IntendedRule | undefined;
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

/** An error that left the user's own code, which the code under test may swallow. */
export interface Escaped {
  readonly kind: 'escaped';
  readonly mock: MockFunction | undefined;
  readonly from: 'answer' | 'call listener' | 'creation listener';
  /** The name of the new double, for a creation listener. */
  readonly name?: string;
  readonly error: unknown;
  /** Set if the sandbox had closed by then. */
  readonly ended: Sandbox | undefined;
}

/** A cleanup threw when its layer ended. */
export interface CleanupFailed {
  readonly kind: 'cleanup failed';
  readonly mock?: undefined;
  readonly error: unknown;
}

/** A double was used while the current test could not be identified. */
export interface AmbiguousTest {
  readonly kind: 'ambiguous test';
  readonly mock: MockFunction | undefined;
  /** What was done, as the start of a sentence. */
  readonly use: string;
}

/** Something that went wrong. Only the diagnosis folder turns it into text. */
export type Fact =
  | Escaped
  | CleanupFailed
  | AmbiguousTest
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
  | WaitFailed;
