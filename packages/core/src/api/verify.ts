import { historyOf } from '../calls/history';
import { applyPendingClear } from '../host/call-order';
import { throwIfAny } from '../ledger/wording';
import { asLibraryCode } from '../platform/library-code';
import { currentSandbox } from '../sandbox/current';
import type { Subject } from '../sandbox/model';
import { select } from '../sandbox/selection';
import { checkStrict, subjectFor } from './subject';

function subjectAmong(usage: string, args: readonly unknown[]): Subject | undefined {
  applyPendingClear();
  return args.length === 0 ? undefined : subjectFor(usage, args[0]);
}

/**
 * Checks the current sandbox now, or one double or mock function in it. It can be polled: after an
 * `await` it throws again. The sandbox's end leaves out what it has thrown.
 *
 * @example
 * await signUp(mailer);
 * verify(mailer); // throws a VerificationError if a call is missing or one has failed
 */
export const verify = asLibraryCode((...double: [double?: object]): void => {
  const subject = subjectAmong('verify(double)', double);
  if (subject) checkStrict('verify(double)', subject);
  throwIfAny(currentSandbox().failures(select(subject), 'verify'));
});

/**
 * Verifies, then drops the current sandbox's rules and calls, or those of one double or mock
 * function. Patches stay.
 *
 * @example
 * reset(api);
 * when(api.fetch).rejects('offline');
 */
export const reset = asLibraryCode((...double: [double?: object]): void => {
  const selection = select(subjectAmong('reset(double)', double));
  const sandbox = currentSandbox();
  const failures = sandbox.failures(selection, 'final');
  sandbox.ledger.dropReported(selection);
  sandbox.dropRules(selection);
  const calls = historyOf(sandbox);
  calls.drop(calls.logsOf(selection));
  throwIfAny(failures);
});
