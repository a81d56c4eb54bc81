// Fake timers replace a timer function, or the whole of `Date` or `performance`, by assignment. That would
// bypass a patch made earlier. So the patch stays in front, and the fake becomes its real code.
import { identityOf } from '../host/identity';
import { imitate } from '../mock-functions/imitate';
import { asLibraryCode } from '../platform/library-code';
import {
  GLOBAL,
  isObject,
  ownValue,
  type AnyFunction,
  type Bag,
  type Key,
} from '../platform/values';

const TIMERS =
  /^((set|clear)(Timeout|Interval|Immediate)|queueMicrotask|(request|cancel)(AnimationFrame|IdleCallback)|nextTick|hrtime)$/;
const CLOCKS = ['Date', 'performance'] as const;

export interface FakeTimers {
  /** The fake function, while there is one. */
  readonly fake: AnyFunction | undefined;
  /** Starts to watch for fake timers. Returns the descriptor for the patched property, if it needs its own. */
  watch(fn: AnyFunction): PropertyDescriptor | undefined;
  /** Returns the fakes that are in force, newest first. The newest has to take the patch's place. */
  stop(): AnyFunction[];
}

/** For a function that fake timers assign to, such as `setTimeout`. */
class ReplacedFunction implements FakeTimers {
  private fn: AnyFunction | undefined;
  /**
   * What has been assigned, oldest first. Whoever saves the function gets the patch, so assigning the patch
   * undoes the latest. Vitest does that with the real timers whenever it reports progress.
   */
  private assigned: { fake: AnyFunction; hadClock: boolean }[] = [];

  get fake(): AnyFunction | undefined {
    return this.assigned.at(-1)?.fake;
  }

  constructor(private readonly real: AnyFunction) {}

  watch(fn: AnyFunction): PropertyDescriptor {
    this.fn = fn;
    const set = (value: AnyFunction): void => {
      // Libraries look for `clock` to know that timers are fake.
      if (value !== fn) this.assigned.push({ fake: value, hadClock: Object.hasOwn(fn, 'clock') });
      else if (!this.assigned.pop()?.hadClock) Reflect.deleteProperty(fn, 'clock');
      // So that `Date.now` is the fake's too.
      imitate(fn, typeof this.fake === 'function' ? this.fake : this.real);
    };
    return { get: () => fn, set };
  }

  stop(): AnyFunction[] {
    const { fake, fn } = this;
    // What the fake timers meant to put on their function, they put on ours.
    if (isObject(fake) && fn && Object.hasOwn(fn, 'clock'))
      for (const key of ['clock', 'hadOwnProperty']) Reflect.set(fake, key, Reflect.get(fn, key));
    if (fn) Reflect.deleteProperty(fn, 'clock');
    return this.assigned
      .splice(0)
      .map((each) => each.fake)
      .reverse();
  }
}

/** For each clock that has been given the patch of another, that other clock. */
const patchedClocks = new WeakMap<object, object>();

/** The object whose patch serves this one. A second patch would be lost when the timers are switched. */
export function patchHolderOf(object: object, key: Key): object {
  return (key === 'now' && patchedClocks.get(object)) || object;
}

/** For a method of an object that fake timers replace as a whole, such as `Date.now`. */
class ReplacedClock implements FakeTimers {
  fake: AnyFunction | undefined;
  private undoOnFake: (() => void) | undefined;
  private stopWatching: (() => void) | undefined;

  constructor(
    private readonly name: string,
    private readonly object: object,
    private readonly key: Key,
  ) {}

  watch(fn: AnyFunction): undefined {
    this.stopWatching ??= watchGlobal(this.name, (clock) => this.follow(clock, fn));
    return undefined;
  }

  stop(): [] {
    this.follow(undefined);
    this.stopWatching?.();
    this.stopWatching = undefined;
    return [];
  }

  private follow(clock: unknown, fn?: AnyFunction): void {
    const { key } = this;
    this.undoOnFake?.();
    this.fake = this.undoOnFake = undefined;
    const field = isObject(clock) ? Object.getOwnPropertyDescriptor(clock, key) : undefined;
    const method: unknown = field?.value;
    if (!field || typeof method !== 'function' || identityOf(method)) return;
    if (!Reflect.defineProperty(clock as object, key, { value: fn })) return;
    this.fake = method as AnyFunction;
    patchedClocks.set(clock as object, this.object);
    this.undoOnFake = (): void => {
      patchedClocks.delete(clock as object);
      if (ownValue(clock as object, key) === fn)
        Reflect.defineProperty(clock as object, key, field);
    };
  }
}

const watched = new Map<string, { listeners: Set<(value: unknown) => void>; undo(): void }>();

/** Reports each assignment to a global. Returns a function that stops it. */
function watchGlobal(name: string, listener: (value: unknown) => void): () => void {
  let watch = watched.get(name);
  if (watch === undefined) {
    const original = Object.getOwnPropertyDescriptor(GLOBAL, name);
    if (!original?.configurable) return () => {};
    const first = (GLOBAL as Bag)[name];
    const listeners = new Set<(value: unknown) => void>();
    let current = first;
    const get = (): unknown => current;
    const set = asLibraryCode((value: unknown): void => {
      current = value;
      for (const each of listeners) each(value);
    });
    // On the global of a `vm` context, as in Jest, a field that is left out here would become false.
    const { enumerable = false } = original;
    Object.defineProperty(GLOBAL, name, { get, set, enumerable, configurable: true });
    const undo = (): void => {
      if ((Object.getOwnPropertyDescriptor(GLOBAL, name) as Bag | undefined)?.get !== get) return;
      Object.defineProperty(GLOBAL, name, original);
      if (current !== first) Reflect.set(GLOBAL, name, current);
    };
    watched.set(name, (watch = { listeners, undo }));
  }
  const { listeners } = watch;
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    watched.get(name)?.undo();
    watched.delete(name);
  };
}

/** Undefined for a property that fake timers leave alone. */
export function fakeTimersFor(object: object, key: Key): FakeTimers | undefined {
  if (typeof key !== 'string') return undefined;
  if (TIMERS.test(key) || (key === 'Date' && object === GLOBAL)) {
    return object === GLOBAL || object === (GLOBAL as Bag).process
      ? new ReplacedFunction(Reflect.get(object, key) as AnyFunction)
      : undefined;
  }
  const name = key === 'now' && CLOCKS.find((each) => GLOBAL[each] === object);
  return name ? new ReplacedClock(name, object, key) : undefined;
}
