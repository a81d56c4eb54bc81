import type { Double } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { state } from '../platform/state';
import { isObject } from '../platform/values';

/** What the library knows of an object that it made or took over. */
export interface Identity {
  /** A `part` is an object among the values of a drop-in double, with its missing members mocked. */
  readonly kind: 'double' | 'function' | 'matcher' | 'part';
  /** How the object is printed. Undefined for a real instance, which prints as itself. */
  readonly printed: string | undefined;
  /** Whether it is a real object, which compares as itself. */
  readonly isReal?: boolean;
  /** For a drop-in double or a part of one, the object that holds its members. */
  readonly holder?: object | undefined;
}

/** The ways to mark an object with its identity. */
export interface Identities {
  readonly Stamp: {
    new (object: object, identity: Identity): object;
    read(object: object): Identity | undefined;
  };
  readonly foreign: WeakMap<object, Identity>;
}

// A private field can be added to any object, and read from it, without running a proxy trap or
// showing in a copy. Unlike a WeakMap entry, it lets a short-lived double be collected early.
function makeIdentities(): Identities {
  // A constructor's result becomes `this` in a subclass.
  const Existing = function (object: object): object {
    return object;
  } as unknown as new (object: object) => object;

  class Stamp extends Existing {
    readonly #identity: Identity;

    constructor(object: object, identity: Identity) {
      super(object);
      this.#identity = identity;
    }

    static read(object: object): Identity | undefined {
      return #identity in object ? object.#identity : undefined;
    }
  }
  return { Stamp, foreign: new WeakMap<object, Identity>() };
}

const registry = (state.identities ??= makeIdentities());

/** Marks an object that the library has just made. */
export function stamp(object: object, identity: Identity): void {
  new registry.Stamp(object, identity);
}

/** Marks an object made by other code, which may be frozen or be marked again later. */
export function stampForeign(object: object, identity: Identity): void {
  registry.foreign.set(object, identity);
}

export function identityOf(value: unknown): Identity | undefined {
  return isObject(value) ? (registry.Stamp.read(value) ?? registry.foreign.get(value)) : undefined;
}

/** The state behind one of our mock functions. */
export function mockStateOf(value: unknown): MockFunction | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'function' ? (identity as MockFunction) : undefined;
}

/** The state behind one of our doubles. */
export function doubleOf(value: unknown): Double | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'double' ? (identity as Double) : undefined;
}
