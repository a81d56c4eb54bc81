// Finds a program that is installed on this machine.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Looks in an environment variable, then on the PATH, then in the usual places. */
export function findProgram(variable, names, usualPaths, { [variable]: given, PATH = '' }) {
  if (given) {
    if (isProgram(given)) return given;
    throw new Error(`${variable} is ${given}, which is not a program.`);
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...usualPaths].find(isProgram);
}
