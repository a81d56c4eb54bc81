// Instances of a mocked class.
import type { CallLog } from '../calls/call-log';
import { isNativeMock, type NativeMock } from '../host/host';
import { identityOf } from '../host/identity';
import { MockFunction } from '../mock-functions/mock-function';
import { state } from '../platform/state';
import {
  findDescriptor,
  hidden,
  inheritedKeys,
  isPlainObject,
  ownValue,
  type AnyFunction,
} from '../platform/values';
import type { Invocation } from '../rules/invocation';
import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import type { AdoptedMock } from './adopt';

/** The method of one instance. It has its own calls and rules, in front of the prototype's. */
class InstanceMethod extends MockFunction {
  declare inherited: AdoptedMock;

  constructor(inherited: AdoptedMock) {
    super(inherited.owner, inherited.member, 'call', inherited.original, inherited.path);
    this.inherited = inherited;
  }

  override get creator(): Sandbox | undefined {
    return this.inherited.creator;
  }

  override realCode(): AnyFunction | undefined {
    const { inherited } = this;
    return inherited.isInForce(callScope(this.creator)) ? inherited.realCode() : inherited.native;
  }

  override afterCall({ scope }: Invocation, log: CallLog, index: number): void {
    if (this.inherited.isInForce(scope)) this.inherited.record.add(scope.sandbox, log, index);
  }
}

/**
 * Gives a new instance our mock functions in place of the native mocks that the runner makes for it. A
 * native setter on one of those could bypass the prototype's rules, and their calls would outlast the test.
 */
export function giveOwnMethods(instance: object): void {
  const prototype = Object.getPrototypeOf(instance) as object;
  for (const key of inheritedKeys(prototype)) {
    const method = state.adoptedMocks?.get(findDescriptor(prototype, key)?.value as object);
    const own = ownValue(instance, key);
    if (method?.isInModule && (own === undefined || (isNativeMock(own) && !identityOf(own))))
      Reflect.defineProperty(instance, key, {
        ...hidden(new InstanceMethod(method).fn),
        enumerable: true,
      });
  }
}

/** If a native mock is an instance's own method, the prototype's method of that name. */
export function prototypeMethodOf(instance: unknown, native: NativeMock): unknown {
  if (
    typeof instance !== 'object' ||
    instance === null ||
    isPlainObject(instance) ||
    identityOf(instance)
  )
    return undefined;
  const key = Reflect.ownKeys(instance).find((each) => ownValue(instance, each) === native);
  const method: unknown =
    key && findDescriptor(Object.getPrototypeOf(instance) as object, key)?.value;
  return method === native ? undefined : method;
}
