import { moduleName, noteModuleExports, syncModuleExports } from '../platform';
import type { Key } from '../platform/values';
import { world } from '../sandbox/current';

noteModuleExports();

/** If the object is one of Node's modules, makes the named import of this key follow it. */
export function updateNamedExport(object: object, key: Key): void {
  const retry = moduleName(object) === undefined ? undefined : syncModuleExports(object, key);
  if (retry) world.pendingCleanups.add(retry);
}
