// What each key of a `mock` or `stub` holds. proxy.ts turns this into an object.
import { printKey } from '../failures/print';
import { isNativeMock } from '../host/host';
import { identityOf, stamp } from '../host/identity';
import { callScope, currentLayer } from '../sandbox/current';
import type { MockFunction } from '../sandbox/model';
import type { Scope } from '../sandbox/sandbox';
import { Scoped } from '../sandbox/scoped';
import {
  findDescriptor,
  inheritedKeys,
  isObject,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';
import { doubleOf, forwardingCode, type DoubleState } from '../mock-functions/double';
import { imitate, MockState, mockStateOf } from '../mock-functions/mock-function';
import { boundMember, emptyCollection, isProbe } from './probes';
import { isCalledByTooling } from '../mock-functions/callers';

interface Box {
  readonly value: unknown;
}

/** A method, getter or setter of a double. */
class Member extends MockState {
  /** The members below it, on a deep double. */
  nested: Members | undefined;
  /** For a getter or setter, the layers that have asked for it. */
  held: Scoped<true> | undefined;
  /** Whether its code came from `values`, and so runs unasked, as a class's does not. */
  runsCode = false;

  constructor(
    readonly members: Members,
    readonly key: Key,
    access: MockFunction['access'],
    code: AnyFunction | undefined,
  ) {
    const path = members.parent && members.path + printKey(key);
    super(members.double, path?.replace(/^\./, '') ?? key, access, code, path);
  }

  override get original(): AnyFunction | undefined {
    if (this.access !== 'call') return super.original;
    const forwarded = (this.members.forwardTarget() as Bag | undefined)?.[this.key];
    return (
      super.original ?? (typeof forwarded === 'function' ? (forwarded as AnyFunction) : undefined)
    );
  }

  override realCode(): AnyFunction | undefined {
    const { members, key } = this;
    if (this.access === 'get') {
      const data = members.data(key);
      return data && ((): unknown => data.value);
    }
    if (this.access === 'set')
      return members.isWritable(key) ? (value): void => members.keep(key, value) : undefined;
    if (this.runsCode) return super.realCode();
    const target = members.forwardTarget();
    return target && forwardingCode(this, target, key);
  }

  override isInForce(scope: Scope): boolean {
    return (
      this.held === undefined ||
      this.held.in(scope) !== undefined ||
      this.members.isAccessor(this.key)
    );
  }
}

/** The members of a double, of a deep double's member, or undefined for anything else. */
export function membersOf(value: unknown): Members | undefined {
  const double = doubleOf(value);
  if (double) return double.isReal ? undefined : (double.members as Members);
  return (mockStateOf(value) as Partial<Member> | undefined)?.nested;
}

export class Members {
  private readonly methods = new Map<Key, Member>();
  private values: Map<Key, unknown> | undefined;
  /** Writes belong to sandboxes, so that a double shared by tests carries none from one to the next. */
  private written: Map<Key, Scoped<Box>> | undefined;
  private accessors: Record<'get' | 'set', Map<Key, Member>> | undefined;

  /** @param parent On a deep double, the member that these are below. */
  constructor(
    readonly double: DoubleState,
    readonly prototype: object | undefined,
    readonly isDeep: boolean,
    readonly parent?: Member,
  ) {}

  get path(): string {
    return this.parent?.label.slice(this.double.name.length) ?? '';
  }

  supply(values: object): void {
    this.values = new Map();
    for (const key of Reflect.ownKeys(values)) {
      const value = (values as Bag)[key];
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
    const outer = this.parent.members.forwardTarget() as Bag | undefined;
    const target = outer?.[this.parent.key];
    return outer && (isObject(target) ? target : {});
  }

  /** The value that was written to a key, given for it, or is its `forward` target's. */
  data(key: Key): Box | undefined {
    const written = this.written?.get(key)?.in(callScope(this.double.maker));
    if (written !== undefined) return written;
    if (this.values?.has(key)) return { value: this.values.get(key) };

    const target = this.forwardTarget();
    if (target === undefined || isProbe(key) || key in Object.prototype || !(key in target))
      return undefined;
    const value = (target as Bag)[key];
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
    if (getter !== undefined) return getter.fn.call(this.double.target);
    const data = this.data(key);
    if (data !== undefined) return data.value;

    const method = this.methods.get(key);
    if (method?.isGuess) return method.fn;
    const field = this.classField(key);
    if (field === undefined) return isProbe(key) ? undefined : this.method(key, undefined).fn;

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
    return data ? data.value !== undefined : !isProbe(key) || this.classField(key) !== undefined;
  }

  write(key: Key, value: unknown): void {
    const setter = this.heldAccessor('set', key);
    if (setter === undefined && this.isWritable(key)) this.keep(key, value);
    else (setter ?? this.accessor('set', key)).fn.call(this.double.target, value);
  }

  isWritable(key: Key): boolean {
    return !this.double.strict || this.data(key) !== undefined;
  }

  keep(key: Key, value: unknown): void {
    const scope = callScope(this.double.maker);
    const written = (this.written ??= new Map<Key, Scoped<Box>>());
    const byLayer = written.get(key) ?? new Scoped<Box>(() => void written.delete(key));
    written.set(key, byLayer);
    byLayer.set(currentLayer(scope.sandbox), { value });
  }

  /** The mock function behind a read or a write, in force until the current layer ends. */
  hold(access: 'get' | 'set', key: Key): MockState {
    const member = this.accessor(access, key);
    (member.held ??= new Scoped()).set(currentLayer(), true);
    return member;
  }

  /** The keys that a spread copies. Reading one of them records no call. */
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
    if (this.heldAccessor('get', key)) return false;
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
      ...methods.flatMap((member) => [member, ...(member.nested?.mockFunctions() ?? [])]),
    ];
  }

  classField(key: Key): PropertyDescriptor | undefined {
    return this.prototype && findDescriptor(this.prototype, key);
  }

  private classKeys(): Key[] {
    return this.prototype ? inheritedKeys(this.prototype) : [];
  }

  private method(key: Key, code: AnyFunction | undefined): Member {
    let member = this.methods.get(key);
    if (member === undefined) {
      member = new Member(this, key, 'call', code);
      member.isGuess = code === undefined;
      if (this.isDeep) nest(member);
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
    return member?.held?.in(callScope(this.double.maker)) ? member : undefined;
  }
}

/** Makes a deep double's member an object of members as well as a mock function. */
function nest(member: Member): void {
  const members = new Members(member.owner, undefined, true, member);
  // Jest takes a function with `calls.all` and `calls.count` for a Jasmine spy.
  const isOfFunction = (fn: AnyFunction, key: Key): boolean =>
    (key in fn || key === 'calls') && !members.isSupplied(key);

  function get(fn: AnyFunction, key: Key, receiver: unknown): unknown {
    return isOfFunction(fn, key) ? Reflect.get(fn, key, receiver) : members.read(key, get);
  }
  member.nested = members;
  member.fn = new Proxy(member.fn, {
    get,
    has: (fn, key) => (isOfFunction(fn, key) ? key in fn : members.has(key)),
    set: (_, key, value) => {
      members.write(key, value);
      return true;
    },
  });
  stamp(member.fn, member);
}
