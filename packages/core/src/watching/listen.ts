import { mockFunctionFor, subjectFor } from '../api/subject';
import { listen } from '../calls/listeners';
import { checkFunction } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { isNativeMock } from '../host/host';
import { subjectOf } from '../mock-functions/double';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import type { Call, Creation } from '../sandbox/model';
import { select } from '../sandbox/selection';
import type { CallOf } from './calls';

/**
 * Calls `listener` after each call: to any mock function, or to one mock function or double.
 * Returns a function that unsubscribes; the sandbox's end does too.
 *
 * @example
 * const stop = onCall(db, (call) => trail.push(call.member));
 */
export const onCall: {
  (listener: (call: Call) => unknown): () => void;
  <T extends object>(fnOrDouble: T, listener: (call: CallOf<T>) => unknown): () => void;
} = asLibraryCode((...args: unknown[]): (() => void) => {
  const [first] = args;
  const listener = args.at(-1);
  const hasSubject = args.length > 1;
  if (!hasSubject && subjectOf(first)) {
    throw new UsageError(
      'onCall() got a double or mock function, but no listener. Write onCall(fn, (call) => { … }).',
    );
  }
  checkFunction('onCall(listener)', listener, 'Write onCall((call) => { … }).');
  const find = isNativeMock(first) ? mockFunctionFor : subjectFor;
  const subject = hasSubject ? find('onCall(fnOrDouble, listener)', first) : undefined;
  return listen({
    on: 'call',
    selection: select(subject),
    notify: (call) => callUserCode(listener, undefined, [call]),
  });
});

/**
 * Calls `listener` with each new double, before its maker gets it. The listener may give it rules.
 * Returns a function that unsubscribes; the sandbox's end does too.
 *
 * @example
 * onCreate(({ target }) => {
 *   if (target instanceof Mailer) when(target.send).resolves().byDefault();
 * });
 */
export const onCreate = asLibraryCode((listener: (creation: Creation) => unknown): (() => void) => {
  checkFunction('onCreate(listener)', listener, 'Write onCreate(({ target }) => { … }).');
  return listen({
    on: 'create',
    notify: (creation) => callUserCode(listener, undefined, [creation]),
  });
});
