import { isSpyProbe } from '../doubles/nested';
import { isAskedByItsLibrary, isMark, isProbe } from '../doubles/probes';
import { isTagForComparing } from '../doubles/proxy';
import { printKey } from '../failures/print';
import { isCalledByTooling, nearCallers } from '../host/callers';
import { runner } from '../host/host';
import { identityOf, stamp } from '../host/identity';
import { mockStateOf } from '../mock-functions/mock-function';
import { ownMethods, readTheirs, runTheirs } from '../platform/own-work';
import type { AnyFunction, Key } from '../platform/values';
import type { MockFunction } from '../sandbox/model';
import { nextSerial } from '../sandbox/sweeps';
import type { MemberList } from '../mock-functions/double';
import type { DropInDouble } from './double';
import { DropInFunction } from './function';
import { heldBy, isPartial, noteWrite } from './holder';

export interface DropInOptions {
  readonly isDeep: boolean;
  readonly fallback: AnyFunction | undefined;
  /** Whether a key has no mock function made for it. */
  isAbsent(key: Key): boolean;
}

/** Keys that only tools read, and so often that a look at the stack each time would be felt. */
function isToolsOnly(key: Key): boolean {
  if (typeof key === 'symbol') return key === Symbol.iterator || key === Symbol.toStringTag;
  return /^(asymmetricMatch$|\$\$typeof$|_isMockFunction$|@@)/.test(key);
}

export function membersIn(holder: object): MemberList {
  const held = (): unknown[] => heldBy(holder);
  const mockFunctions = (): MockFunction[] =>
    held().flatMap((value) => {
      const mock = mockStateOf(value);
      return mock ? [mock, ...(mock.members?.mockFunctions() ?? [])] : [];
    });
  return { held, mockFunctions };
}

/** Gives an object a mock function for each member that it lacks. */
export class Traps implements ProxyHandler<object> {
  readonly #double: DropInDouble;
  readonly #options: DropInOptions;
  /** What follows the double's name in the labels of these members, or undefined at its root. */
  readonly #path: string | undefined;
  /** The proxy for each partial value of the double. */
  readonly #parts: Map<object, object>;
  /** The members that a frozen object had no room for. */
  #aside: Map<Key, unknown> | undefined;
  #tag: string | undefined;

  constructor(
    double: DropInDouble,
    options: DropInOptions,
    path?: string,
    parts = new Map<object, object>(),
  ) {
    this.#double = double;
    this.#options = options;
    this.#path = path;
    this.#parts = parts;
  }

  get(holder: object, key: Key, receiver: unknown): unknown {
    if (typeof holder === 'function') {
      if (isSpyProbe(key, readMark)) return undefined;
      if (key in holder) return readTheirs(holder, key, receiver);
    }
    if (!(key in holder)) return this.#missing(holder, key);
    const value = readTheirs(holder, key);
    return isPartial(holder, key, value) ? this.#part(holder, key, value) : value;
  }

  /** A runner's `spyOn` may ask first whether the member exists. */
  has(holder: object, key: Key): boolean {
    if (key in holder) return true;
    if (isProbe(key) || Array.isArray(holder)) return false;
    const [caller] = nearCallers(hasMark);
    return (
      caller !== undefined &&
      /spyOn$/i.test(caller.name) &&
      runner.traits?.isRelay?.(caller) === true
    );
  }

  set(holder: object, key: Key, value: unknown, receiver: unknown): boolean {
    // An object that only inherits from the double keeps its own fields.
    if (!identityOf(receiver)) return Reflect.set(holder, key, value, receiver);
    this.#noteWrite(holder, key);
    return runTheirs(() => Reflect.set(holder, key, value)) as boolean;
  }

  defineProperty(holder: object, key: Key, field: PropertyDescriptor): boolean {
    this.#noteWrite(holder, key);
    return Reflect.defineProperty(holder, key, field);
  }

  deleteProperty(holder: object, key: Key): boolean {
    this.#noteWrite(holder, key);
    return Reflect.deleteProperty(holder, key);
  }

  #noteWrite(holder: object, key: Key): void {
    noteWrite(holder, key, this.#double.maker.test === undefined);
  }

  #missing(holder: object, key: Key): unknown {
    if (key === '_isMockObject') return true;
    if (this.#path === undefined && isTagForComparing(key, readMark))
      return (this.#tag ??= `double ${nextSerial()}`);
    const isAbsent =
      Array.isArray(holder) ||
      isToolsOnly(key) ||
      this.#options.isAbsent(key) ||
      isMark(key, this.#double.maker) ||
      (isProbe(key) ? isCalledByTooling(readMark) : isAskedByItsLibrary(key, readMark));
    if (isAbsent) return undefined;

    const value = this.#aside?.get(key) ?? this.#member(key);
    const field = { value, writable: true, enumerable: true, configurable: true };
    if (!Reflect.defineProperty(holder, key, field)) (this.#aside ??= new Map()).set(key, value);
    return value;
  }

  #member(key: Key): AnyFunction {
    const path = this.#path === undefined ? undefined : this.#path + printKey(key);
    const { fallback, isDeep } = this.#options;
    const mock = new DropInFunction(this.#double, path?.replace(/^\./, '') ?? key, path, fallback);
    if (!isDeep) return mock.fn;
    mock.members = membersIn(mock.fn);
    mock.fn = new Proxy<AnyFunction>(mock.fn, this.#below(mock.path));
    stamp(mock.fn, mock);
    return mock.fn;
  }

  #part(holder: object, key: Key, value: object): object {
    // The language holds a proxy to the values of a frozen target.
    const { configurable, writable } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    if (!configurable && !writable) return value;
    let part = this.#parts.get(value);
    if (part === undefined) {
      part = new Proxy(value, this.#below((this.#path ?? '') + printKey(key)));
      stamp(part, { kind: 'part', printed: undefined, holder: value });
      this.#parts.set(value, part);
    }
    return part;
  }

  #below(path: string): Traps {
    return new Traps(this.#double, this.#options, path, this.#parts);
  }
}

// Each marks its trap's place on the stack.
const { get: readMark, has: hasMark } = ownMethods(Traps.prototype) as Record<
  'get' | 'has',
  AnyFunction
>;
