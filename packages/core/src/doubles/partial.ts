import type { Given } from '../arguments/types';
import type { ConstructorArguments } from '../constructors';
import { isCalledByTooling } from '../host/callers';
import { isNativeMock } from '../host/host';
import { identityOf, stampForeign } from '../host/identity';
import { Double, forwardingCode } from '../mock-functions/double';
import { imitate } from '../mock-functions/imitate';
import { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode, callUserCode } from '../platform/library-code';
import {
  classSources,
  findDescriptor,
  hidden,
  inheritedKeys,
  isClass,
  type AnyConstructor,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';
import type { Scope } from '../sandbox/sandbox';
import { isStoreClass, refusalOfStore } from './mobx';
import { checkValues, prototypeOf, type Class, type Values } from './mock';
import { isProbe } from './probes';

/** A method of a real instance. */
class Method extends MockFunction {
  constructor(
    double: Double,
    key: Key,
    public find: () => AnyFunction | undefined,
  ) {
    super(double, key, 'call', find());
  }

  override realCode(): AnyFunction | undefined {
    const target = this.owner.forwardTarget();
    return target && this.member in target
      ? forwardingCode(this, target, this.member)
      : this.find();
  }

  override scopeOfCall(): Scope | undefined {
    // A printer's call to `toJSON` must not be recorded.
    return isProbe(this.member) && isCalledByTooling(this.fn) ? undefined : super.scopeOfCall();
  }
}

/**
 * Puts mock functions in front of a class's methods. No proxy is used: the object is the real
 * instance, so `#private` fields work and its calls to itself come through the mock functions.
 */
class Instrument {
  readonly double: Double;
  /** Stands between the instance and its class, and so is in place while the constructor runs. */
  readonly front: object;
  private readonly methods = new Map<Key, Method>();

  constructor(
    name: string,
    private readonly prototype: object,
  ) {
    this.double = new Double(name || 'double', true, true);
    this.double.members = {
      mockFunctions: (): Method[] => [...this.methods.values()],
      // The doubles in its fields do not count as its members.
      held: (): unknown[] => [],
    };
    this.front = Object.create(prototype) as object;
    for (const key of inheritedKeys(prototype)) {
      if (typeof findDescriptor(prototype, key)?.value !== 'function') continue;
      // Looked up at each call, so that a later patch of the class reaches this instance too.
      this.addMethod(key, () => (prototype as Bag)[key] as AnyFunction);
    }
  }

  finish<T>(instance: object, args: unknown[]): T {
    this.double.target = instance;
    stampForeign(instance, this.double);
    for (const key of Reflect.ownKeys(instance)) this.wrapField(instance, key);
    for (const key of this.abstractMethods(instance)) this.addMethod(key, () => undefined);
    if (!Object.prototype.isPrototypeOf.call(this.front, instance)) this.moveOnto(instance);
    return this.double.announce(args);
  }

  private addMethod(key: Key, find: Method['find']): void {
    const method = new Method(this.double, key, find);
    if (method.original) imitate(method.fn, method.original);
    this.methods.set(key, method);
    Object.defineProperty(this.front, key, hidden(method.fn));
  }

  private wrapField(instance: object, key: Key): void {
    const code: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
    if (typeof code !== 'function' || identityOf(code) || isNativeMock(code) || isClass(code))
      return;

    // After `this.save = this.save.bind(this)` the field already leads to the method's mock function.
    const bound = code.name === `bound ${String(key)}` ? this.methods.get(key) : undefined;
    const method = bound ?? new Method(this.double, key, () => code as AnyFunction);
    if (!Reflect.defineProperty(instance, key, { value: method.fn })) return;
    if (bound) {
      const { find } = bound;
      bound.find = (): AnyFunction | undefined => find()?.bind(instance);
    } else {
      imitate(method.fn, code as AnyFunction);
    }
    this.methods.set(key, method);
  }

  /**
   * An abstract method does not exist at run time. If the class only ever calls a missing member, it must
   * be one. Any other missing member stays `undefined`, since real code may test for it.
   */
  private abstractMethods(instance: object): string[] {
    const uses = [
      ...classSources(this.prototype)
        .join('\n')
        .matchAll(/\bthis\.([\w$]+)(\s*\()?/g),
    ];
    const notCalled = new Set(uses.filter((use) => use[2] === undefined).map((use) => use[1]));
    return [...new Set(uses.map((use) => use[1] ?? ''))].filter(
      (key) => !notCalled.has(key) && !(key in instance) && !isProbe(key),
    );
  }

  /** For a constructor that sets its own prototype, as error classes do, or returns another object. */
  private moveOnto(instance: object): void {
    for (const key of Reflect.ownKeys(this.front)) {
      if (!Object.hasOwn(instance, key))
        Reflect.defineProperty(instance, key, hidden((this.front as Bag)[key]));
    }
  }
}

export interface MakePartial {
  /* eslint-disable @typescript-eslint/no-explicit-any -- only `any` admits every constructor */
  <A extends any[], T>(type: abstract new (...args: A) => T, ...args: A): T;
  /* eslint-enable @typescript-eslint/no-explicit-any */
  <C extends AnyConstructor>(type: C, ...args: ConstructorArguments<C>): InstanceType<C>;
  /**
   * The same without running the constructor: fields come from `values` alone.
   *
   * @example
   * const cart = partial.bare(Cart, { items: [] });
   */
  bare<T>(type: Class<T>, values?: Values<Given<T>>): T;
}

const FOR_OBJECTS =
  'For an object that exists, write patch(object, key) or forward(mock(), object).';

function construct<T>(type: AnyConstructor, ...args: unknown[]): T {
  const prototype = prototypeOf('partial(Class)', type, FOR_OBJECTS);
  const code = type as unknown as AnyFunction;
  if (isStoreClass(prototype)) {
    // MobX would take the mock functions for a subclass, which it refuses or wraps, so they come after.
    const store = callUserCode(code, undefined, args, code) as object;
    const instrument = new Instrument(type.name, prototype);
    if (Object.getPrototypeOf(store) === prototype) Reflect.setPrototypeOf(store, instrument.front);
    return instrument.finish(store, args);
  }

  const instrument = new Instrument(type.name, prototype);
  const newTarget = { [type.name]: function (): void {} }[type.name] as AnyFunction;
  newTarget.prototype = instrument.front;
  Object.setPrototypeOf(newTarget, type);
  let instance: object;
  try {
    instance = callUserCode(code, undefined, args, newTarget) as object;
  } catch (error) {
    throw refusalOfStore(type.name, prototype, error) ?? error;
  }
  return instrument.finish(instance, args);
}

function bare<T>(type: Class<T>, values?: unknown): T {
  const instrument = new Instrument(
    type?.name,
    prototypeOf('partial.bare(Class)', type, FOR_OBJECTS),
  );
  checkValues('partial.bare(Class, values)', values);
  const instance = Object.create(
    instrument.front,
    Object.getOwnPropertyDescriptors({ ...values }),
  ) as object;
  return instrument.finish(instance, []);
}

/**
 * A real instance whose methods are mock functions. A method runs its own code until it has a rule,
 * and the instance's calls to itself meet the rules.
 *
 * @example
 * const invoice = partial(Invoice, customer);
 * when(invoice.taxRate).returns(0.2);
 */
export const partial: MakePartial = Object.assign(asLibraryCode(construct), {
  bare: asLibraryCode(bare),
});
