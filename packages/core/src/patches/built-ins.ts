import { builtinModules, createRequire } from 'node:module';
import { ownFile } from '../failures/stack';
import { isObject, sourceOf } from '../platform/values';

const isClassOf = (value: unknown, object: object): boolean =>
  typeof value === 'function' && value.prototype === object;

function dataOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(
    (field): unknown => field.value,
  );
}

/** The name of the Node module whose exports these are. */
export function nodeModuleName(object: object): string | undefined {
  return loadedModules().find(([, exports]) => exports === object)?.[0];
}

function loadedModules(): [name: string, exports: object][] {
  // To load them all would be slow, and some warn when they are loaded.
  const loaded = new Set((process as { moduleLoadList?: string[] }).moduleLoadList);
  const load = createRequire(ownFile());
  return builtinModules
    .filter((name) => loaded.has(`NativeModule ${name}`) && !name.startsWith('_'))
    .map((name) => [name, load(`node:${name}`) as object]);
}

/** Whether the runner could reach a member without being handed it, and so use it for itself. */
export function isBuiltIn(object: object, value: unknown): boolean {
  if (
    typeof value === 'function' &&
    !value.name.startsWith('bound ') &&
    sourceOf(value).endsWith('[native code] }')
  ) {
    return true;
  }
  const roots = [globalThis, process, ...loadedModules().map(([, exports]) => exports)];
  const behindGetters = [performance, globalThis.crypto, process.stdout, process.stderr];
  return [...roots, ...behindGetters, ...roots.filter(isObject).flatMap(dataOf)].some(
    (known) => known === object || isClassOf(known, object),
  );
}
