import { UsageError } from '../failures/errors';
import { printKey } from '../failures/print';
import { identityOf, stamp } from '../host/identity';
import { hidden, INSPECT, type Bag, type Key } from '../platform/values';
import type { Members } from './members';

function printSelf(this: unknown): string {
  return identityOf(this)?.printed ?? '[double]';
}

const PRINTING = { toString: hidden(printSelf), [INSPECT]: hidden(printSelf) };

// `console.log` looks past a proxy's traps, at its target.
const TARGET_PROTOTYPE = Object.create(Object.prototype, PRINTING) as object;

/** The proxy's target stays empty, unless the double is frozen: the language then binds the two. */
class Traps implements ProxyHandler<object> {
  readonly #members: Members;
  #prototype: object | undefined;
  #isFrozen = false;

  constructor(members: Members) {
    this.#members = members;
  }

  get(target: object, key: Key, receiver: object): unknown {
    if (this.#isFrozen && Object.hasOwn(target, key)) return (target as Bag)[key];
    if (key in TARGET_PROTOTYPE && this.#isOfObject(key))
      return Reflect.get(this.getPrototypeOf(), key, receiver);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- marks a place on the stack
    return this.#members.read(key, this.get);
  }

  has(target: object, key: Key): boolean {
    return key in target || this.#members.has(key);
  }

  set(target: object, key: Key, value: unknown, receiver: object): boolean {
    if (this.#isFrozen) return Reflect.set(target, key, value);
    // An object that only inherits from the double keeps its own fields.
    if (receiver !== this.#members.double.target) return Reflect.set({}, key, value, receiver);
    this.#members.write(key, value);
    return true;
  }

  defineProperty(target: object, key: Key, field: PropertyDescriptor): boolean {
    if (this.#isFrozen) return Reflect.defineProperty(target, key, field);
    if (!('value' in field)) {
      throw new UsageError(
        `${this.#members.double.name}${printKey(key)} cannot be redefined as an accessor. ` +
          'Write when(getter(double, key)).answers(…), or setter(double, key).',
      );
    }
    this.#members.write(key, field.value);
    return true;
  }

  deleteProperty(target: object, key: Key): boolean {
    if (this.#isFrozen) return Reflect.deleteProperty(target, key);
    this.#members.write(key, undefined);
    return true;
  }

  ownKeys(target: object): Key[] {
    return this.#isFrozen ? Reflect.ownKeys(target) : this.#members.knownKeys();
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    if (this.#isFrozen) return Reflect.getOwnPropertyDescriptor(target, key);
    if (!this.#members.isKnown(key)) return undefined;
    return { ...hidden(this.#members.read(key)), enumerable: true };
  }

  /** One for each double: printers take its name from there, and `node:assert` tells doubles apart. */
  getPrototypeOf(): object {
    const { prototype, double } = this.#members;
    const constructor = (): unknown => ({ [double.name]: class {} })[double.name];
    return (this.#prototype ??= Object.create(prototype ?? Object.prototype, {
      ...PRINTING,
      ...(prototype ? {} : { constructor: hidden(constructor()) }),
    }) as object);
  }

  preventExtensions(target: object): boolean {
    if (this.#isFrozen) return true;
    for (const key of this.ownKeys(target)) {
      Object.defineProperty(target, key, this.getOwnPropertyDescriptor(target, key) ?? {});
    }
    Object.setPrototypeOf(target, this.getPrototypeOf());
    this.#isFrozen = true;
    return Reflect.preventExtensions(target);
  }

  /** Whether one of the keys that every object has is left as every object has it. */
  #isOfObject(key: Key): boolean {
    const members = this.#members;
    if (members.isSupplied(key)) return false;
    return key === 'constructor' || key === INSPECT || members.classField(key) === undefined;
  }
}

/** Makes the object that the user holds. */
export function makeProxy(members: Members): void {
  const { double } = members;
  double.members = members;
  double.target = new Proxy(Object.create(TARGET_PROTOTYPE) as object, new Traps(members));
  stamp(double.target, double);
}
