import { mockFunctionFor } from '../api/subject';
import { ArgumentList } from '../arguments/argument-list';
import { listen } from '../calls/listeners';
import { checkCount, checkDuration, checkOptions, wrongArgument } from '../failures/checks';
import type { WaitFailed } from '../ledger/facts';
import { diagnosis } from '../ledger/wording';
import { checkInForce } from '../native/setters';
import { realClock } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { trace } from '../platform/trace';
import type { Spy } from '../rules/signature-types';
import type { ArgumentsOf, OpenArguments } from '../rules/types';
import { currentScope } from '../sandbox/current';
import type { Call } from '../sandbox/model';
import type { CallOf } from './calls';

export interface WaitOptions<A> {
  /** Which matching call to wait for. Default: the first. */
  readonly times?: number;
  /** The arguments that it must have, as for `calledWith`. */
  readonly with?: A | OpenArguments<A>;
  /** Milliseconds on the real clock. Default: 1,000. */
  readonly timeout?: number;
}

/**
 * Resolves with a call, past or coming. Rejects after `timeout` on the real clock, even under fake
 * timers, and lists the calls that did come.
 *
 * @example
 * queue.push(job);
 * const call = await untilCalled(mailer.send, { with: ['ada@example.com', arg.any()] });
 */
export const untilCalled = asLibraryCode(
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
  <F extends Function | Spy>(
    fn: F,
    options: WaitOptions<ArgumentsOf<F>> = {},
  ): Promise<CallOf<F>> => {
    const mock = mockFunctionFor('untilCalled(fn)', fn);
    const scope = currentScope();
    const { sandbox } = scope;
    checkInForce('untilCalled(fn)', mock, scope);
    checkOptions('untilCalled(fn, options)', options, ['times', 'with', 'timeout']);
    const { times = 1, timeout = 1000, with: args } = options;
    checkCount('The option times', times, 1);
    checkDuration('The option timeout', timeout);
    if (args !== undefined && !Array.isArray(args)) {
      throw wrongArgument(
        'The option with',
        'an array of arguments',
        args,
        'Write { with: [first, second] }.',
      );
    }
    const list = args && new ArgumentList(args as unknown[], mock);
    const origin = trace(untilCalled, 1);

    let matched = 0;
    const isAwaited = (call: Call): boolean =>
      (list?.matches(call.args) ?? true) && ++matched === times;
    const { log } = mock;
    for (const index of log.ownIndexes(sandbox)) {
      if (isAwaited(log.call(index))) return Promise.resolve(log.call(index) as CallOf<F>);
    }

    const fact: WaitFailed = { kind: 'wait failed', mock, sandbox, origin, list, times, timeout };
    return new Promise((resolve, reject) => {
      const owed = {
        mock,
        outlastsReset: true,
        missing: 1,
        reportedAt: undefined,
        shortfall: (): WaitFailed | undefined =>
          owed.missing > 0 && sandbox.isClosing ? { ...fact, timeout: undefined } : undefined,
      };
      const finish = (): void => {
        owed.missing = 0;
        stopTimer();
        stopListening();
        forget();
      };
      const stopTimer = realClock.after(
        timeout,
        asLibraryCode(() => {
          finish();
          reject(diagnosis().errorOf(fact, diagnosis().describe(fact, [])));
        }),
      );
      const stopListening = listen({
        on: 'call',
        selection: {
          has: (other) => other === mock || other?.inherited === mock,
          subjects: new Set(),
        },
        notify(call) {
          if (!isAwaited(call)) return;
          finish();
          resolve(call as CallOf<F>);
        },
      });
      const forget = sandbox.onEnd(finish);
      sandbox.expectations.push(owed);
    });
  },
);
