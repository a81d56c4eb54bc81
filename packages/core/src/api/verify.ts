import { checkStrict, subjectFor, type SubjectState } from './subject';
import { throwIfAny } from '../failures/report';
import { currentSandbox } from '../sandbox/current';

function subjectAmong(usage: string, args: readonly unknown[]): SubjectState | undefined {
  return args.length === 0 ? undefined : subjectFor(usage, args[0]);
}

/**
 * Checks the current sandbox now, or one double or mock function in it. What it reports is not
 * reported again.
 *
 * @example
 * await signUp(mailer);
 * verify(mailer); // throws a VerificationError if a call is missing or one has failed
 */
export function verify(...double: [double?: object]): void {
  const subject = subjectAmong('verify(double)', double);
  if (subject) checkStrict('verify(double)', subject);
  throwIfAny(currentSandbox().failures(subject, true));
}

/**
 * Verifies, then drops the current sandbox's rules and calls, or those of one double or mock
 * function. Patches stay.
 *
 * @example
 * reset(api);
 * when(api.fetch).rejects('offline');
 */
export function reset(...double: [double?: object]): void {
  const subject = subjectAmong('reset(double)', double);
  const sandbox = currentSandbox();
  const failures = sandbox.failures(subject, true);
  sandbox.dropRules(subject);
  sandbox.dropCalls(sandbox.logsOf(subject));
  throwIfAny(failures);
}
