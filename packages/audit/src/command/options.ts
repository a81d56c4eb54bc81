import { parseArgs } from 'node:util';
import { AuditError } from '../errors';
import type { Format } from '../report';

export const HELP = `Usage: mockwright audit [options] [-- runner arguments]

Runs the project's tests with its own Jest or Vitest, watches their mocks, and reports
the tests that cannot fail. The report goes to stdout, the runner's output to stderr.

Options:
  --runner jest|vitest        Which runner to use, if the project has both
  --format text|json|github   The report's format (default: text)
  --help                      Print this text
  --version                   Print Mockwright's version

Example:
  mockwright audit --format github -- --shard=1/4

Exit status: 0 with no errors, 1 with errors or failing tests, 2 if it could not run.
`;

export const RUNNERS = ['jest', 'vitest'] as const;
export type RunnerName = (typeof RUNNERS)[number];

const FORMATS: readonly Format[] = ['text', 'json', 'github'];

export interface Options {
  readonly runner: RunnerName | undefined;
  readonly format: Format;
  readonly runnerArgs: readonly string[];
}

const OPTIONS = {
  runner: { type: 'string' },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function oneOf<T extends string>(
  option: string,
  value: unknown,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  const given = typeof value === 'string' ? `cannot be "${value}"` : 'needs a value';
  throw new AuditError(`--${option} ${given}. Give one of: ${choices.join(', ')}.`);
}

export function parseOptions(argv: readonly string[]): Options | 'help' | 'version' {
  const split = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const args = argv.slice(0, split);
  // Not strict, so that the errors can name the remedy.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const afterDashes = (text: string): string =>
    `Arguments for the runner go after two dashes: mockwright audit -- ${text}`;

  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      throw new AuditError(
        `There is no option ${token.rawName}. ${afterDashes(args[token.index] ?? '')}`,
      );
  }
  if (values.help) return 'help';
  if (values.version) return 'version';

  const [command, extra] = positionals;
  if (command !== 'audit') {
    const cause =
      command === undefined ? 'No command was given' : `There is no command "${command}"`;
    throw new AuditError(`${cause}. Run "mockwright audit", or "mockwright --help".`);
  }
  if (extra !== undefined)
    throw new AuditError(`"${extra}" was not expected. ${afterDashes(extra)}`);
  return {
    runner: oneOf('runner', values.runner, RUNNERS),
    format: oneOf('format', values.format, FORMATS) ?? 'text',
    runnerArgs: argv.slice(split + 1),
  };
}
