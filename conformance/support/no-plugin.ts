import * as loaded from 'mockwright';
import * as loadedDropIn from 'mockwright/extended';
import { native, runnerName } from '../support/runner';

export type Library = typeof loaded & { dropIn: typeof loadedDropIn };
export const withPlugin: Library = { ...loaded, dropIn: loadedDropIn };

/**
 * The library with nothing from a runner's `expect`, so that equality is Node's, as in a script.
 * Copies find the plugin through the global object, so a new one is loaded while that holds nothing
 * of theirs. Where the runner gives no new copy, this is the library that the other tests use.
 */
export async function loadWithNoPlugin(): Promise<Library> {
  if (runnerName !== 'vitest') return withPlugin;
  const hidden = Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key.description?.startsWith('mockwright.state'))
    .map((key) => [key, Object.getOwnPropertyDescriptor(globalThis, key)!] as const);
  native.resetModules();
  for (const [key] of hidden) Reflect.deleteProperty(globalThis, key);
  try {
    return { ...(await import('mockwright')), dropIn: await import('mockwright/extended') };
  } finally {
    for (const [key, field] of hidden) Object.defineProperty(globalThis, key, field);
    native.resetModules();
  }
}
