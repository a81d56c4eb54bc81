#!/usr/bin/env node
// The `mockwright` command.
import { join } from 'node:path';
import { describeError } from '../errors';
import { Audit, formatProblems, formatReport } from '../report';
import { launch } from './launch';
import { HELP, parseOptions, type Options } from './options';
import { findRunner, readManifest } from './project';
import { runnerArgs } from './runner-args';

async function audit({ runner, format, runnerArgs: args }: Options): Promise<number> {
  const folder = process.cwd();
  // With no test file to run, Jest ends before it has made its reporters.
  const run = new Audit(folder, args.includes('--passWithNoTests'));
  const nodeArgs = runnerArgs(findRunner(folder, runner), folder, args);
  const { status, wasInterrupted } = await launch(nodeArgs, (event) => run.add(event));
  // Jest hangs after its last test if one has left a server or a timer open. The report is complete by then.
  if (wasInterrupted && !run.hasEnded) return status;

  const report = run.finish(wasInterrupted ? 0 : status);
  process.stderr.write(`\n${formatProblems(report.problems)}`);
  process.stdout.write(formatReport(report, format));
  return wasInterrupted ? status : report.status;
}

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  if (typeof options === 'object') return audit(options);
  const { version } = readManifest(join(__dirname, '../../package.json'));
  process.stdout.write(options === 'help' ? HELP : `${version}\n`);
  return 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main().then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    process.stderr.write(formatProblems([describeError(error)]));
    process.exitCode = 2;
  },
);
