// The page's built-in objects. A browser has no modules of its own, and cannot load one on demand.
import * as acorn from 'acorn';
import { isObject, ownValue, type Bag, type Key } from '../values';

export function loadParser(): typeof acorn {
  return acorn;
}

/** The plugin's entry for browsers has imported it. */
export function loadMainEntry(): void {}

const BEHIND_GETTERS = ['crypto', 'document', 'history', 'location', 'navigator', 'performance'];
let builtIn: WeakSet<object> | undefined;

/** The global object, the objects that it holds, and the prototypes of its classes. */
function builtInObjects(): WeakSet<object> {
  const values = [
    globalThis,
    ...Reflect.ownKeys(globalThis).map((key) => ownValue(globalThis, key)),
    ...BEHIND_GETTERS.map((key) => (globalThis as Bag)[key]),
  ];
  const prototypes = values.map(
    (value) => typeof value === 'function' && ownValue(value, 'prototype'),
  );
  return new WeakSet([...values, ...prototypes].filter(isObject));
}

/** Whether the runner could reach an object without being handed it, and so use it for itself. */
export function isBuiltInObject(object: object): boolean {
  return (builtIn ??= builtInObjects()).has(object);
}

export const moduleName: (object: object) => string | undefined = () => undefined;

export function noteModuleExports(): void {}

export const syncModuleExports: (object: object, key: Key) => (() => boolean) | undefined = () =>
  undefined;

export const nodeVersion = (): string | undefined => undefined;

export const isBeforeSetupLine = (): boolean => false;

export const isEnvironmentVariables: (object: object) => boolean = () => false;

export const setEnvironmentVariable: (name: string, value: unknown) => boolean = () => false;

export const canSetTimeZone = (): boolean => false;
