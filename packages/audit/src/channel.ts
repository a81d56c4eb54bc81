// The pipe from a runner's main process to the command, with one JSON value on each line.
// The audit writes nothing to disk.
import { writeSync } from 'node:fs';
import type { RunEvent } from './record';

/** The first file descriptor after the standard three. */
export const CHANNEL = 3;

// Taken now, since under Jest a test in this process may replace it.
const write = writeSync;

export function send(event: RunEvent): void {
  const line = Buffer.from(`${JSON.stringify(event)}\n`);
  for (let sent = 0; sent < line.length;) sent += write(CHANNEL, line, sent);
}
