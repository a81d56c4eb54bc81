// A named import of one of Node's modules follows its default export only when asked to, and then every
// export of every module does. So other people's spies and fake timers are taken out while we ask.
import { syncBuiltinESMExports } from 'node:module';
import { types } from 'node:util';
import { ownValue, type Bag, type Key } from '../values';
import { loadedModules } from './modules';

/** The latest function of each export that was no fake. */
const genuine = new WeakMap<object, Map<string, unknown>>();
/** Jest gives its test files a function that does nothing. */
const canSync = !/\{\s*\}$/.test(String(syncBuiltinESMExports));

/** A runner's spy, sinon's, or a fake timer. Our own patches inherit these keys. */
function isFake(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  if (['_isMockFunction', 'isSinonProxy', 'clock'].some((key) => Object.hasOwn(value, key)))
    return true;
  // The mocks of node:test are proxies.
  return types.isProxy(value) && (value as { mock?: unknown }).mock !== undefined;
}

type Fake = readonly [exports: Bag, key: string, fake: unknown];

function findFakes(): Fake[] {
  const fakes: Fake[] = [];
  for (const exports of loadedModules().values()) {
    const known = genuine.get(exports) ?? new Map<string, unknown>();
    genuine.set(exports, known);
    for (const key of Object.keys(exports)) {
      const value = ownValue(exports, key);
      if (isFake(value)) fakes.push([exports as Bag, key, value]);
      else if (typeof value === 'function') known.set(key, value);
    }
  }
  return fakes;
}

/** Call this before any test runs, so that what a fake replaces is known. */
export function noteModuleExports(): void {
  if (canSync) findFakes();
}

/**
 * Brings one named export into line with its default export. If a fake had to be passed on too, returns a
 * function to call now and then, until it returns true because the fake is gone.
 */
export function syncModuleExports(object: object, changed: Key): (() => boolean) | undefined {
  if (!canSync) return undefined;
  const fakes = findFakes().filter(([exports, key]) => exports !== object || key !== changed);
  const isKnown = ([exports, key]: Fake): boolean => genuine.get(exports)?.has(key) === true;
  const known = fakes.filter(isKnown);
  for (const [exports, key] of known) Reflect.set(exports, key, genuine.get(exports)?.get(key));
  syncBuiltinESMExports();
  for (const [exports, key, fake] of known) Reflect.set(exports, key, fake);

  const passedOn = fakes.filter((fake) => !isKnown(fake));
  if (passedOn.length === 0) return undefined;
  return () => {
    const left = passedOn.filter(([exports, key, fake]) => ownValue(exports, key) === fake);
    if (left.length < passedOn.length) syncModuleExports(object, changed);
    return left.length === 0;
  };
}
