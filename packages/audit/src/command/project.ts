// Finds the project's package.json and its runner.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { AuditError, SUPPORTED } from '../errors';
import { RUNNERS, type RunnerName } from './options';

export interface Manifest {
  readonly version?: string;
  readonly bin?: string | Record<string, string>;
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export interface Runner {
  readonly name: RunnerName;
  /** The script that its command runs. */
  readonly program: string;
}

const MAJORS: Record<RunnerName, readonly number[]> = { jest: [29, 30], vitest: [3, 4, 5] };

export function readManifest(file: string): Manifest {
  try {
    return (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest | null) ?? {};
  } catch (error) {
    throw new AuditError(
      `${file} cannot be read: ${(error as Error).message}. Fix that file first.`,
    );
  }
}

/** The folder and those above it, nearest first. */
function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

export function nearestManifest(folder: string): string | undefined {
  return foldersUp(folder)
    .map((each) => join(each, 'package.json'))
    .find((file) => existsSync(file));
}

/** The package.json of a package that the project has installed. */
export function findPackage(folder: string, name: string): string | undefined {
  // Yarn's Plug'n'Play has no node_modules. Elsewhere `require` would also look at NODE_PATH, which
  // pnpm points at every package in the workspace.
  if (process.versions.pnp) {
    try {
      return createRequire(join(folder, '_')).resolve(`${name}/package.json`);
    } catch {
      return undefined;
    }
  }
  const file = foldersUp(folder)
    .map((each) => join(each, 'node_modules', name, 'package.json'))
    .find((each) => existsSync(each));
  return file && realpathSync(file);
}

function chooseRunner(folder: string): RunnerName {
  const installed = RUNNERS.filter((name) => findPackage(folder, name));
  // In a monorepo both may be within reach, while this package asks for one.
  const manifest = nearestManifest(folder);
  const { dependencies, devDependencies } = manifest ? readManifest(manifest) : ({} as Manifest);
  const declared = RUNNERS.filter((name) => dependencies?.[name] ?? devDependencies?.[name]);
  const [choice, other] = declared.length === 1 ? declared : installed;
  if (other)
    throw new AuditError(
      'This project has both Jest and Vitest. Choose one with --runner jest or --runner vitest.',
    );
  if (!choice)
    throw new AuditError(
      `Neither Jest nor Vitest is installed in ${folder}. Run the audit in the project's folder, after installing its dependencies.`,
    );
  return choice;
}

export function findRunner(folder: string, chosen: RunnerName | undefined): Runner {
  const name = chosen ?? chooseRunner(folder);
  const file = findPackage(folder, name);
  if (!file)
    throw new AuditError(
      `${name} is not installed in ${folder}. Run the audit in the project's folder, after installing its dependencies.`,
    );
  const { version = 'of an unknown version', bin } = readManifest(file);
  if (!MAJORS[name].includes(Number.parseInt(version, 10)))
    throw new AuditError(
      `This project has ${name} ${version}. ${SUPPORTED} Install one of those to use it.`,
    );
  const program = join(dirname(file), (typeof bin === 'string' ? bin : bin?.[name]) ?? '_');
  if (!existsSync(program))
    throw new AuditError(
      `The command of ${name} is missing from ${dirname(file)}. Install the project's dependencies again.`,
    );
  return { name, program };
}
