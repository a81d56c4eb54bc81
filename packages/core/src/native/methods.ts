// The prototype of every mock function: what makes the runners take it for one of their own.
import { UsageError } from '../failures/errors';
import { isCalledByTooling } from '../host/callers';
import { mockStateOf } from '../host/identity';
import type { UsedAsValue } from '../ledger/facts';
import { violation } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { DISPOSE, hidden, INSPECT, type AnyFunction, type Key } from '../platform/values';
import { callScope } from '../sandbox/current';
import { mockProperty } from './record';
import {
  getMockImplementation,
  setAnswer,
  SETTERS,
  whenCalledWith,
  withImplementation,
  type SetterCall,
} from './setters';

// A bound copy of a mock function, or a subclass of a patched constructor, inherits all that
// follows, but has no state behind it.

function printed(this: AnyFunction): string {
  return mockStateOf(this)?.printed ?? `[Function ${this.name}]`;
}

const toPrimitive = asLibraryCode(function (this: AnyFunction, hint: string): string {
  const mock = mockStateOf(this);
  if (!mock?.isGuess || !mock.owner.strict || isCalledByTooling(toPrimitive))
    return printed.call(this);
  const fact: UsedAsValue = { kind: 'used as value', mock, hint };
  throw violation(callScope(mock.creator).sandbox, fact);
});

function computed(compute: (mock: MockFunction) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get: asLibraryCode(function (this: object): unknown {
      const mock = mockStateOf(this);
      return mock && compute(mock);
    }),
  };
}

/** A method that, like a native mock's, works apart from its function and can be replaced on it. */
export function method(
  key: Key,
  run: (setterCall: SetterCall, args: unknown[]) => unknown,
): PropertyDescriptorMap {
  const setter = String(key);
  const field: PropertyDescriptor = {
    configurable: true,
    get(this: object): AnyFunction {
      const mock = mockStateOf(this);
      const callee: AnyFunction = asLibraryCode((...args: unknown[]) => {
        if (mock) return run({ mock, setter, callee }, args);
        throw new UsageError(
          'This is a bound copy or a subclass of a mock function. Use the mock function itself.',
        );
      });
      return callee;
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, key, hidden(value));
    },
  };
  return { [key]: field };
}

/** A method that returns its mock function, for chaining. */
function chained(
  key: Key,
  run: (setterCall: SetterCall, args: unknown[]) => void,
): PropertyDescriptorMap {
  return method(key, (setterCall, args) => {
    run(setterCall, args);
    return setterCall.mock.fn;
  });
}

export const SETTER_NAMES = Object.keys(SETTERS).flatMap((key) =>
  key === 'mockReturnThis' ? [key] : [key, `${key}Once`],
);

export const NATIVE_MEMBERS: PropertyDescriptorMap = Object.assign(
  {
    _isMockFunction: computed(() => true),
    mock: computed(mockProperty),
    [Symbol.toPrimitive]: hidden(toPrimitive),
    [INSPECT]: hidden(printed),
  },
  ...SETTER_NAMES.map((key) => chained(key, setAnswer)),
  method('whenCalledWith', whenCalledWith),
  method('withImplementation', withImplementation),
  method('getMockImplementation', ({ mock }) => getMockImplementation(mock)),
  method('getMockName', ({ mock }) => mock.givenName ?? mock.defaultName),
  chained('mockName', ({ mock }, [name]) => {
    if (typeof name === 'string' && name !== '') mock.givenName = name;
  }),
  chained('mockClear', ({ mock }) => mock.dropCalls()),
  chained('mockReset', ({ mock }) => mock.reset()),
  method('mockRestore', ({ mock }) => {
    mock.reset();
    mock.restore?.();
  }),
  method(DISPOSE, ({ mock }) => mock.dispose()),
) as PropertyDescriptorMap;

export const mockPrototype = Object.create(Function.prototype, NATIVE_MEMBERS) as object;
