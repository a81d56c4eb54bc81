// One property of a real object, while its function, reads or writes are replaced.
import { syncBuiltinESMExports } from 'node:module';
import { types } from 'node:util';
import { UsageError } from '../failures/errors';
import { printKey, printThrown } from '../failures/print';
import { runner } from '../host/host';
import type { MockFunction } from '../sandbox/model';
import { shared } from '../platform/shared';
import {
  className,
  findDescriptor,
  isObject,
  isPlainObject,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';
import { nodeModuleName } from './built-ins';

type Access = MockFunction['access'];

const patched = shared('patched', () => new WeakMap<object, Map<Key, Property>>());

export function nameOf(object: object): string {
  if (object === globalThis) return 'globalThis';
  if (typeof object === 'function' && object.name) return object.name;
  const global = (['Math', 'JSON', 'console', 'process'] as const).find(
    (name) => globalThis[name] === object,
  );
  return (
    global ??
    nodeModuleName(object) ??
    ((!isPlainObject(object) || Object.hasOwn(object, 'constructor') ? className(object) : '') ||
      'object')
  );
}

function isNamespace(object: object, key: Key): boolean {
  if (types.isModuleNamespaceObject(object) || (object as Bag)[Symbol.toStringTag] === 'Module')
    return true;
  const field = Object.getOwnPropertyDescriptor(object, key);
  if ((object as Bag).__esModule === true) return field?.configurable === false && !field.writable;
  // Compiled to CommonJS, `import * as fs` makes a copy, and a patch of the copy would reach nobody.
  const source: unknown = Object.getOwnPropertyDescriptor(object, 'default')?.value;
  return (
    isObject(source) &&
    source !== object &&
    key in source &&
    (source as Bag)[key] === (object as Bag)[key]
  );
}

export class Property {
  /** The mock functions that stand in for it now. */
  readonly replacements: Partial<Record<Access, MockFunction>> = {};
  private readonly own: PropertyDescriptor | undefined;
  private readonly found: PropertyDescriptor;
  private readonly isOfNodeModule: boolean;
  private value: unknown;

  /** The property as it is patched now, or a new one that is not yet. */
  static of(object: object, key: Key): Property {
    return patched.get(object)?.get(key) ?? new Property(object, key);
  }

  private constructor(
    readonly object: object,
    readonly key: Key,
  ) {
    if (isNamespace(object, key)) {
      throw new UsageError(
        `${String(key)} is an export of an ES module namespace, which cannot be patched. Mock the module, and give ` +
          `its function a rule: ${runner.host?.helper ?? 'vi'}.mock('./module'); when(${String(key)}).returns(…). ` +
          "For one of Node's own modules, patch its default import: import fs from 'node:fs'.",
      );
    }
    // Node's takes no accessors, and reads of Jest's come through Jest's own code.
    if (object === process.env) {
      throw new UsageError(
        `process.env${printKey(key)} cannot be patched. Replace the whole: ` +
          `when(getter(process, 'env')).returns({ ...process.env, ${String(key)}: … }).`,
      );
    }
    const found =
      findDescriptor(object, key) ?? Object.getOwnPropertyDescriptor(Object.prototype, key);
    if (!found) throw this.missing();
    this.found = found;
    this.own = Object.getOwnPropertyDescriptor(object, key);
    this.value = found.value;
    this.isOfNodeModule = nodeModuleName(object) !== undefined;
  }

  get label(): string {
    return nameOf(this.object) + printKey(this.key);
  }

  /** What a read gives when nothing replaces it. */
  readReal(receiver: unknown = this.object): unknown {
    if (this.found.get) return this.found.get.call(receiver);
    // What is inherited is read anew, since it may be patched in its turn.
    const isInherited = !this.own && this.value === this.found.value;
    return isInherited
      ? Reflect.get(Object.getPrototypeOf(this.object) as object, this.key, receiver)
      : this.value;
  }

  /** The code behind a replaced read or write. */
  accessorCode(access: 'get' | 'set'): AnyFunction {
    const read = (receiver: unknown): unknown =>
      this.replacements.call?.fn ?? this.readReal(receiver);
    const write = (receiver: object, value: unknown): void => {
      if (this.found.set) this.found.set.call(receiver, value);
      else if (!this.found.writable)
        throw new TypeError(`Cannot assign to read-only property ${this.label}`);
      else if (receiver === this.object) this.value = value;
      else Reflect.set({}, this.key, value, receiver);
    };
    return function (this: object, value: unknown): unknown {
      return access === 'get' ? read(this) : write(this, value);
    };
  }

  replace(mock: MockFunction): void {
    this.replacements[mock.access] = mock;
    try {
      this.define();
    } catch (error) {
      delete this.replacements[mock.access];
      const isFixed = this.own ? !this.own.configurable : !Object.isExtensible(this.object);
      throw new UsageError(
        `${this.label} cannot be patched: ${isFixed ? 'it is frozen or not configurable' : printThrown(error)}. ` +
          'Hand the code a double in its place, such as forward(mock(), object).',
      );
    }
    patched.set(
      this.object,
      (patched.get(this.object) ?? new Map<Key, Property>()).set(this.key, this),
    );
  }

  release(access: Access): void {
    const { object, key, replacements, found } = this;
    const replacement = replacements[access];
    delete replacements[access];
    if (replacements.call ?? replacements.get ?? replacements.set) return this.define();

    patched.get(object)?.delete(key);
    // A fake timer that the test has since uninstalled must not be brought back.
    const wasFake = isObject(found.value) && 'clock' in found.value;
    if (wasFake && access === 'call' && (object as Bag)[key] !== replacement?.fn) return;

    const isRestored = this.own
      ? Reflect.defineProperty(object, key, this.own)
      : Reflect.deleteProperty(object, key);
    if (!isRestored) {
      throw new UsageError(
        `${this.label} could not be restored: it was frozen while patched. Freeze a copy, or call restore(fn) first.`,
      );
    }
    if (this.isOfNodeModule) syncBuiltinESMExports();
  }

  private define(): void {
    const { call, get, set } = this.replacements;
    const common = {
      configurable: this.own?.configurable ?? true,
      enumerable: this.own?.enumerable ?? false,
    };
    Object.defineProperty(
      this.object,
      this.key,
      (get ?? set)
        ? {
            ...common,
            get: get?.fn ?? this.accessorCode('get'),
            set: set?.fn ?? this.accessorCode('set'),
          }
        : { ...common, value: call?.fn, writable: true },
    );
    if (this.isOfNodeModule) syncBuiltinESMExports();
  }

  private missing(): UsageError {
    const { object, key } = this;
    const prototype: unknown = typeof object === 'function' ? object.prototype : undefined;
    const remedy =
      isObject(prototype) && key in prototype
        ? `It is a member of the instances: give ${nameOf(object)}.prototype in place of ${nameOf(object)}.`
        : 'Check its spelling. A field or arrow function is on each instance, not on the prototype: use the instance, or partial(Class).';
    return new UsageError(`${this.label} does not exist, so it cannot be patched. ${remedy}`);
  }
}
