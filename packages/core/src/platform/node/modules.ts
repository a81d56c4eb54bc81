// Node's own modules, and the loading of what most test files never need.
import { builtinModules, createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import { isObject } from '../values';
import { ownFile } from './frames';
import { realProcess } from './output';

let load: NodeJS.Require | undefined;

export function required(name: string): unknown {
  return (load ??= createRequire(ownFile()))(name);
}

export function loadParser(): typeof Acorn {
  return required('acorn') as typeof Acorn;
}

export function loadMainEntry(): void {
  required('./index.cjs');
}

const names = new WeakMap<object, string>();
const builtIn = new WeakSet<object>();
let modulesSeen = 0;

/** Notes an object, the objects that it holds, and the prototypes of its classes. */
function noteBuiltIn(root: object): void {
  builtIn.add(root);
  for (const key of Reflect.ownKeys(root)) {
    const value: unknown = Object.getOwnPropertyDescriptor(root, key)?.value;
    if (isObject(value)) builtIn.add(value);
    if (typeof value === 'function' && isObject(value.prototype)) builtIn.add(value.prototype);
  }
}

const loaded = new Map<string, object>();
let entriesRead = 0;

/** The exports of those of Node's modules that have been loaded. Some others warn if they are. */
export function loadedModules(): ReadonlyMap<string, object> {
  const entries = (realProcess() as { moduleLoadList?: string[] }).moduleLoadList ?? [];
  while (entriesRead < entries.length) {
    const name = /^NativeModule ([^_].*)/.exec(entries[entriesRead++] ?? '')?.[1];
    if (name !== undefined && builtinModules.includes(name))
      loaded.set(name, required(`node:${name}`) as object);
  }
  return loaded;
}

/** Looks at each of Node's modules once, when it has been loaded. */
function flush(): void {
  if (!builtIn.has(globalThis)) {
    [globalThis, process].forEach(noteBuiltIn);
    for (const behindGetter of [globalThis.crypto, process.stdout, process.stderr])
      if (isObject(behindGetter)) builtIn.add(behindGetter);
  }
  const modules = loadedModules();
  if (modules.size === modulesSeen) return;
  for (const [name, exports] of [...modules].slice(modulesSeen)) {
    if (!names.has(exports)) names.set(exports, name);
    noteBuiltIn(exports);
  }
  modulesSeen = modules.size;
}

/** The name of the Node module whose exports these are. */
export function moduleName(object: object): string | undefined {
  flush();
  return names.get(object);
}

/** Whether the runner could reach an object without being handed it, and so use it for itself. */
export function isBuiltInObject(object: object): boolean {
  flush();
  return builtIn.has(object);
}
