// The interface of the diagnosis folder, which turns facts into messages. That folder imports all the
// others, so it cannot be imported here. It registers itself when it loads, before any double can exist.
import type { IntendedRule } from '../diagnosis/intended';
import type { Thrown } from '../diagnosis/shown';
import type { MockwrightError, VerificationError } from '../failures/errors';
import { state } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { Sandbox } from '../sandbox/sandbox';
import type { Fact } from './facts';

/** One fact, in words. */
export interface Message {
  readonly text: string;
  /** Where the runner's code frame should point. */
  readonly frames: readonly string[];
  /** For the runner's diff. */
  readonly comparison?: { readonly expected: string; readonly actual: string } | undefined;
}

/** One line of a report. */
export interface Failure extends Message {
  /** For a failure that threw when it happened: how often it did. */
  readonly thrown?: number | undefined;
  /** How many more failures of the same mock function were too many to keep. */
  readonly unlisted?: number;
}

export interface ReportContext {
  /** What the function of a sandbox threw, if it did. */
  readonly error?: unknown;
  /** The name of the block that has ended. */
  readonly block?: string | undefined;
}

export interface Diagnosis {
  /** The rule that an unexpected call was probably meant for. Never throws. */
  intendedRule(call: Invocation): IntendedRule | undefined;
  /** Plain data that is equal for two occurrences of the same mistake. Never throws. */
  signatureOf(fact: Fact, frames: readonly string[]): unknown;
  /** Which of the errors that were thrown are among those that the runner shows. */
  shownAmong<T extends Thrown>(thrown: readonly T[], shown: readonly unknown[]): Set<T>;
  /** Never throws. `frames` are those of the call, if the fact is about one. */
  describe(fact: Fact, frames: readonly string[]): Message;
  errorOf(fact: Fact, message: Message): MockwrightError;
  report(failures: readonly Failure[], context?: ReportContext): VerificationError;
  /** What may explain a test's own errors. Never throws. */
  notes(test: Sandbox, errors: readonly unknown[]): string | undefined;
  /** Notes the lines of a sandbox's rules, before it ends. */
  noteRuleLines(sandbox: Sandbox): void;
  /** The lines of a file whose rules took no call. */
  unusedLines(file: Sandbox): string | undefined;
}

/** How many failures a report shows. */
export const LONGEST_REPORT = 25;

/** Whether the test file has loaded the library, and not just its setup. */
export function isLibraryLoaded(): boolean {
  return state.diagnosis !== undefined;
}

export function diagnosis(): Diagnosis {
  return state.diagnosis as Diagnosis;
}

export function throwIfAny(failures: readonly Failure[]): void {
  if (failures.length > 0) throw diagnosis().report(failures);
}
