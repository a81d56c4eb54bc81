// One property of a real object, while its function, reads or writes are replaced.
import { FOR_LOCKED_STORES, isStore } from '../doubles/mobx';
import { UsageError } from '../failures/errors';
import { print, printKey, printThrown } from '../failures/print';
import { identityOf, mockStateOf } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { isEnvironmentVariables } from '../platform';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { state } from '../platform/state';
import {
  findDescriptor,
  hidden,
  isObject,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';
import { world } from '../sandbox/current';
import { fakeTimersFor, patchHolderOf, type FakeTimers } from './fake-timers';
import { updateNamedExport } from './named-exports';
import { refuseNamespace } from './namespace';
import type { Patch } from './patched-function';
import { nameOfObject } from './real-object';
import { hiddenCopy, isStorage, unbindCopies } from './storage';

type Access = MockFunction['access'];

const FOR_ANY_OBJECT = 'Hand the code a double in its place, such as forward(mock(), object).';

const patched = (state.patchedProperties ??= new WeakMap<object, Map<Key, Property>>());

/** The patches that have ended but may be put back, by the function or getter that each put in place. */
const ended = new WeakMap<object, Map<Key, WeakMap<object, Property>>>();

/** The getter or the value that a property has. */
function occupantOf(object: object, key: Key, isHidden: boolean): unknown {
  if (isHidden) return readUserProperty(object, key);
  const field = Object.getOwnPropertyDescriptor(object, key) as Bag | undefined;
  return field?.get ?? field?.value;
}

export class Property {
  /** The mock functions that stand in for it now. */
  readonly replacements: Partial<Record<Access, Patch>> = {};
  readonly fakeTimers: FakeTimers | undefined;
  /** The descriptor to restore. Undefined if the property was inherited. */
  private own: PropertyDescriptor | undefined;
  /** The descriptor before the patch, be it the object's own or an inherited one. */
  private readonly found: PropertyDescriptor;

  /** Whether it can be defined and read, but has no descriptor to show. */
  private readonly isHidden: boolean;
  private value: unknown;
  /** The getter or value that was last put in its place. */
  private mark: AnyFunction | undefined;
  private readonly marks = new Set<object>();
  /** Whether restoring a spy may reinstall the patch after it has ended. Runners can do so more than once. */
  private mayComeBack = false;

  /** The property as it is patched now, or a new one that is not yet. */
  static of(object: object, key: Key): Property {
    const existing = patched.get(patchHolderOf(object, key))?.get(key);
    return existing?.isInPlace() ? existing : new Property(object, key);
  }

  private constructor(
    readonly object: object,
    readonly key: Key,
  ) {
    refuseNamespace(object, key);
    // Node's `process.env` takes no accessors, and reads of Jest's copy come through Jest's own code.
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
    this.fakeTimers = fakeTimersFor(object, key);
  }

  /** The same property as it is patched now, perhaps by a later test. */
  current(): Property | undefined {
    return patched.get(this.object)?.get(this.key);
  }

  /** We cannot see a spy that wraps our getter, so any function that is read through it may have one. */
  noteRead(value: unknown): void {
    this.mayComeBack ||= typeof value === 'function';
  }

  get label(): string {
    return nameOfObject(this.object) + printKey(this.key);
  }

  /** What a read gives when nothing replaces it. */
  readReal(receiver: unknown = this.object): unknown {
    if (this.found.get) return callUserCode((this.found as { get: AnyFunction }).get, receiver);
    // What is inherited is read again, since it may be patched in its turn.
    const isInherited = !this.own && this.value === this.found.value;
    return isInherited
      ? readUserProperty(Object.getPrototypeOf(this.object) as object, this.key, receiver)
      : this.value;
  }

  /** The code behind a replaced read or write. */
  accessorCode(access: 'get' | 'set'): AnyFunction {
    const read = (receiver: unknown): unknown => {
      const value = this.replacements.call?.fn ?? this.readReal(receiver);
      this.noteRead(value);
      return value;
    };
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

  replace(mock: Patch): void {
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
      this.restoreOriginal();
      throw this.ignored();
    }
    patched.set(object, (patched.get(object) ?? new Map<Key, Property>()).set(key, this));
  }

  release(access: Access, isSpiedOn: boolean): void {
    const { replacements } = this;
    const isInPlace = this.isInPlace();
    const [fake, beforeFake] = (access === 'call' && this.fakeTimers?.stop()) || [];
    // When the fake timers end, they reinstall our patch. It must then give way to what they replaced.
    if (beforeFake) this.assign(beforeFake);
    if (access !== 'call') this.noteRead(this.value);
    this.mayComeBack ||= isSpiedOn || !isInPlace || fake !== undefined;
    delete replacements[access];
    if (replacements.call ?? replacements.get ?? replacements.set) {
      if (isInPlace) this.define();
      return;
    }
    const byKey = patched.get(this.object);
    if (byKey?.get(this.key) === this) byKey.delete(this.key);

    // What other code has put there since is theirs to undo, and they may put the patch back.
    if (this.mayComeBack) this.watchForReturn();
    if (
      isInPlace &&
      !this.restoreOriginal(fake ? { ...hidden(fake), enumerable: this.own?.enumerable } : this.own)
    ) {
      throw new UsageError(
        `${this.label} could not be restored: it was frozen while patched. Freeze a copy, or call restore(fn) first.`,
      );
    }
  }

  private assign(value: unknown): void {
    this.value = value;
    // The write is somebody else's change, which the patch's end must leave in place.
    this.own = { writable: true, enumerable: true, configurable: true, ...this.own, value };
  }

  /** Removes the patch again if other code puts it back, for as long as the file and the object last. */
  private watchForReturn(): void {
    const byKey = ended.get(this.object) ?? new Map<Key, WeakMap<object, Property>>();
    const isWatched = byKey.has(this.key);
    const byMark = byKey.get(this.key) ?? new WeakMap<object, Property>();
    ended.set(this.object, byKey.set(this.key, byMark));
    for (const mark of this.marks) byMark.set(mark, this);
    if (!isWatched)
      world.pendingCleanups.add(
        Property.cleanup(new WeakRef(this.object), this.key, this.isHidden),
      );
  }

  private static cleanup(reference: WeakRef<object>, key: Key, isHidden: boolean): () => boolean {
    const { file } = world;
    return () => {
      const object = reference.deref();
      if (object === undefined) return true;
      const byMark = ended.get(object)?.get(key);
      // The original that one patch restores may itself be an earlier patch.
      const seen = new Set<Property>();
      for (;;) {
        const property = byMark?.get(occupantOf(object, key, isHidden) as object);
        if (!property || seen.has(property)) break;
        seen.add(property);
        property.restoreOriginal();
      }
      if (file?.open) return false;
      ended.get(object)?.delete(key);
      return true;
    };
  }

  /** Whether the property is still as the patch left it. */
  private isInPlace(): boolean {
    return (
      this.mark !== undefined && occupantOf(this.object, this.key, this.isHidden) === this.mark
    );
  }

  /** A proxy may accept a property and then not show it. */
  private hasTakenEffect(): boolean {
    const { call, get, set } = this.replacements;
    return this.isInPlace() && (Boolean(get ?? set) || (this.object as Bag)[this.key] === call?.fn);
  }

  private restoreOriginal(own = this.own): boolean {
    const { object, key } = this;
    const isDone = own
      ? Reflect.defineProperty(object, key, own)
      : Reflect.deleteProperty(object, key);
    updateNamedExport(object, key);
    return isDone;
  }

  private define(): void {
    const { call, get, set } = this.replacements;
    const { configurable = true, enumerable = false } = this.own ?? {};
    const read = (get ?? set) && (get?.fn ?? this.accessorCode('get'));
    const forTimers = call && configurable ? this.fakeTimers?.watch(call.fn) : undefined;
    const field: Partial<Record<'get' | 'set' | 'value', AnyFunction>> & { writable?: boolean } =
      read
        ? { get: read, set: set?.fn ?? this.accessorCode('set') }
        : (forTimers ?? { value: call?.fn, writable: true });
    Object.defineProperty(this.object, this.key, { configurable, enumerable, ...field });
    this.mark = ((field as Bag).get ?? field.value) as AnyFunction | undefined;
    for (const mark of [this.mark, call?.fn]) if (mark) this.marks.add(mark);
    updateNamedExport(this.object, this.key);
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
        ? `It is a member of the instances: give ${nameOfObject(object)}.prototype in place of ${nameOfObject(object)}.`
        : 'Check its spelling. A field or arrow function is on each instance, not on the prototype: use the instance, or partial(Class). ' +
          `To supply it, write patch.value(object, ${print(key)}, …).`;
    return new UsageError(`${this.label} does not exist, so it cannot be patched. ${remedy}`);
  }
}
