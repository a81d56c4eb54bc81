// What each key of a `mock` or `stub` holds. proxy.ts turns this into an object.
import { noteGuess } from '../calls/history';
import { ambiguousTestError } from '../dispatch/ambiguous';
import { UsageError } from '../failures/errors';
import { printKey } from '../failures/print';
import { isCalledByTooling } from '../host/callers';
import { isNativeMock } from '../host/host';
import { doubleOf, identityOf, mockStateOf } from '../host/identity';
import type { Double } from '../mock-functions/double';
import { imitate } from '../mock-functions/imitate';
import type { MockFunction } from '../mock-functions/mock-function';
import { callUserCode, readUserProperty } from '../platform/library-code';
import { counters } from '../platform/state';
import {
  findDescriptor,
  inheritedKeys,
  isObject,
  type AnyFunction,
  type Key,
} from '../platform/values';
import { callScope, currentLayer, isCurrentTestAmbiguous } from '../sandbox/current';
import { Scoped } from '../sandbox/scoped';
import { Member } from './member';
import { nest } from './nested';
import {
  boundMember,
  emptyCollection,
  isAskedByItsLibrary,
  isLibraryKey,
  isMark,
  isProbe,
  isUsedAsError,
} from './probes';

interface Box {
  readonly value: unknown;
}

/** The members of a double, of a deep double's member, or undefined for anything else. */
export function membersOf(value: unknown): Members | undefined {
  const members = (doubleOf(value) ?? mockStateOf(value))?.members as Partial<Members> | undefined;
  return members?.knownKeys ? (members as Members) : undefined;
}

export class Members {
  private readonly methods = new Map<Key, Member>();
  private values: Map<Key, unknown> | undefined;
  /** Writes belong to sandboxes, so that a double shared by tests carries none from one to the next. */
  private written: Map<Key, Scoped<Box>> | undefined;
  /** For each key that one library probes, the layers in which other code has read it. */
  private touched: Map<Key, Scoped<true>> | undefined;
  private accessors: Record<'get' | 'set', Map<Key, Member>> | undefined;

  /** @param parent On a deep double, the member that these are below. */
  constructor(
    readonly double: Double,
    readonly prototype: object | undefined,
    readonly isDeep: boolean,
    readonly parent?: Member,
  ) {}

  supply(values: object): void {
    this.values = new Map();
    for (const key of Reflect.ownKeys(values)) {
      const value = readUserProperty(values, key);
      if (typeof value !== 'function' || identityOf(value) || isNativeMock(value)) {
        this.values.set(key, value);
        continue;
      }
      const member = new Member(this, key, 'call', value as AnyFunction);
      member.runsCode = true;
      imitate(member.fn, value as AnyFunction);
      this.methods.set(key, member);
      this.values.set(key, member.fn);
    }
  }

  forwardTarget(): object | undefined {
    if (this.double.forwarded === undefined) return undefined;
    if (this.parent === undefined) return this.double.forwardTarget();
    const outer = this.parent.siblings.forwardTarget();
    const target = outer && readUserProperty(outer, this.parent.key);
    return outer && (isObject(target) ? target : {});
  }

  /** The value that was written to a key, given for it, or is its `forward` target's. */
  data(key: Key): Box | undefined {
    const written = this.written?.get(key)?.in(callScope(this.double.creator));
    if (written !== undefined) return written;
    if (this.values?.has(key)) return { value: this.values.get(key) };

    const target = this.forwardTarget();
    if (target === undefined || this.isAbsent(key) || key in Object.prototype || !(key in target))
      return undefined;
    const value = readUserProperty(target, key);
    return typeof value === 'function' || (this.isDeep && isObject(value)) ? undefined : { value };
  }

  /** Whether the test has said what a key holds. */
  isSupplied(key: Key): boolean {
    return this.heldAccessor('get', key) !== undefined || this.data(key) !== undefined;
  }

  isAccessor(key: Key): boolean {
    const field = this.classField(key);
    return field !== undefined && !('value' in field);
  }

  /** @param reader The trap that is reading, to find out who asks. */
  read(key: Key, reader?: AnyFunction): unknown {
    const getter = this.heldAccessor('get', key);
    if (getter !== undefined) return callUserCode(getter.fn, this.double.target);
    const data = this.data(key);
    if (data !== undefined) return data.value;

    const field = this.classField(key);
    if (field === undefined) return this.guess(key, reader);

    // A printer that finds the class's `toJSON` or `size` would use it, and so fail the test.
    const empty = emptyCollection(this.prototype);
    const isProbed = empty !== undefined || isProbe(key) || (!('value' in field) && !this.isDeep);
    if (isProbed && reader && isCalledByTooling(reader)) return empty && boundMember(empty, key);
    if (!('value' in field)) {
      return this.isDeep
        ? this.method(key, undefined).fn
        : this.accessor('get', key).fn.call(this.double.target);
    }
    return typeof field.value === 'function'
      ? this.method(key, field.value as AnyFunction).fn
      : field.value;
  }

  has(key: Key): boolean {
    if (this.heldAccessor('get', key)) return true;
    const data = this.data(key);
    if (data) return data.value !== undefined;
    return !this.isAbsent(key) || this.classField(key) !== undefined;
  }

  write(key: Key, value: unknown): void {
    const setter = this.heldAccessor('set', key);
    if (setter === undefined && this.isWritable(key)) this.keep(key, value);
    else (setter ?? this.accessor('set', key)).fn.call(this.double.target, value);
  }

  isWritable(key: Key): boolean {
    return !this.double.strict || this.data(key) !== undefined || isMark(key, this.double.creator);
  }

  keep(key: Key, value: unknown): void {
    if (isCurrentTestAmbiguous())
      throw ambiguousTestError(undefined, `${this.double.name}${printKey(key)} was written`);
    const scope = callScope(this.double.creator);
    const written = (this.written ??= new Map<Key, Scoped<Box>>());
    const byLayer = written.get(key) ?? new Scoped<Box>(() => void written.delete(key));
    written.set(key, byLayer);
    byLayer.set(currentLayer(scope.sandbox), { value });
  }

  /** @param trap The trap that is running, to find out who defines it. */
  define(key: Key, field: PropertyDescriptor, trap: AnyFunction): true {
    if (!('value' in field)) {
      throw new UsageError(
        `${this.parent?.label ?? this.double.name}${printKey(key)} cannot be redefined as an accessor. ` +
          'Write when(getter(double, key)).answers(…), or setter(double, key).',
      );
    }
    // A spy that wraps a member, or puts it back, does not count as a write by the code under test.
    if (typeof field.value === 'function' && isCalledByTooling(trap)) this.keep(key, field.value);
    else this.write(key, field.value);
    return true;
  }

  delete(key: Key, trap: AnyFunction): true {
    if (!isCalledByTooling(trap)) this.write(key, undefined);
    else this.written?.get(key)?.delete(currentLayer(callScope(this.double.creator).sandbox));
    return true;
  }

  /** The mock function behind a read or a write, in force until the current layer ends. */
  hold(access: 'get' | 'set', key: Key): MockFunction {
    const member = this.accessor(access, key);
    (member.held ??= new Scoped()).set(currentLayer(), true);
    return member;
  }

  /** The keys that `getter` has given a mock function here. */
  heldKeys(): Key[] {
    return [...(this.accessors?.get.keys() ?? [])].filter((key) => this.isHeld(key));
  }

  isHeld(key: Key): boolean {
    return this.heldAccessor('get', key) !== undefined;
  }

  held(): unknown[] {
    const keys = new Set([...(this.values?.keys() ?? []), ...(this.written?.keys() ?? [])]);
    return [...keys].map((key) => this.data(key)?.value);
  }

  /** The keys that can be read with no call recorded. */
  knownKeys(): Key[] {
    const keys = [
      ...(this.values?.keys() ?? []),
      ...(this.written?.keys() ?? []),
      ...this.classKeys(),
      ...this.methods.keys(),
    ];
    return [...new Set(keys)].filter((key) => this.isKnown(key));
  }

  isKnown(key: Key): boolean {
    if (this.isHeld(key) || isMark(key, this.double.creator)) return false;
    const data = this.data(key);
    if (data) return data.value !== undefined;
    if (isProbe(key) || key === 'constructor') return false;
    return this.methods.has(key) || typeof this.classField(key)?.value === 'function';
  }

  mockFunctions(): MockFunction[] {
    for (const key of this.knownKeys()) {
      const code: unknown = this.classField(key)?.value;
      if (typeof code === 'function' && !this.data(key)) this.method(key, code as AnyFunction);
    }
    const accessors = this.classKeys()
      .filter((key) => !this.isDeep && this.classField(key)?.get && !this.data(key))
      .map((key) => this.accessor('get', key));
    const keys = new Set([...this.classKeys(), ...this.methods.keys()]);
    const methods = [...keys].flatMap((key) => this.methods.get(key) ?? []);
    return [
      ...accessors,
      ...methods.flatMap((member) => [member, ...(member.members?.mockFunctions() ?? [])]),
    ];
  }

  classField(key: Key): PropertyDescriptor | undefined {
    return this.prototype && findDescriptor(this.prototype, key);
  }

  private isAbsent(key: Key): boolean {
    return isProbe(key) || isMark(key, this.double.creator);
  }

  /** The value of a key that nothing declares: a method, unless a tool is only probing for it. */
  private guess(key: Key, reader: AnyFunction | undefined): unknown {
    // A reporter takes these from whatever was thrown, and crashes if it gets a function.
    if (reader && isUsedAsError(key, reader))
      return key === 'stack' || key === 'message' ? this.double.printed : undefined;
    const method = this.methods.get(key);
    if (method === undefined ? this.isAbsent(key) : isMark(key, this.double.creator))
      return undefined;
    if (reader && isLibraryKey(key) && !this.touch(key, reader)) return undefined;
    const member = method ?? this.method(key, undefined);
    if (method) method.lastReadAt = counters.callOrder;
    else noteGuess(member);
    return member.fn;
  }

  /** Notes a read by any code but the library that probes the key. Returns whether there was one. */
  private touch(key: Key, reader: AnyFunction): boolean {
    const scope = callScope(this.double.creator);
    const touched = (this.touched ??= new Map<Key, Scoped<true>>()).get(key) ?? new Scoped();
    if (touched.in(scope)) return true;
    if (isAskedByItsLibrary(key, reader)) return false;
    touched.set(currentLayer(scope.sandbox), true);
    this.touched.set(key, touched);
    return true;
  }

  private classKeys(): Key[] {
    return this.prototype ? inheritedKeys(this.prototype) : [];
  }

  private method(key: Key, code: AnyFunction | undefined): Member {
    let member = this.methods.get(key);
    if (member === undefined) {
      member = new Member(this, key, 'call', code);
      member.isGuess = code === undefined;
      if (this.isDeep) nest(member, new Members(this.double, undefined, true, member));
      this.methods.set(key, member);
    }
    return member;
  }

  private accessor(access: 'get' | 'set', key: Key): Member {
    this.accessors ??= { get: new Map(), set: new Map() };
    const byKey = this.accessors[access];
    const field: Partial<Record<'get' | 'set', AnyFunction>> = this.classField(key) ?? {};
    const member = byKey.get(key) ?? new Member(this, key, access, field[access]);
    byKey.set(key, member);
    return member;
  }

  private heldAccessor(access: 'get' | 'set', key: Key): Member | undefined {
    const member = this.accessors?.[access].get(key);
    return member?.held?.in(callScope(this.double.creator)) ? member : undefined;
  }
}
