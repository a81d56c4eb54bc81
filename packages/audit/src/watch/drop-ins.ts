// Hears the setters of the mock functions that `mockwright/extended` makes. Unlike Mockwright's other
// doubles, these keep their answers from test to test, as native mocks do.
import {
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  type AnyFunction,
} from './built-ins';
import type { FileWatcher } from './file-watcher';
import { listenTo } from './listen';
import { SETTERS } from './mock-methods';
import { isMock, type Mock } from './model';

const watched = new WeakSet<object>();

/** The other doubles share the setters, and have names of their own. */
function isDropIn(value: unknown): value is Mock {
  return isMock(value) && /^(jest|vi)\.fn\(\)$/.test(value.getMockName());
}

function hearSetter(
  holder: object,
  setter: string,
  watcherOf: () => FileWatcher | undefined,
): void {
  const field = getOwnPropertyDescriptor(holder, setter);
  if (!field?.configurable) return;
  defineProperty(holder, setter, {
    configurable: true,
    enumerable: field.enumerable,
    get(this: unknown): unknown {
      const method: unknown = field.get ? field.get.call(this) : field.value;
      const watcher = watcherOf();
      if (typeof method !== 'function' || !watcher?.guard(() => isDropIn(this))) return method;
      return listenTo(method as AnyFunction, (callee) =>
        watcher.guard(() => watcher.setterCalled(this as Mock, setter, callee)),
      );
    },
    set(this: object, value: unknown): void {
      if (field.set) field.set.call(this, value);
      else defineProperty(this, setter, { ...field, value });
    },
  });
}

/** @param extended The exports of `mockwright/extended`, as the test file has loaded them. */
export function watchDropIns(extended: unknown, watcherOf: () => FileWatcher | undefined): void {
  const { mockFn } = (extended ?? {}) as { mockFn?: () => unknown };
  if (!mockFn || watched.has(mockFn)) return;
  watched.add(mockFn);
  // The setters are inherited, so they are found on the prototypes of any one such function.
  let holder = getPrototypeOf(mockFn()) as object | null;
  for (; holder; holder = getPrototypeOf(holder) as object | null) {
    if (watched.has(holder) || !getOwnPropertyDescriptor(holder, 'mockImplementation')) continue;
    watched.add(holder);
    for (const setter of SETTERS) hearSetter(holder, setter, watcherOf);
  }
}
