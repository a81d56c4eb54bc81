// Starts the runner, passes its events on, and stops it with all its workers when the command is stopped.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { CHANNEL } from '../channel';
import type { RunEvent } from '../record';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long a runner may take to clean up after a signal. */
const GRACE_MS = 3000;

/** Windows has no process groups, and sends Ctrl-C to every process of the console itself. */
const HAS_GROUPS = process.platform !== 'win32';

export interface Ending {
  readonly status: number;
  readonly wasInterrupted: boolean;
}

const statusOf = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

function signalAll(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, signal);
    else child.kill(signal);
  } catch {
    // They have all ended.
  }
}

function eventIn(line: string): RunEvent | undefined {
  try {
    return JSON.parse(line) as RunEvent;
  } catch {
    // A runner that is killed may leave its last line unfinished. The report then says that it did not end.
    return undefined;
  }
}

export async function launch(
  args: readonly string[],
  hear: (event: RunEvent) => void,
): Promise<Ending> {
  const child = spawn(process.execPath, args, {
    // The runner's stdout goes to stderr, so that stdout holds only the report.
    stdio: ['ignore', process.stderr.fd, process.stderr.fd, 'pipe'],
    // In a group of its own, where one signal reaches its workers too.
    detached: HAS_GROUPS,
  });
  let interruption: NodeJS.Signals | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    signalAll(child, interruption ? 'SIGKILL' : signal);
    interruption ??= signal;
    setTimeout(() => signalAll(child, 'SIGKILL'), GRACE_MS).unref();
  };
  for (const signal of SIGNALS) process.on(signal, stop);

  let temporaryFolders: readonly string[] = [];
  createInterface({ input: child.stdio[CHANNEL] as Readable }).on('line', (line) => {
    const event = eventIn(line);
    if (event?.type === 'start') temporaryFolders = event.temporaryFolders ?? [];
    if (event && !interruption) hear(event);
  });
  const [code, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals];
  for (const each of SIGNALS) process.off(each, stop);
  if (!interruption) return { status: code ?? statusOf(signal), wasInterrupted: false };

  // A worker that is busy in a test outlives the runner's main process.
  signalAll(child, 'SIGKILL');
  for (const folder of temporaryFolders) {
    if (dirname(folder) === tmpdir())
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  return { status: statusOf(interruption), wasInterrupted: true };
}
