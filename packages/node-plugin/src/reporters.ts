// Node pipes its report to the stream that tests write to, and no frame of the runner's is on the
// stack when it flows. A patch of `process.stdout.write` would count it, or swallow it.
import type { Readable } from 'node:stream';
import { callersOf } from '../../core/src/host/callers';
import { asLibraryCode } from '../../core/src/platform/library-code';
import { outputs, traits } from './traits';

const FRAMES_TO_THE_PIPER = 4;

function shield(source: Readable): void {
  const callers = callersOf(shield, FRAMES_TO_THE_PIPER);
  if (callers.some(({ file }) => traits.runnerFiles.test(file)))
    source.emit = asLibraryCode(source.emit.bind(source));
}

export function shieldReporters(): void {
  for (const stream of outputs) stream.on('pipe', shield);
}
