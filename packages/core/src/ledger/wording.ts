// The way from facts to words. The diagnosis folder knows every other, so it cannot be imported
// here: it plugs itself in when it loads, which is before any double can exist.
import type { MockwrightError, VerificationError } from '../failures/errors';
import { shared } from '../platform/shared';
import type { Expectation, Fact } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';

/** One fact, in words. */
export interface Message {
  readonly text: string;
  /** Where the runner's code frame should point. */
  readonly frames: readonly string[];
  /** For the runner's diff. */
  readonly comparison?: { readonly expected: string; readonly actual: string } | undefined;
  /** What is owed a call only because of this same mistake. */
  readonly explains?: Expectation | undefined;
}

/** One line of a report. */
export interface Failure extends Message {
  /** For a failure that threw when it happened: how often it did. */
  readonly thrown?: number | undefined;
  /** How many more failures of the same mock function were too many to keep. */
  readonly unlisted?: number;
}

export interface Diagnosis {
  /** Never throws. `frames` are those of the call, if the fact is about one. */
  describe(fact: Fact, frames: readonly string[]): Message;
  errorOf(fact: Fact, message: Message): MockwrightError;
  /** @param after What the function of a sandbox threw, if it did. */
  report(failures: readonly Failure[], after?: { error: unknown }): VerificationError;
  /** What may explain a test's own errors. Never throws. */
  notes(test: Sandbox, errors: readonly unknown[]): string | undefined;
  /** The lines of a file whose rules took no call. */
  unusedLines(file: Sandbox): string | undefined;
}

/** How many failures a report shows. */
export const LONGEST_REPORT = 25;

const socket = shared('diagnosis', (): { diagnosis?: Diagnosis } => ({}));

export function registerDiagnosis(diagnosis: Diagnosis): void {
  socket.diagnosis = diagnosis;
}

/** Whether the test file has loaded the library, and not just its setup. */
export function isLibraryLoaded(): boolean {
  return socket.diagnosis !== undefined;
}

export function diagnosis(): Diagnosis {
  return socket.diagnosis as Diagnosis;
}

export function throwIfAny(failures: readonly Failure[]): void {
  if (failures.length > 0) throw diagnosis().report(failures);
}
