// `util.promisify` prefers a version that a function carries, which would bypass its patch.
import { asLibraryCode, callUserCode } from '../platform/library-code';
import { hidden, type AnyFunction, type Bag } from '../platform/values';

const CUSTOM = Symbol.for('nodejs.util.promisify.custom');

interface Convention {
  /** The arguments of the plain function, from those of the promisified one. */
  call(args: unknown[], callback: AnyFunction): unknown[];
  /** The outcome, from the arguments of the callback. */
  outcome(results: unknown[]): [error: unknown, value: unknown];
}

const USUAL: Convention = {
  call: (args, callback) => [...args, callback],
  outcome: ([error, value]) => [error, value],
};
const OF_A_PROCESS: Convention = {
  ...USUAL,
  outcome: ([error, stdout, stderr]) => [
    error && Object.assign(error, { stdout, stderr }),
    { stdout, stderr },
  ],
};
const CANNOT_FAIL: Convention = { ...USUAL, outcome: ([value]) => [undefined, value] };

/** Those of Node's functions whose promisified form is not the usual one. */
const CONVENTIONS: Readonly<Record<string, Convention>> = {
  exec: OF_A_PROCESS,
  execFile: OF_A_PROCESS,
  exists: CANNOT_FAIL,
  setTimeout: { ...CANNOT_FAIL, call: ([ms, value], callback) => [callback, ms, value] },
  setImmediate: { ...CANNOT_FAIL, call: ([value], callback) => [callback, value] },
};

/** The promisified form of a patch, which calls its mock function. */
export class Promisified {
  /** While that call is running, the code to run in place of the real function. */
  realCode: AnyFunction | undefined;

  static of(fn: AnyFunction, real: AnyFunction): Promisified | undefined {
    return CUSTOM in real ? new Promisified(fn, real) : undefined;
  }

  private constructor(
    private readonly fn: AnyFunction,
    private readonly real: AnyFunction,
  ) {
    const call = this.call.bind(this);
    const promisified = asLibraryCode(function (this: unknown, ...args: unknown[]): unknown {
      return call(this, args);
    });
    Object.defineProperty(fn, CUSTOM, hidden(promisified));
  }

  private call(self: unknown, args: unknown[]): unknown {
    const convention = Object.hasOwn(CONVENTIONS, this.real.name)
      ? (CONVENTIONS[this.real.name] as Convention)
      : USUAL;
    let realPromise: unknown;
    const promise = new Promise((resolve, reject) => {
      const callback = (...results: unknown[]): void => {
        const [error, value] = convention.outcome(results);
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
        if (error) reject(error);
        else resolve(value);
      };
      this.realCode = (): void => {
        this.realCode = undefined;
        realPromise = callUserCode(
          (this.real as unknown as Bag)[CUSTOM] as AnyFunction,
          self,
          args,
        );
      };
      try {
        callUserCode(this.fn, self, convention.call(args, callback));
      } finally {
        this.realCode = undefined;
      }
    });
    return realPromise ?? promise;
  }
}
