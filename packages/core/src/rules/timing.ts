import { AnswerTimeoutError } from '../failures/errors';
import { violation } from '../ledger/violations';
import { asLibraryCode } from '../platform/library-code';
import { isThenable } from '../platform/values';
import type { Sandbox } from '../sandbox/sandbox';
import { placeOf, printCall, titleAndPlace } from './describe';
import type { Invocation } from './invocation';
import type { RuleState, Timing } from './rule';
import { noteSettlement, type Settlement } from './settlement';

/**
 * Starts a timer on the test's clock, fake or real, that ends with the sandbox. Returns a function that
 * cancels it.
 */
function startTimer(sandbox: Sandbox, ms: number, callback: () => void): () => void {
  // The test may change clocks meanwhile; only the one that set a timer can clear it.
  const clear = globalThis.clearTimeout;
  const stop = (): void => {
    clear(timer);
    forget();
  };
  const timer = globalThis.setTimeout(
    asLibraryCode(() => {
      forget();
      callback();
    }),
    ms,
  );
  const forget = sandbox.onEnd(stop);
  return stop;
}

/** A promise that takes the first settlement that `start` passes on. */
function promised(start: (settle: (settlement: Settlement) => void) => void): Promise<unknown> {
  let finish: ((settlement: Settlement) => void) | undefined;
  const promise = new Promise((resolve, reject) => {
    finish = ({ type, value }): void => (type === 'fulfilled' ? resolve : reject)(value);
  });
  void noteSettlement(promise);
  start((settlement) => {
    if (finish) void noteSettlement(promise, settlement);
    finish?.(settlement);
    finish = undefined;
  });
  return promise;
}

function onSettled(promise: PromiseLike<unknown>, notify: (settlement: Settlement) => void): void {
  promise.then(
    asLibraryCode((value: unknown) => notify({ type: 'fulfilled', value })),
    asLibraryCode((value: unknown) => notify({ type: 'rejected', value })),
  );
}

function withAttempts(answer: () => unknown, attempts: number): unknown {
  for (let left = attempts - 1; left > 0; left--) {
    try {
      const result = answer();
      return isThenable(result)
        ? result.then(
            undefined,
            asLibraryCode(() => withAttempts(answer, left)),
          )
        : result;
    } catch {
      continue;
    }
  }
  return answer();
}

function withDelay(
  result: unknown,
  ms: number,
  rule: RuleState,
  { scope: { sandbox }, mock }: Invocation,
): unknown {
  if (!isThenable(result)) throw violation(sandbox, { kind: 'not delayable', mock, rule, result });
  return promised((settle) => {
    let isDue = false;
    let outcome: Settlement | undefined;
    onSettled(result, (settlement) => (isDue ? settle(settlement) : (outcome = settlement)));
    startTimer(sandbox, ms, () => (outcome ? settle(outcome) : (isDue = true)));
  });
}

export function delayNeedsPromise(rule: RuleState, answered: string): string {
  return (
    `delay() can hold back only a promise, but the rule for ${titleAndPlace(rule)} ${answered}. ` +
    'Answer with resolves(…), rejects(…) or an async function.'
  );
}

function withTimeout(
  answer: () => unknown,
  ms: number,
  rule: RuleState,
  call: Invocation,
): unknown {
  // Made now, while the caller is on the stack.
  const error = new AnswerTimeoutError(
    `${printCall(call.mock, call.args)} took longer than its timeout of ${ms} ms (${placeOf(rule)}).`,
  );
  const started = performance.now();
  let outcome: Settlement;
  try {
    outcome = { type: 'fulfilled', value: answer() };
  } catch (value) {
    outcome = { type: 'rejected', value };
  }
  const elapsed = performance.now() - started;
  const result = outcome.value;

  if (outcome.type === 'rejected' || !isThenable(result)) {
    if (elapsed > ms) throw error;
    if (outcome.type === 'rejected') throw result;
    return result;
  }
  return promised((settle) => {
    const expire = (): void => settle({ type: 'rejected', value: error });
    if (elapsed > ms) expire();
    // An outcome due at the very limit is in time, so it gets its turn before the error does.
    const stop = startTimer(
      call.scope.sandbox,
      Math.max(0, Math.ceil(ms - elapsed)),
      () => void Promise.resolve().then(expire),
    );
    onSettled(result, (settlement) => {
      stop();
      settle(settlement);
    });
  });
}

/** Gives an answer under a rule's timing: attempts innermost, then the delay, then the timeout. */
export function timed(
  timing: Timing,
  rule: RuleState,
  call: Invocation,
  answer: () => unknown,
): unknown {
  const { attempts = 1, delay, timeout } = timing;
  const attempted = (): unknown => withAttempts(answer, attempts);
  const delayed =
    delay === undefined ? attempted : (): unknown => withDelay(attempted(), delay, rule, call);
  return timeout === undefined ? delayed() : withTimeout(delayed, timeout, rule, call);
}
