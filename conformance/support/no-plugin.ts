import * as loaded from 'mockwright';
import * as loadedDropIn from 'mockwright/extended';
import { native, runnerName } from '../support/runner';

export type Library = typeof loaded & { dropIn: typeof loadedDropIn };
export const withPlugin: Library = { ...loaded, dropIn: loadedDropIn };

/**
 * A copy of the library that no plugin is connected to, as in a script. Its equality is Node's.
 *
 * Copies find the plugin through the global object, so that state is hidden while this one loads.
 * Most runners load an installed package only once, so the harness installs it under a second name.
 */
export async function loadWithNoPlugin(): Promise<Library> {
  // With no async context, a separate copy could not see the test's sandbox. For a browser with no
  // plugin, see browser/no-setup.
  if ('__vitest_browser__' in globalThis) return withPlugin;
  const hidden = Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key.description?.startsWith('mockwright.state'))
    .map((key) => [key, Object.getOwnPropertyDescriptor(globalThis, key)!] as const);
  // Against the source, both names lead to the same files.
  const resetModules = () => runnerName === 'vitest' && native.resetModules();
  resetModules();
  for (const [key] of hidden) Reflect.deleteProperty(globalThis, key);
  try {
    const copy = await import('mockwright-copy');
    if (hidden.length === 0 || copy.when === loaded.when)
      throw new Error('The copy of the library is not separate from the one with the plugin.');
    return { ...copy, dropIn: await import('mockwright-copy/extended') };
  } finally {
    for (const [key, field] of hidden) Object.defineProperty(globalThis, key, field);
    resetModules();
  }
}
