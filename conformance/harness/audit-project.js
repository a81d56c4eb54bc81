// Lays out projects for the audit, and runs the installed command in them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { conformance, freshProject, kindOf, nodeFor } from './stage.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A project beside a runner, with these files and this configuration. It knows nothing of the audit. */
export function auditProject(runner, name, files, config = {}) {
  const folder = freshProject(join(conformance, 'runners', runner), `audit ${name}`);
  const kind = kindOf(runner);
  const test = { globals: true, clearMocks: false, maxWorkers: 1, ...config };
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, devDependencies: { [kind]: '*' } }),
    ...(kind === 'jest'
      ? { 'jest.config.json': JSON.stringify({ maxWorkers: 1, ...config }) }
      : { 'vitest.config.mjs': `export default ${JSON.stringify({ test })};` }),
    ...files,
  });
  return { runner, folder };
}

export function start({ runner, folder }, args, env = {}) {
  const variables = { NODE_TEST_CONTEXT: undefined, GITHUB_WORKSPACE: undefined, NO_COLOR: '1' };
  return spawn(nodeFor(runner), args, {
    cwd: folder,
    env: { ...process.env, ...variables, ...env },
    timeout: 600_000,
  });
}

export async function ending(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr, output: stdout + stderr };
}

/** The file that the installed package names as its command. */
export function commandOf({ folder }) {
  const installed = join(folder, 'node_modules/mockwright');
  return join(installed, JSON.parse(read(installed, 'package.json')).bin.mockwright);
}

export const mockwright = (project, args, env) =>
  ending(start(project, [commandOf(project), ...args], env));

/** Audits a project, and gives the JSON report beside the output. */
export async function audit(project, runnerArgs = []) {
  const result = await mockwright(project, ['audit', '--format', 'json', '--', ...runnerArgs]);
  if (!result.stdout.startsWith('{')) throw new Error(`There is no report:\n${result.output}`);
  return { ...result, report: JSON.parse(result.stdout) };
}

/** Starts the runner itself, as a project's script would. */
export function runAlone(project, args, nodeOptions = []) {
  const isJest = kindOf(project.runner) === 'jest';
  const [script, ...rest] = isJest ? ['jest/bin/jest.js'] : ['vitest/vitest.mjs', 'run'];
  const program = join(conformance, 'runners', project.runner, 'node_modules', script);
  return ending(start(project, [...nodeOptions, program, ...rest, ...args]));
}

export const briefly = ({ findings }) =>
  findings.map(({ file, line, level, kind }) => `${file}:${line} ${level} ${kind}`);

/** The findings that comments in these files ask for, in the form of `briefly`. */
export function markedIn(files, comment) {
  return Object.entries(files).flatMap(([path, text]) =>
    text.split('\n').flatMap((line, index) => {
      const finding = comment.exec(line)?.[1];
      return finding ? `${path}:${index + 1} ${finding}` : [];
    }),
  );
}
