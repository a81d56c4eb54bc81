import { UsageError } from '../failures/errors';
import { printKey } from '../failures/print';
import { identityOf, stamp } from '../host/identity';
import { dispatch } from '../rules/dispatch';
import { runRealCode } from '../rules/invocation';
import { usedAsValue } from '../rules/refusals';
import { settlementOf } from '../rules/settlement';
import type { CallLog } from '../sandbox/call-log';
import { callScope } from '../sandbox/current';
import { followClearedMocks } from '../sandbox/life-cycle';
import type { MockFunction } from '../sandbox/model';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { DISPOSE, hidden, INSPECT, type AnyFunction, type Key } from '../platform/values';
import type { DoubleState } from './double';
import { isCalledByTooling } from './callers';

/** A mock function as the library sees it. Subclasses say what code is behind it. */
export class MockState implements MockFunction {
  readonly kind = 'function';
  fn: AnyFunction;
  /** Whether no class shows the member, so that it was only taken for a method. */
  isGuess = false;

  /** @param path What follows the owner's name in the label, if not the member's key. */
  constructor(
    readonly owner: DoubleState,
    readonly member: Key,
    readonly access: MockFunction['access'],
    private readonly code: AnyFunction | undefined,
    private readonly path?: string,
  ) {
    this.fn = makeFunction(this, code);
  }

  get original(): AnyFunction | undefined {
    return this.code;
  }

  get label(): string {
    return this.owner.name + (this.path ?? printKey(this.member));
  }

  get printed(): string {
    return `[${this.owner.strict ? 'mock' : 'stub'} ${this.label}]`;
  }

  get maker(): Sandbox | undefined {
    return this.owner.maker;
  }

  realCode(): AnyFunction | undefined {
    return this.code;
  }

  /** The scope of the running call, or undefined if it should reach the real code unrecorded. */
  admit(): Scope | undefined {
    return callScope(this.maker);
  }

  /** Whether calls made in this scope come to the mock function at all. */
  isInForce?(scope: Scope): boolean;

  /** Ends a patch early. */
  restore?(): void;

  /** The calls of the current sandbox. */
  get log(): CallLog {
    followClearedMocks();
    return callScope(this.maker).sandbox.logOf(this);
  }

  dropCalls(): void {
    callScope(this.maker).sandbox.dropCalls([this.log]);
  }
}

export function mockStateOf(value: unknown): MockState | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'function' ? (identity as MockState) : undefined;
}

function makeFunction(mock: MockState, code: AnyFunction | undefined): AnyFunction {
  const name = typeof mock.member === 'string' ? mock.member : mock.member.toString();
  // The computed key names the function, at less cost than redefining `name`.
  const fn = {
    [name]: function (this: unknown, ...args: unknown[]): unknown {
      const scope = mock.admit();
      const newTarget = new.target as AnyFunction | undefined;
      if (scope === undefined) return runRealCode({ mock, self: this, args, newTarget });
      return dispatch({ mock, scope, self: this, args, newTarget }, mock.maker);
    },
  }[name] as AnyFunction;
  stamp(fn, mock);
  if (code !== undefined && code.length > 0)
    Object.defineProperty(fn, 'length', { value: code.length });
  return Object.setPrototypeOf(fn, SURFACE) as AnyFunction;
}

/** Makes a mock function pass for the real one where statics, or `instanceof`, are asked of it. */
export function imitate(fn: AnyFunction, real: AnyFunction): void {
  fn.prototype = real.prototype as unknown;
  Object.setPrototypeOf(
    fn,
    Object.create(real, Object.getOwnPropertyDescriptors(SURFACE)) as object,
  );
}

/** The methods of native mocks that set an answer, each with the rule to write in its place. */
export const NATIVE_SETTERS: Readonly<Record<string, string>> = {
  mockReturnValue: 'returns(value)',
  mockReturnValueOnce: 'returns(value).once()',
  mockResolvedValue: 'resolves(value)',
  mockResolvedValueOnce: 'resolves(value).once()',
  mockRejectedValue: 'rejects(error)',
  mockRejectedValueOnce: 'rejects(error).once()',
  mockImplementation: 'answers(implementation)',
  mockImplementationOnce: 'answers(implementation).once()',
  withImplementation: 'answers(implementation), inside sandbox(() => { … })',
  mockReturnThis: 'returnsSelf()',
  mockThrow: 'throws(error)',
  mockThrowOnce: 'throws(error).once()',
};

export function nativeSetterError(mock: MockFunction, setter: string): UsageError {
  return new UsageError(
    `${setter}() does not work on ${mock.label}, whose answers come from rules. ` +
      `Write when(fn).${NATIVE_SETTERS[setter]}.`,
  );
}

/** The `mock` property that the runners' spy matchers read. */
class NativeRecord {
  readonly #log: CallLog;

  constructor(log: CallLog) {
    this.#log = log;
  }

  get calls(): unknown[][] {
    return this.#log.args;
  }

  get lastCall(): unknown[] | undefined {
    return this.calls.at(-1);
  }

  get results(): unknown[] {
    return this.calls.map((_, index) => this.#log.result(index));
  }

  get settledResults(): unknown[] {
    return this.calls.map((_, index) => settlementOf(this.#log.result(index)));
  }

  get contexts(): unknown[] {
    return this.calls.map((_, index) => this.#log.circumstances(index).self);
  }

  get instances(): unknown[] {
    return this.contexts;
  }

  get invocationCallOrder(): number[] {
    return this.#log.orders;
  }
}

// A bound copy of a mock function, or a subclass of a patched constructor, inherits all that
// follows, but has no state behind it.
function behind(fn: object): MockState {
  const mock = mockStateOf(fn);
  if (mock) return mock;
  throw new UsageError(
    'This is a bound copy or a subclass of a mock function. Use the mock function itself.',
  );
}

function printed(this: AnyFunction): string {
  return mockStateOf(this)?.printed ?? `[Function ${this.name}]`;
}

function toPrimitive(this: AnyFunction, hint: string): string {
  const mock = mockStateOf(this);
  if (!mock?.isGuess || !mock.owner.strict || isCalledByTooling(toPrimitive))
    return printed.call(this);
  throw callScope(mock.maker).sandbox.remember(mock, usedAsValue(mock, hint));
}

function dropCalls(this: object): object {
  behind(this).dropCalls();
  return this;
}

function restore(this: object): void {
  behind(this).restore?.();
}

function computed(compute: (mock: MockState) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object): unknown {
      const mock = mockStateOf(this);
      return mock && compute(mock);
    },
  };
}

function refusal(setter: string): PropertyDescriptor {
  return hidden(function (this: object): never {
    throw nativeSetterError(behind(this), setter);
  });
}

/** The prototype of every mock function: what makes the runners take it for one of their own. */
const SURFACE = Object.create(Function.prototype, {
  ...Object.fromEntries(Object.keys(NATIVE_SETTERS).map((setter) => [setter, refusal(setter)])),
  _isMockFunction: computed(() => true),
  mock: computed((mock) => new NativeRecord(mock.log)),
  getMockName: hidden(function (this: object): string {
    return behind(this).label;
  }),
  mockClear: hidden(dropCalls),
  mockReset: hidden(dropCalls),
  mockRestore: hidden(function (this: object): void {
    dropCalls.call(this);
    restore.call(this);
  }),
  [DISPOSE]: hidden(restore),
  [Symbol.toPrimitive]: hidden(toPrimitive),
  [INSPECT]: hidden(printed),
}) as object;
