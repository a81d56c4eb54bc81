// Wraps the methods of one native mock. Jest's and Vitest's are alike in all that is used here.
import { internalsMoved } from '../errors';
import { apply, hasOwn, isProxy, WeakMap, type AnyFunction } from './built-ins';
import type { SetterCall } from './file-watcher';
import type { Mock } from './model';
import { callUnseen } from './stacks';

/** Each ends in a call of the mock's own `mockImplementation` or `mockImplementationOnce`. */
const VALUE_SETTERS = [
  'mockReturnValue',
  'mockResolvedValue',
  'mockRejectedValue',
  'mockThrow',
].flatMap((name) => [name, `${name}Once`]);

export const SETTERS = [...VALUE_SETTERS, 'mockImplementation', 'mockImplementationOnce'];

const METHODS = [...SETTERS, 'getMockImplementation', 'mockClear'];

type Methods = Record<string, AnyFunction | undefined>;

export interface MockListener {
  /** Returns what the runner should keep in the implementation's place. */
  answerSet(mock: Mock, call: SetterCall, implementation: unknown): unknown;
  /** Returns what the caller should get in place of what the runner keeps. */
  implementationRead(kept: unknown): unknown;
  beforeClear(mock: Mock): void;
}

/** Mockwright's mock functions inherit their methods, and other look-alikes have only some. */
export function isNative(value: unknown): value is Mock {
  if (typeof value !== 'function' || isProxy(value)) return false;
  // Only Vitest has `mockThrow`, from 4.1 on.
  return METHODS.every((name) => name.startsWith('mockThrow') || hasOwn(value, name));
}

export class MockMethods {
  /** For each wrapped mock, the runner's methods and the wrappers, in pairs in the order of `METHODS`. */
  private readonly replaced = new WeakMap<object, (AnyFunction | undefined)[]>();
  /** The value setter that is running. */
  private setterCall: SetterCall | undefined;

  constructor(private readonly listener: MockListener) {}

  has(value: unknown): boolean {
    return this.replaced.has(value as object);
  }

  wrap(mock: Mock): void {
    const methods = mock as unknown as Methods;
    const pairs: (AnyFunction | undefined)[] = [];
    this.replaced.set(mock, pairs);
    for (const name of METHODS) {
      const method = methods[name];
      pairs.push(method, method && (methods[name] = this.wrapperOf(mock, name, method)));
    }
  }

  /** Puts the runner's methods back, except where other code has replaced a wrapper. */
  unwrap(mock: Mock): void {
    const methods = mock as unknown as Methods;
    const pairs = this.replaced.get(mock) ?? [];
    this.replaced.delete(mock);
    METHODS.forEach((name, index) => {
      const wrapper = pairs[2 * index + 1];
      if (wrapper && methods[name] === wrapper) Reflect.set(methods, name, pairs[2 * index]);
    });
  }

  private wrapperOf(mock: Mock, name: string, method: AnyFunction): AnyFunction {
    const callee = (...args: unknown[]): unknown =>
      this.run(mock, method, { setter: name, given: args[0], callee });
    return callee;
  }

  private run(mock: Mock, method: AnyFunction, call: SetterCall): unknown {
    const { listener } = this;
    switch (call.setter) {
      case 'mockClear':
        listener.beforeClear(mock);
        return apply(method, mock, []);
      case 'getMockImplementation':
        return listener.implementationRead(apply(method, mock, []));
      case 'mockImplementation':
      case 'mockImplementationOnce':
        return callUnseen(method, mock, [
          listener.answerSet(mock, this.setterCall ?? call, call.given),
        ]);
    }
    this.setterCall = call;
    try {
      return apply(method, mock, [call.given]);
    } finally {
      this.setterCall = undefined;
    }
  }
}

/** Checks that a value setter's answer can be followed. It calls no mock, as calls are numbered. */
export function checkSetters(probe: Mock): void {
  const methods = probe as unknown as Methods;
  let isPassedOn = false;
  methods.mockImplementationOnce = (): boolean => (isPassedOn = true);
  methods.mockReturnValueOnce?.(undefined);
  if (!isPassedOn || !isNative(probe) || !Array.isArray(probe.mock.calls))
    throw internalsMoved('the setters of its mock functions work differently');
}
