// The ESM build, the CJS build and each copy made by `resetModules` must see the same sandboxes.
// Objects therefore pass between copies: outside an object's own methods, never test one with
// `instanceof` or read its `#private` fields. Change the number when the stored shapes change.
const KEY = Symbol.for('mockwright.state.2');

const holder = globalThis as { [KEY]?: Record<string, unknown> };
const store = holder[KEY] ?? {};
Object.defineProperty(holder, KEY, { value: store, configurable: true });

/** The one value of this name in the process, made by whichever copy of the library asks first. */
export function shared<T>(name: string, create: () => T): T {
  return (store[name] ??= create()) as T;
}
