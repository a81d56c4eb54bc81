// The `from` option of `patch`.
import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { callersOf, nearCallers } from '../host/callers';
import { filesAt, kinds } from '../platform';
import type { FileFilter } from '../platform/contract';
import { runner } from '../platform/state';

export interface Origin {
  /** The option as it was written. */
  readonly text: string;
  readonly accepts: FileFilter;
}

// These two show whether the engine keeps the frame of a function that ends in a call.
function nameOfCaller(): string | undefined {
  return callersOf(nameOfCaller, 1)[0]?.name;
}

function endsInCall(): string | undefined {
  return nameOfCaller();
}

export function originOf(from: unknown): Origin {
  const text = print(from);
  if (nearCallers(originOf).length === 0) {
    throw new UsageError(
      "The option from needs the file of each caller, but this engine's stack traces name none, so the patch would take no call. " +
        'Patch it for all callers, and tell them apart by their arguments.',
    );
  }
  if (!endsInCall()?.includes(endsInCall.name)) {
    throw new UsageError(
      'The option from needs the file of each caller, but this engine forgets a function that ends in a call, as in ' +
        '() => Date.now(), so the patch would miss calls. Under Bun, set BUN_JSC_useTailCalls=0 in the environment.',
    );
  }
  if (kinds.isRegExp(from))
    return { text, accepts: (file) => file.replaceAll('\\', '/').search(from) >= 0 };
  if (typeof from !== 'string' || from === '')
    throw wrongArgument('The option from', 'a path or a RegExp', from);

  const accepts = filesAt(from, runner.traits?.testPath());
  if (typeof accepts === 'function') return { text, accepts };
  throw new UsageError(
    accepts === 'no files'
      ? `The option from names the path ${text}, but a browser has no file system to find it in. Give a RegExp.`
      : `The option from names ${text}, but there is no such file or folder, so the patch would take no call. ` +
          'Give a path from the working directory, or a RegExp.',
  );
}
