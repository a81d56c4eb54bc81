// Follows a chain's first reads on the double itself, as far as its first mock function.
import { membersOf } from '../doubles/members';
import { isNativeMock } from '../host/host';
import { identityOf, mockStateOf } from '../host/identity';
import { MockFunction } from '../mock-functions/mock-function';
import { getter } from '../patches/patch';
import { asLibraryCode, readUserProperty } from '../platform/library-code';
import { findDescriptor, isObject, type Bag, type Key } from '../platform/values';
import { callScope, currentLayer } from '../sandbox/current';
import { Scoped } from '../sandbox/scoped';
import { continuationOf } from './continuation';
import { memberOf } from './link';
import type { Action } from './record';

/** Where a chain's own steps start. */
export interface Start {
  readonly mock: MockFunction;
  readonly args: readonly unknown[];
  /** The reads and calls that follow. */
  readonly rest: readonly Action[];
}

const isKey = (action: Action | undefined): action is Key =>
  action !== undefined && !Array.isArray(action);

/** Stands for reading a mock function that has no members of its own, as in `db.user.find()`. */
class ReadOfFunction extends MockFunction {
  private readonly shown = new Map<Key, Scoped<true>>();

  constructor(
    private readonly holder: MockFunction,
    private readonly object: object,
  ) {
    super(holder.owner, holder.member, 'get', undefined, holder.path);
  }

  override get isPlainRead(): boolean {
    return true;
  }

  /** Gives the function a member, until the current layer ends. */
  show(key: Key): void {
    const { object } = this;
    let holds = this.shown.get(key);
    if (holds === undefined) {
      const before = Object.getOwnPropertyDescriptor(object, key);
      const layers = new Scoped<true>(() => {
        this.shown.delete(key);
        if (before) Object.defineProperty(object, key, before);
        else Reflect.deleteProperty(object, key);
      });
      const get = (): unknown =>
        layers.in(callScope(this.holder.creator))
          ? memberOf(continuationOf(this).place, key, [], object)
          : before?.value;
      Object.defineProperty(object, key, { get: asLibraryCode(get), configurable: true });
      this.shown.set(key, (holds = layers));
    }
    holds.set(currentLayer(), true);
  }
}

/** Whether reading this member is a step of its own, because a getter's rules answer it. */
function isGetter(holder: object, key: Key): boolean {
  const members = membersOf(holder);
  if (!members)
    return findDescriptor(holder, key)?.get !== undefined && identityOf(holder)?.isReal === true;
  return members.isHeld(key) || (!members.isDeep && members.isAccessor(key) && !members.data(key));
}

/** @param mockFor Finds the mock function behind a value, or throws. */
export function firstStep(
  double: object,
  actions: readonly Action[],
  mockFor: (value: unknown) => MockFunction,
): Start {
  let holder: unknown = double;
  for (let at = 0; ; at++) {
    const action = actions[at] as Action;
    if (!isKey(action)) return { mock: mockFor(holder), args: action, rest: actions.slice(at + 1) };
    if (!isObject(holder)) return { mock: mockFor(holder), args: [], rest: [] };

    const mock = mockStateOf(holder);
    const hasOwn =
      findDescriptor(holder, action)?.get === undefined &&
      Object.hasOwn(holder, action) &&
      action !== 'name' &&
      action !== 'length';
    if ((mock ? !mock.members : isNativeMock(holder)) && !hasOwn) {
      const owner = mock ?? mockFor(holder);
      const read = (owner.read ??= new ReadOfFunction(owner, holder)) as ReadOfFunction;
      read.show(action);
      return { mock: read, args: [], rest: actions.slice(at) };
    }
    if (at === actions.length - 1 || isGetter(holder, action))
      return {
        mock: mockFor(getter(holder as Bag, action)),
        args: [],
        rest: actions.slice(at + 1),
      };
    holder = readUserProperty(holder, action);
  }
}
