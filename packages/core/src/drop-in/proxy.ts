import { noteGuess } from '../calls/history';
import { isSpyProbe } from '../doubles/nested';
import { isAskedByItsLibrary, isMark, isProbe, isUsedAsError } from '../doubles/probes';
import { isTagForComparing } from '../doubles/proxy';
import { printKey } from '../failures/print';
import { isCalledByTooling, nearCallers } from '../host/callers';
import { identityOf, mockStateOf, stamp } from '../host/identity';
import type { MemberList } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { callUserCode, methodsAsLibraryCode, readUserProperty } from '../platform/library-code';
import { nextSerial, runner, state } from '../platform/state';
import type { AnyFunction, Key } from '../platform/values';
import type { DropInDouble } from './double';
import { DropInFunction } from './function';
import { heldBy, makePartial } from './holder';

export interface DropInOptions {
  readonly isDeep: boolean;
  readonly fallback: AnyFunction | undefined;
  /** Whether a key has no mock function made for it. */
  isAbsent(key: Key): boolean;
}

/** Keys that only tools read, and so often that checking the stack each time would be slow. */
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
class Traps implements ProxyHandler<object> {
  readonly #double: DropInDouble;
  readonly #options: DropInOptions;
  /** What follows the double's name in the labels of these members, or undefined at its root. */
  readonly #path: string | undefined;
  /** What each key held before the first write to it in this file. */
  #written: Map<Key, PropertyDescriptor | undefined> | undefined;
  /** Held here so that it lives exactly as long as the double. */
  #undo: (() => void) | undefined;
  /** The members that a frozen object had no room for. */
  #aside: Map<Key, unknown> | undefined;
  #tag: string | undefined;

  constructor(double: DropInDouble, options: DropInOptions, path?: string) {
    this.#double = double;
    this.#options = options;
    this.#path = path;
  }

  get(holder: object, key: Key, receiver: unknown): unknown {
    const isFunction = typeof holder === 'function';
    if (isFunction && isSpyProbe(key, readMark)) return undefined;
    if (!(key in holder)) return this.#missing(holder, key);
    // A mock function's own methods find it through `this`. Any other getter may need the real object.
    return readUserProperty(holder, key, isFunction ? receiver : holder);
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
    // A deep member may stand for an array or a record, though it is a function.
    if (typeof holder === 'function' && (key === 'length' || key === 'name'))
      return Reflect.defineProperty(holder, key, { value });
    return callUserCode(() => Reflect.set(holder, key, value)) as boolean;
  }

  defineProperty(holder: object, key: Key, field: PropertyDescriptor): boolean {
    this.#noteWrite(holder, key);
    return Reflect.defineProperty(holder, key, field);
  }

  deleteProperty(holder: object, key: Key): boolean {
    this.#noteWrite(holder, key);
    return Reflect.deleteProperty(holder, key);
  }

  /** Without isolation, the double may still be there in the next file. */
  #noteWrite(holder: object, key: Key): void {
    const written = (this.#written ??= new Map<Key, PropertyDescriptor | undefined>());
    if (!written.has(key)) written.set(key, Object.getOwnPropertyDescriptor(holder, key));
    if (this.#undo) return;
    this.#undo = (): void => {
      this.#written = this.#undo = undefined;
      for (const [each, before] of written) {
        if (before) Reflect.defineProperty(holder, each, before);
        else Reflect.deleteProperty(holder, each);
      }
    };
    state.beforeNextFile.push(new WeakRef(this.#undo));
  }

  #missing(holder: object, key: Key): unknown {
    if (key === '_isMockObject') return true;
    // Vue never wraps the peers' doubles, and suites find the very double in their state.
    if (key === '__v_skip' && !Array.isArray(holder)) return true;
    if (this.#path === undefined && isTagForComparing(key, readMark))
      return (this.#tag ??= `double ${nextSerial()}`);
    const isAbsent =
      Array.isArray(holder) ||
      isToolsOnly(key) ||
      this.#options.isAbsent(key) ||
      isMark(key, this.#double.creator) ||
      isUsedAsError(key, readMark) ||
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
    if (!isDeep) {
      noteGuess(mock);
      return mock.fn;
    }
    mock.members = membersIn(mock.fn);
    mock.fn = new Proxy<AnyFunction>(mock.fn, new Traps(this.#double, this.#options, mock.path));
    stamp(mock.fn, mock);
    return mock.fn;
  }
}

// Each marks its trap's place on the stack.
const { get: readMark, has: hasMark } = methodsAsLibraryCode(Traps.prototype) as Record<
  'get' | 'has',
  AnyFunction
>;

/** Makes the object that the user holds. */
export function makeProxy(double: DropInDouble, holder: object, options: DropInOptions): object {
  makePartial(holder, (value, keys) => {
    const part = new Proxy(value, new Traps(double, options, keys.map(printKey).join('')));
    stamp(part, { kind: 'part', printed: undefined, holder: value });
    return part;
  });
  const proxy = new Proxy(holder, new Traps(double, options));
  stamp(proxy, double);
  return proxy;
}
