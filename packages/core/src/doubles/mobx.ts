// MobX rewrites a store, and its prototypes, while the constructor runs.
import { UsageError } from '../failures/errors';
import { messageOf } from '../failures/print';
import { classSources, ownValue } from '../platform/values';

export const FOR_LOCKED_STORES =
  "MobX locks a store's fields, computed values and bound actions. Call its configure({ safeDescriptors: false }) " +
  'before the store is made, and then write patch(store, key) or getter(store, key).';

export function isStoreClass(prototype: object): boolean {
  return classSources(prototype).some((source) => /\bmake(Auto)?Observable\)?\(/.test(source));
}

export function isStore(object: object): boolean {
  return Object.getOwnPropertySymbols(object).some(
    ({ description }) => description === 'mobx administration',
  );
}

export function isAction(fn: object): boolean {
  return ownValue(fn, 'isMobxAction') === true;
}

/** For a class whose source does not show that it is a store, and that has no superclass but ours. */
export function refusalOfStore(name: string, prototype: object, error: unknown): Error | undefined {
  const isOurDoing =
    /^\[MobX\] 'makeAutoObservable' .* superclass/.test(messageOf(error)) &&
    Object.getPrototypeOf(prototype) === Object.prototype;
  if (!isOurDoing) return undefined;
  return new UsageError(
    `partial(${name}) cannot be made: a helper calls MobX's makeAutoObservable, which takes a partial for a ` +
      'subclass. Make the store with new, and write patch(store, key).',
  );
}
