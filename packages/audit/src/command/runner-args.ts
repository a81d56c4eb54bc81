// The command line that starts each runner with the audit in it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { AuditError } from '../errors';
import { findPackage, nearestManifest, readManifest, type Runner } from './project';

const ESM_FLAG = '--experimental-vm-modules';

function hasOption(args: readonly string[], name: RegExp): boolean {
  return args.some((arg) => name.test(arg.replace(/=(?!false$).*/, '')));
}

function refuse(args: readonly string[], name: RegExp, why: string): void {
  const given = args.find((arg) => hasOption([arg], name));
  if (given) throw new AuditError(`${given} cannot be used, since ${why}. Leave it out.`);
}

/** Jest runs native ES modules only with a flag of Node's, which projects keep in their test script. */
function nodeFlagsForJest(folder: string): string[] {
  const manifest = nearestManifest(folder);
  const { scripts = {} } = manifest ? readManifest(manifest) : {};
  const withJest = Object.values(scripts).filter((script) => /\bjest\b/.test(script));
  const deciding = scripts.test && withJest.includes(scripts.test) ? [scripts.test] : withJest;
  return deciding.some((script) => script.includes(ESM_FLAG)) ? [ESM_FLAG] : [];
}

/** Whether it is worth starting Jest a second time, to ask for its configuration. */
function mayHaveOwnTestRunner(folder: string, args: readonly string[]): boolean {
  if (findPackage(folder, 'jest-jasmine2')) return true;
  const root = dirname(nearestManifest(folder) ?? join(folder, '_'));
  const configs = readdirSync(root).filter((name) => /^(jest[.-].*|package\.json)$/.test(name));
  const named = args.map((arg) => arg.replace(/^--?\w+=/, '')).filter((arg) => /conf/i.test(arg));
  return [...configs.map((name) => join(root, name)), ...named].some((file) => {
    try {
      return /\btestRunner\b(?!.*jest-circus)/.test(
        readFileSync(resolve(folder, file), 'utf8').replace(/^\s*\/\/.*/gm, ''),
      );
    } catch {
      return false;
    }
  });
}

/** The audit takes the place of Jest's `testRunner`, so it would change how such a project's tests run. */
function refuseOwnTestRunner(
  start: readonly string[],
  folder: string,
  args: readonly string[],
): void {
  if (!mayHaveOwnTestRunner(folder, args)) return;
  let configs: { testRunner: string }[];
  try {
    const output = execFileSync(process.execPath, [...start, '--showConfig', ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    ({ configs } = JSON.parse(output.slice(output.search(/^\{$/m))) as { configs: typeof configs });
  } catch {
    // The run itself will show what is wrong with the configuration.
    return;
  }
  const own = configs.find(
    ({ testRunner }) => !/[\\/](jest-circus[\\/]|audit[\\/]jest\.cjs$)/.test(testRunner),
  );
  if (own)
    throw new AuditError(
      `This project sets Jest's testRunner to ${own.testRunner}. The audit works only with the default, jest-circus. Leave that project out, or move it to jest-circus.`,
    );
}

function jestArgs(program: string, folder: string, args: readonly string[]): string[] {
  refuse(args, /^--(watch|watchAll|watch-all)$/, 'the audit reports on one run');
  refuse(args, /^--(testRunner|test-runner)$/, 'the audit sets that option itself');
  const start = [...nodeFlagsForJest(folder), program];
  refuseOwnTestRunner(start, folder, args);
  return [
    ...start,
    ...(hasOption(args, /^--reporters$/) ? [] : ['--reporters=default']),
    `--reporters=${join(__dirname, 'jest-reporter.cjs')}`,
    // After the list of reporters, which would take a following path for one more.
    `--testRunner=${join(__dirname, 'jest.cjs')}`,
    ...args,
  ];
}

function vitestArgs(program: string, args: readonly string[]): string[] {
  refuse(args, /^(--watch|-w|--ui)$/, 'the audit reports on one run');
  return [
    program,
    'run',
    ...(hasOption(args, /^--reporters?$/) ? [] : ['--reporter=default']),
    `--reporter=${join(__dirname, 'vitest-reporter.mjs')}`,
    ...(args[0] === 'run' ? args.slice(1) : args),
  ];
}

/** Node's arguments. */
export function runnerArgs(
  { name, program }: Runner,
  folder: string,
  args: readonly string[],
): string[] {
  const own = name === 'jest' ? jestArgs(program, folder, args) : vitestArgs(program, args);
  return [...process.execArgv, ...own];
}
