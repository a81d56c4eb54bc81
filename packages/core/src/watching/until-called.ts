import { ArgumentList } from '../arguments/argument-list';
import { checkInForce, mockFunctionFor } from '../api/subject';
import { checkCount, checkDuration, checkOptions, wrongArgument } from '../failures/checks';
import { VerificationError } from '../failures/errors';
import { times as inWords } from '../failures/print';
import type { Failure } from '../failures/report';
import { framesOf, locationOf, pointAt, trace } from '../failures/stack';
import type { ArgumentsOf, OpenArguments } from '../rules/types';
import { printCall, printCalls } from '../sandbox/call-log';
import { currentScope } from '../sandbox/current';
import { listen } from '../sandbox/listeners';
import type { Call, Expectation } from '../sandbox/model';
import { realClock } from '../platform/clock';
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
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
export function untilCalled<F extends Function>(
  fn: F,
  options: WaitOptions<ArgumentsOf<F>> = {},
): Promise<CallOf<F>> {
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
  for (const index of log.args.keys()) {
    if (isAwaited(log.call(index))) return Promise.resolve(log.call(index) as CallOf<F>);
  }

  const failure = (outcome: string): Failure => {
    const frames = framesOf(origin);
    const calls = sandbox.logs?.get(mock)?.args ?? [];
    const title = list ? printCall(mock, list.written) : mock.label;
    const came =
      calls.length > 0 ? `The calls that came:\n${printCalls(mock, calls)}` : 'No call came.';
    return {
      text: `${title} was not called${times > 1 ? ` ${inWords(times)}` : ''} ${outcome} (${locationOf(frames)}).\n${came}`,
      frames,
    };
  };

  return new Promise((resolve, reject) => {
    const owed: Expectation = {
      mock,
      reported: false,
      shortfall: () =>
        sandbox.isClosing ? failure('before the test ended: await the untilCalled()') : undefined,
    };
    const finish = (): void => {
      owed.reported = true;
      realClock.clearTimeout(timer);
      stopListening();
      forget();
    };
    const timer = realClock.setTimeout(() => {
      const { text, frames } = failure(`within ${timeout} ms`);
      finish();
      reject(pointAt(new VerificationError(text), frames));
    }, timeout);
    const stopListening = listen({
      on: 'call',
      subject: mock,
      hear(call) {
        if (call.member !== mock.member || !isAwaited(call)) return;
        finish();
        resolve(call as CallOf<F>);
      },
    });
    const forget = sandbox.onEnd(finish);
    sandbox.expectations.push(owed);
  });
}
