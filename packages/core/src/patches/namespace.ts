import { UsageError } from '../failures/errors';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { runner } from '../platform/state';
import { isObject, type Bag, type Key } from '../platform/values';

function isNamespace(object: object, key: Key): boolean {
  if (identityOf(object)) return false;
  if (kinds.isModuleNamespaceObject(object) || (object as Bag)[Symbol.toStringTag] === 'Module')
    return true;
  const field = Object.getOwnPropertyDescriptor(object, key);
  if ((object as Bag).__esModule === true) return field?.configurable === false && !field.writable;
  // Compiled to CommonJS, `import * as fs` makes a copy, and a patch of the copy would reach nobody.
  const source: unknown = Object.getOwnPropertyDescriptor(object, 'default')?.value;
  return (
    isObject(source) &&
    source !== object &&
    key in source &&
    (source as Bag)[key] === (object as Bag)[key]
  );
}

export function refuseNamespace(object: object, key: Key): void {
  if (!isNamespace(object, key)) return;
  throw new UsageError(
    `${String(key)} is an export of an ES module namespace, which cannot be patched. Mock the module, and give ` +
      `its function a rule: ${runner.host?.helper ?? 'vi'}.mock('./module'); when(${String(key)}).returns(…). ` +
      "For one of Node's own modules, patch its default import: import fs from 'node:fs'.",
  );
}
