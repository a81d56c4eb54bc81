// One property of a real object, while its function, reads or writes are replaced.
import { FOR_LOCKED_STORES, isStore } from '../doubles/mobx';
import { UsageError } from '../failures/errors';
import { print, printKey, printThrown } from '../failures/print';
import { isNativeMock } from '../host/host';
import { identityOf, mockStateOf } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { isEnvironmentVariables, moduleName, syncModuleExports } from '../platform';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { state } from '../platform/state';
import { findDescriptor, isObject, type AnyFunction, type Bag, type Key } from '../platform/values';
import { world } from '../sandbox/current';
import { refuseNamespace } from './namespace';
import { nameOf } from './real-object';
import { hiddenCopy, isStorage, unbindCopies } from './storage';

type Access = MockFunction['access'];

const FOR_ANY_OBJECT = 'Hand the code a double in its place, such as forward(mock(), object).';

const patched = (state.patchedProperties ??= new WeakMap<object, Map<Key, Property>>());

export class Property {
  /** The mock functions that stand in for it now. */
  readonly replacements: Partial<Record<Access, MockFunction>> = {};
  private own: PropertyDescriptor | undefined;
  private readonly found: PropertyDescriptor;
  private readonly isOfNodeModule: boolean;
  /** Whether it can be defined and read, but has no descriptor to show. */
  private readonly isHidden: boolean;
  private value: unknown;
  /** The getter or value that was last put in its place. */
  private mark: AnyFunction | undefined;
  private readonly marks = new Set<unknown>();
  /** Whether a spy may hold one of those. Runners restore a spy as often as they are asked to. */
  private mayComeBack = false;

  /** The property as it is patched now, or a new one that is not yet. */
  static of(object: object, key: Key): Property {
    const existing = patched.get(object)?.get(key);
    return existing?.isInPlace() ? existing : new Property(object, key);
  }

  private constructor(
    readonly object: object,
    readonly key: Key,
  ) {
    refuseNamespace(object, key);
    // Node's takes no accessors, and reads of Jest's come through Jest's own code.
    if (isEnvironmentVariables(object)) {
      throw new UsageError(
        `process.env${printKey(key)} cannot be patched. Write patch.value(process.env, ${print(key)}, …), or replace the whole: ` +
          `when(getter(process, 'env')).returns({ ...process.env, ${String(key)}: … }).`,
      );
    }
    // A drop-in double makes a member when it is first read.
    if (identityOf(object)?.holder ?? mockStateOf(object)?.members) readUserProperty(object, key);
    const copy = hiddenCopy(object, key);
    this.isHidden = copy !== undefined;
    const found =
      copy ?? findDescriptor(object, key) ?? Object.getOwnPropertyDescriptor(Object.prototype, key);
    if (!found) throw this.missing();
    this.found = found;
    this.own = copy ?? Object.getOwnPropertyDescriptor(object, key);
    if (!this.own && isStorage(object)) throw this.ignored();
    this.value = found.value;
    this.isOfNodeModule = moduleName(object) !== undefined;
  }

  get label(): string {
    return nameOf(this.object) + printKey(this.key);
  }

  /** What a read gives when nothing replaces it. */
  readReal(receiver: unknown = this.object): unknown {
    if (this.found.get) return callUserCode((this.found as { get: AnyFunction }).get, receiver);
    // What is inherited is read anew, since it may be patched in its turn.
    const isInherited = !this.own && this.value === this.found.value;
    return isInherited
      ? readUserProperty(Object.getPrototypeOf(this.object) as object, this.key, receiver)
      : this.value;
  }

  /** The code behind a replaced read or write. */
  accessorCode(access: 'get' | 'set'): AnyFunction {
    const read = (receiver: unknown): unknown =>
      this.replacements.call?.fn ?? this.readReal(receiver);
    const write = (receiver: object, value: unknown): void => {
      if (this.found.set) callUserCode((this.found as { set: AnyFunction }).set, receiver, [value]);
      else if (!this.found.writable)
        throw new TypeError(`Cannot assign to read-only property ${this.label}`);
      else if (receiver === this.object) this.assign(value);
      else Reflect.set({}, this.key, value, receiver);
    };
    return function (this: object, value: unknown): unknown {
      return access === 'get' ? read(this) : write(this, value);
    };
  }

  replace(mock: MockFunction): void {
    const { object, key, replacements } = this;
    if (this.isHidden && mock.access !== 'call') throw this.ignored();
    unbindCopies(object, key);
    replacements[mock.access] = mock;
    try {
      this.define();
    } catch (error) {
      delete replacements[mock.access];
      const isFixed = this.own ? !this.own.configurable : !Object.isExtensible(object);
      throw new UsageError(
        `${this.label} cannot be patched: ${isFixed ? 'it is frozen or not configurable' : printThrown(error)}. ` +
          (isFixed && isStore(object) ? FOR_LOCKED_STORES : FOR_ANY_OBJECT),
      );
    }
    if (!this.hasTakenEffect()) {
      delete replacements[mock.access];
      this.putBack();
      throw this.ignored();
    }
    patched.set(object, (patched.get(object) ?? new Map<Key, Property>()).set(key, this));
  }

  release(access: Access, isSpiedOn: boolean): void {
    const { replacements } = this;
    const isInPlace = this.isInPlace();
    // A spy on a function behind a getter wraps the getter, and says nothing.
    const mayGiveFunction = typeof this.value === 'function' || this.found.get !== undefined;
    this.mayComeBack ||= isSpiedOn || !isInPlace || (access !== 'call' && mayGiveFunction);
    delete replacements[access];
    if (replacements.call ?? replacements.get ?? replacements.set) {
      if (isInPlace) this.define();
      return;
    }
    const byKey = patched.get(this.object);
    if (byKey?.get(this.key) === this) byKey.delete(this.key);

    // What other code has put there since is theirs to undo, and they may put the patch back.
    if (this.mayComeBack) world.pendingCleanups.add(this.cleanup());
    if (isInPlace && !this.putBack()) {
      throw new UsageError(
        `${this.label} could not be restored: it was frozen while patched. Freeze a copy, or call restore(fn) first.`,
      );
    }
  }

  private assign(value: unknown): void {
    this.value = value;
    // Jest restores a spy by assignment, and the patch's end must not bring the spy back.
    if (this.own && isNativeMock(this.own.value)) this.own = { ...this.own, value };
  }

  private cleanup(): () => boolean {
    const { file } = world;
    return () => {
      if (this.marks.has(this.occupant())) this.putBack();
      return file?.open !== true;
    };
  }

  private occupant(): unknown {
    if (this.isHidden) return readUserProperty(this.object, this.key);
    const field = Object.getOwnPropertyDescriptor(this.object, this.key) as Bag | undefined;
    return field?.get ?? field?.value;
  }

  /** Whether the property is still as the patch left it. */
  private isInPlace(): boolean {
    return this.mark !== undefined && this.occupant() === this.mark;
  }

  /** A proxy may accept a property and then not show it. */
  private hasTakenEffect(): boolean {
    const { call, get, set } = this.replacements;
    return this.isInPlace() && (Boolean(get ?? set) || (this.object as Bag)[this.key] === call?.fn);
  }

  private putBack(): boolean {
    const { object, key, own } = this;
    const isDone = own
      ? Reflect.defineProperty(object, key, own)
      : Reflect.deleteProperty(object, key);
    if (this.isOfNodeModule) syncModuleExports();
    return isDone;
  }

  private define(): void {
    const { call, get, set } = this.replacements;
    const { configurable = true, enumerable = false } = this.own ?? {};
    const read = (get ?? set) && (get?.fn ?? this.accessorCode('get'));
    Object.defineProperty(
      this.object,
      this.key,
      read
        ? { configurable, enumerable, get: read, set: set?.fn ?? this.accessorCode('set') }
        : { configurable, enumerable, value: call?.fn, writable: true },
    );
    this.mark = read ?? call?.fn;
    this.marks.add(this.mark);
    if (this.isOfNodeModule) syncModuleExports();
  }

  private ignored(): UsageError {
    const remedy = this.own
      ? FOR_ANY_OBJECT
      : `Patch what it inherits from: patch(Object.getPrototypeOf(object), '${String(this.key)}'), such as Storage.prototype.`;
    return new UsageError(`${this.label} cannot be patched: the object ignores it. ${remedy}`);
  }

  private missing(): UsageError {
    const { object, key } = this;
    const prototype: unknown = typeof object === 'function' ? object.prototype : undefined;
    const remedy =
      isObject(prototype) && key in prototype
        ? `It is a member of the instances: give ${nameOf(object)}.prototype in place of ${nameOf(object)}.`
        : 'Check its spelling. A field or arrow function is on each instance, not on the prototype: use the instance, or partial(Class). ' +
          `To supply it, write patch.value(object, ${print(key)}, …).`;
    return new UsageError(`${this.label} does not exist, so it cannot be patched. ${remedy}`);
  }
}
