import { isCalledByTooling, nearCallers } from '../host/callers';
import { isNativeMock } from '../host/host';
import { identityOf, stamp } from '../host/identity';
import { notePrototype, REACHES_DOUBLE } from '../host/wrappers';
import { methodsAsLibraryCode } from '../platform/library-code';
import { libraryCode, nextSerial, runner } from '../platform/state';
import { hidden, INSPECT, type AnyFunction, type Key } from '../platform/values';
import { Lock } from './lock';
import type { Members } from './members';
import { isUsedAsError } from './probes';

function printSelf(this: unknown): string {
  return identityOf(this)?.printed ?? '[double]';
}

const PRINTING = { toString: hidden(printSelf), [INSPECT]: hidden(printSelf) };

// `console.log` looks past a proxy's traps, at its target.
const TARGET_PROTOTYPE = Object.create(Object.prototype, PRINTING) as object;

/**
 * Some of a runner's matchers ask no equality tester, and would find two doubles with the same keys
 * equal. They do compare tags, so to them alone each double shows one of its own.
 */
export function isTagForComparing(key: Key, reader: AnyFunction): boolean {
  if (key !== Symbol.toStringTag || libraryCode.depth > 1) return false;
  const callers = nearCallers(reader);
  // `assert.partialDeepStrictEqual` does not even compare prototypes.
  return (
    callers[0]?.file === 'node:internal/util/comparisons' ||
    runner.host?.isComparing?.(callers) === true
  );
}

/** The proxy's target stays empty, unless the double is frozen. JavaScript then requires the two to agree. */
class Traps implements ProxyHandler<object> {
  readonly #members: Members;
  #prototype: object | undefined;
  #lock: Lock | undefined;
  #tag: string | undefined;

  constructor(members: Members) {
    this.#members = members;
  }

  get(_: object, key: Key, receiver: object): unknown {
    if (key === REACHES_DOUBLE) return true;
    if (typeof key === 'symbol' && isTagForComparing(key, readMark))
      return (this.#tag ??= `double ${nextSerial()}`);
    if (key in TARGET_PROTOTYPE && this.#isOfObject(key))
      return Reflect.get(this.getPrototypeOf(), key, receiver);
    return this.#members.read(key, readMark);
  }

  has(target: object, key: Key): boolean {
    return key in target || this.#members.has(key);
  }

  set(_: object, key: Key, value: unknown, receiver: object): boolean {
    // An object that only inherits from the double keeps its own fields.
    if (receiver !== this.#members.double.target) return Reflect.set({}, key, value, receiver);
    if (this.#lock?.forbids(key)) return false;
    // Vitest 4 and 5 write this on whatever an automocked class returns from `new`.
    if (key === 'constructor' && isNativeMock(value)) return true;
    if (!isUsedAsError(key, writeMark)) this.#members.write(key, value);
    return true;
  }

  defineProperty(target: object, key: Key, field: PropertyDescriptor): boolean {
    if (this.#lock) return this.#lock.define(target, key, field);
    return this.#members.define(key, field, defineMark);
  }

  deleteProperty(target: object, key: Key): boolean {
    if (this.#lock) return Reflect.deleteProperty(target, key);
    return this.#members.delete(key, deleteMark);
  }

  ownKeys(target: object): Key[] {
    if (this.#lock) return Reflect.ownKeys(target);
    // A printer would read a property that has rules, and so use them up.
    const held = this.#members.heldKeys();
    const known = this.#members.knownKeys();
    return held.length === 0 || isCalledByTooling(keysMark) ? known : [...known, ...held];
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    if (this.#lock) return Reflect.getOwnPropertyDescriptor(target, key);
    const members = this.#members;
    if (members.isHeld(key))
      return { get: () => members.read(key), enumerable: true, configurable: true };
    return members.isKnown(key) ? { ...hidden(members.read(key)), enumerable: true } : undefined;
  }

  /** One for each double: printers take its name from there, and `node:assert` tells doubles apart. */
  getPrototypeOf(): object {
    if (this.#prototype) return this.#prototype;
    const { prototype, double } = this.#members;
    const constructor = (): unknown => ({ [double.name]: class {} })[double.name];
    this.#prototype = Object.create(prototype ?? Object.prototype, {
      ...PRINTING,
      ...(prototype ? {} : { constructor: hidden(constructor()) }),
    }) as object;
    notePrototype(this.#prototype, double.target);
    return this.#prototype;
  }

  preventExtensions(target: object): boolean {
    if (!this.#lock) {
      Object.setPrototypeOf(target, this.getPrototypeOf());
      this.#lock = new Lock(this.#members, target);
    }
    this.#lock.close();
    return true;
  }

  /** Whether a key of `Object.prototype` keeps its usual value on this double. */
  #isOfObject(key: Key): boolean {
    const members = this.#members;
    if (members.isSupplied(key)) return false;
    return key === 'constructor' || key === INSPECT || members.classField(key) === undefined;
  }
}

// Each marks its trap's place on the stack.
const {
  get: readMark,
  set: writeMark,
  ownKeys: keysMark,
  defineProperty: defineMark,
  deleteProperty: deleteMark,
} = methodsAsLibraryCode(Traps.prototype) as Record<
  'get' | 'set' | 'ownKeys' | 'defineProperty' | 'deleteProperty',
  AnyFunction
>;

/** Makes the object that the user holds. */
export function makeProxy(members: Members): void {
  const { double } = members;
  double.target = new Proxy(Object.create(TARGET_PROTOTYPE) as object, new Traps(members));
  stamp(double.target, double);
}
