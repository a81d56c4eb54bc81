import type { Key } from '../platform/values';
import { callScope, currentLayer } from '../sandbox/current';
import { Scoped } from '../sandbox/scoped';
import type { Members } from './members';

/** The one data property, which `Object.freeze` makes read-only and `Object.seal` does not. */
const FROZEN_MARKER = Symbol('frozen');

/**
 * A double that has been frozen or sealed. A proxy must always return a frozen target's values, so the
 * target gets accessors, and writes are refused only in the sandbox that froze it.
 */
export class Lock {
  private readonly state = new Scoped<'closed' | 'frozen'>();

  constructor(
    private readonly members: Members,
    private readonly target: object,
  ) {
    for (const key of members.knownKeys()) {
      Object.defineProperty(target, key, {
        get: () => members.read(key),
        set: (value) => members.write(key, value),
        enumerable: true,
        configurable: true,
      });
    }
    Object.defineProperty(target, FROZEN_MARKER, {
      value: true,
      writable: true,
      configurable: true,
    });
    Object.preventExtensions(target);
  }

  close(): void {
    if (this.current === undefined) this.become('closed');
  }

  define(target: object, key: Key, field: PropertyDescriptor): boolean {
    if (key === FROZEN_MARKER && field.writable === false) this.become('frozen');
    if (!('value' in field)) return Reflect.defineProperty(target, key, field);
    return false;
  }

  forbids(key: Key): boolean {
    const { current } = this;
    return current === 'frozen' || (current === 'closed' && !Object.hasOwn(this.target, key));
  }

  private get current(): 'closed' | 'frozen' | undefined {
    return this.state.in(callScope(this.members.double.creator));
  }

  private become(state: 'closed' | 'frozen'): void {
    this.state.set(currentLayer(callScope(this.members.double.creator).sandbox), state);
  }
}
