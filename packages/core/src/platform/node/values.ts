import { inspect, isDeepStrictEqual as isEqual, types } from 'node:util';

/** Checks of what an object is, which hold across realms. */
export const kinds: Pick<
  typeof types,
  | 'isAnyArrayBuffer'
  | 'isArrayBuffer'
  | 'isDataView'
  | 'isDate'
  | 'isMap'
  | 'isModuleNamespaceObject'
  | 'isNativeError'
  | 'isPromise'
  | 'isProxy'
  | 'isRegExp'
  | 'isSet'
  | 'isTypedArray'
> = types;

export const isBun: boolean = 'bun' in process.versions;

/** Printing where no runner offers its own. */
export function inspectLine(value: unknown): string {
  return inspect(value, { depth: null, breakLength: Infinity, compact: true });
}

/** Equality where no runner offers its own. */
export function isDeepStrictEqual(actual: unknown, expected: unknown): boolean {
  return isEqual(actual, expected);
}
