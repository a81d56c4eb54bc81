// Production code imports this file, so it imports nothing but types.
import type { ConstructorArguments } from './constructors';

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` admits every constructor */
type Constructor = new (...args: any[]) => any;
type Base = abstract new (...args: any[]) => object;

// Not a field: it stays out of the owner's JSON, and works where no constructor has run.
const added = new WeakMap<object, Map<unknown, unknown[]>>();

function checkClass(usage: string, type: unknown): void {
  if (typeof type === 'function') return;
  throw new TypeError(`${usage} needs a class first, but got ${typeof type}. Check its import.`);
}

/**
 * A base for classes that make their own collaborators, so that a test can hand them doubles.
 *
 * @example
 * class Signup extends Factory {
 *   run() { return this.createNew(Mailer, 'smtp.local').send('Welcome'); }
 * }
 */
export class Factory {
  /** `new type(...args)`, unless a test has added an instance. */
  createNew<A extends any[], T>(type: new (...args: A) => T, ...args: A): T;
  createNew<C extends Constructor>(type: C, ...args: ConstructorArguments<C>): InstanceType<C>;
  createNew(type: Constructor, ...args: unknown[]): unknown {
    checkClass('createNew(Class, ...args)', type);
    const queue = added.get(this)?.get(type);
    return queue?.length ? queue.shift() : (new type(...args) as unknown);
  }

  /** Has `createNew(type)` return this instance. Added ones come back in order, then real ones. */
  addInstance<C extends Constructor>(type: C, instance: InstanceType<C>): void {
    checkClass('addInstance(Class, instance)', type);
    const queues = added.get(this) ?? new Map<unknown, unknown[]>();
    added.set(this, queues.set(type, [...(queues.get(type) ?? []), instance]));
  }
}

/**
 * `Factory` for a class that already extends another.
 *
 * @example
 * class Signup extends withFactory(EventEmitter) {}
 */
export function withFactory<B extends Base>(base: B): B & (new (...args: any[]) => Factory) {
  checkClass('withFactory(Base)', base);
  abstract class WithFactory extends base {}
  for (const key of ['createNew', 'addInstance']) {
    const method = Object.getOwnPropertyDescriptor(Factory.prototype, key) ?? {};
    Object.defineProperty(WithFactory.prototype, key, method);
  }
  return WithFactory as B & (new (...args: any[]) => Factory);
}
