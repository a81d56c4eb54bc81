// Copies the tests and the built package into a runner's folder. A copy, unlike a workspace
// link, finds that folder's version of the runner, as an installed package would.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const conformance = resolve(import.meta.dirname, '..');
export const repository = resolve(conformance, '..');

export const kindOf = (runner) =>
  ['browser', 'source'].includes(runner) ? 'vitest' : runner.replace(/\d+$/, '');

export function installBuiltPackage(folder, name = 'mockwright') {
  const target = join(folder, 'node_modules', name);
  rmSync(target, { recursive: true, force: true });
  for (const part of ['dist', 'package.json']) {
    cpSync(join(repository, part), join(target, part), { recursive: true });
  }
}

/** Makes a project inside a workspace folder, with only the built package. Returns its path. */
export function freshProject(workspace, name) {
  const folder = join(workspace, 'stage', name.replace(/\W+/g, '-'));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  installBuiltPackage(folder);
  return folder;
}

/** Makes a fresh project with these folders of tests for a runner, and returns its path. */
export function stage(runner, name, folders = []) {
  const folder = freshProject(join(conformance, 'runners', runner), name);
  // For support/no-plugin.ts.
  if (folders.includes('suite')) installBuiltPackage(folder, 'mockwright-copy');
  for (const part of ['support', ...folders]) {
    cpSync(join(conformance, part), join(folder, part), { recursive: true });
  }
  cpSync(join(folder, `support/runner.${kindOf(runner)}.ts`), join(folder, 'support/runner.ts'));
  return folder;
}

/**
 * Makes a project outside the checkout, where only the built package resolves. It is deleted when
 * the test ends.
 */
export function isolatedProject(context) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mockwright-project-')));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  installBuiltPackage(folder);
  return folder;
}

/** Gives a project some of a runner folder's packages, as pnpm does: links, and nothing hoisted. */
export function linkPackages(folder, runner, names) {
  for (const name of names) {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    const target = realpathSync(join(conformance, 'runners', runner, 'node_modules', name));
    symlinkSync(target, path, 'junction');
  }
}

/** The Node that is installed in a runner's folder, or else the current one. */
export function nodeFor(runner) {
  const own = join(conformance, 'runners', runner, 'node_modules/node/bin/node');
  return existsSync(own) ? own : process.execPath;
}
