// Finds a failed assertion that came out of a mock's implementation, in a test that passed anyway.
import type { SwallowedFailure } from '../../record';
import {
  apply,
  dataProperty,
  isObject,
  isPromise,
  Map,
  Promise,
  sourceOf,
  type AnyFunction,
} from '../built-ins';
import {
  isImplementation,
  isJudged,
  type Answer,
  type Attempt,
  type CallResult,
  type Check,
} from '../model';

// eslint-disable-next-line @typescript-eslint/unbound-method -- always applied to a promise
const { then } = Promise.prototype;

/** Babel moves the body of an async function into another, so the source shows only a call of that. */
export const MAY_ASSERT = /expect|\.apply\(this, arguments\)/;

interface Ending {
  readonly attempt: Attempt;
  /** What was thrown, or a promise that may reject. */
  value: unknown;
}

function isAssertionError(value: unknown): value is Error {
  const type = dataProperty(dataProperty(value, 'constructor'), 'name');
  return isObject(value) && /^(Jest)?AssertionError$|^JestExtendError$/.test(String(type));
}

function mayAssertLater({ given, isInferred }: Answer): boolean {
  return isInferred || MAY_ASSERT.test(sourceOf(given as AnyFunction));
}

export class SwallowedFailureCheck implements Check {
  /**
   * How each implementation's last call ended in the running test. An earlier failure does not count,
   * since that is how `waitFor` and other retries work.
   */
  private readonly latest = new Map<Answer, unknown>();
  private readonly endings: Ending[] = [];

  resultSeen(answer: Answer, { type, value }: CallResult): void {
    if (!isImplementation(answer)) return;
    const isOfInterest =
      type === 'throw' ? isAssertionError(value) : isPromise(value) && mayAssertLater(answer);
    if (isOfInterest) this.latest.set(answer, value);
    else this.latest.delete(answer);
  }

  testEnded(attempt: Attempt): void {
    for (const [answer, value] of this.latest) {
      // An implementation that a failed test left behind proves nothing about this one.
      if (isJudged(attempt) && isJudged(answer.attempt ?? attempt))
        this.endings.push({ attempt, value });
    }
    this.latest.clear();
  }

  async suspects(): Promise<SwallowedFailure[]> {
    // Only now, since a handler would keep a test from failing with an unhandled rejection.
    for (const ending of this.endings) {
      const keep = (error: unknown): unknown => (ending.value = error);
      if (isPromise(ending.value)) apply(then as AnyFunction, ending.value, [undefined, keep]);
    }
    await Promise.resolve();
    return this.endings.flatMap(({ attempt, value }) => {
      if (!isAssertionError(value)) return [];
      const { message, stack = '' } = value;
      // A line of the message could pass for a frame.
      const frames = message ? stack.replace(message, '') : stack;
      return { type: 'swallowed-failure', stack: frames, test: attempt.name, error: message };
    });
  }
}
