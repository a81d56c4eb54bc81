import { hidden, isObject } from '../platform/values';
import { escapeFrames } from './print';
import { framesOf, pointAt } from './stack';

const brandOf = (name: string): symbol => Symbol.for(`mockwright.${name}`);

function named(type: { prototype: Error }, name: string): void {
  Object.defineProperties(type.prototype, { name: hidden(name), [brandOf(name)]: hidden(true) });
}

/**
 * The base of every error that Mockwright throws. Errors carry text only.
 *
 * @example
 * expect(() => verify()).toThrow(MockwrightError);
 */
export class MockwrightError extends Error {
  static {
    named(this, 'MockwrightError');

    // `instanceof` must hold for an error thrown by another copy of the library.
    const isInstance = function (this: { prototype: Error }, value: unknown): boolean {
      const brand = brandOf(this.prototype.name);
      return Object.hasOwn(this.prototype, brand)
        ? isObject(value) && brand in value
        : Function.prototype[Symbol.hasInstance].call(this, value);
    };
    Object.defineProperty(this, Symbol.hasInstance, hidden(isInstance));
  }

  constructor(message: string) {
    super(escapeFrames(String(message ?? '')));
    pointAt(this, framesOf());
  }
}

/**
 * A call, read or write that no rule takes. It also fails the test if it is caught.
 *
 * @example
 * expect(() => sandbox(() => mock<Api>().remove(1))).toThrow(UnexpectedCallError);
 */
export class UnexpectedCallError extends MockwrightError {
  static {
    named(this, 'UnexpectedCallError');
  }
}

/**
 * A call past a rule's limit, `never()` included. It also fails the test if it is caught.
 *
 * @example
 * when(api.remove).never();
 * api.remove(1); // throws TooManyCallsError
 */
export class TooManyCallsError extends MockwrightError {
  static {
    named(this, 'TooManyCallsError');
  }
}

/**
 * A call against the order given to `inOrder`. It also fails the test if it is caught.
 *
 * @example
 * inOrder(when(db.begin), when(db.commit));
 * db.commit(); // throws OutOfOrderError
 */
export class OutOfOrderError extends MockwrightError {
  static {
    named(this, 'OutOfOrderError');
  }
}

/**
 * An answer took longer than its rule's `timeout`. The code under test may handle it.
 *
 * @example
 * when(api.fetch).resolves(user).delay(500).timeout(10);
 * await expect(api.fetch('/users/1')).rejects.toThrow(AnswerTimeoutError);
 */
export class AnswerTimeoutError extends MockwrightError {
  static {
    named(this, 'AnswerTimeoutError');
  }
}

/**
 * The report of `verify` and of a closing sandbox: every failure, each once.
 *
 * @example
 * when(mailer.send).once();
 * expect(() => verify()).toThrow(VerificationError);
 */
export class VerificationError extends MockwrightError {
  static {
    named(this, 'VerificationError');
  }
}

/**
 * The library was used in a way that cannot work. The message says what to write.
 *
 * @example
 * expect(() => when(api.fetch).times(-1)).toThrow(UsageError);
 */
export class UsageError extends MockwrightError {
  static {
    named(this, 'UsageError');
  }
}
