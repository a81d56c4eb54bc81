/** The audit cannot run. The message names the cause and the remedy, so it is shown with no stack. */
export class AuditError extends Error {}

export const SUPPORTED = 'The audit supports Jest 29 and 30, and Vitest 3 to 5.';

/** Says that a private part of the runner is not where the audit expects it. */
export function internalsMoved(what: string): AuditError {
  return new AuditError(
    `The runner's internals have moved: ${what}. ${SUPPORTED} Update Mockwright, or go back to an earlier version of the runner.`,
  );
}

export function describeError(error: unknown): string {
  if (error instanceof AuditError) return error.message;
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `The audit has a bug. Please report it, with this error: ${detail}`;
}
