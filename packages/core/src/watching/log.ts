import { listen } from '../calls/listeners';
import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { messageOf } from '../failures/print';
import { safeCopy, type Limits } from '../failures/safe-copy';
import { appendTo, kinds } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import type { Call } from '../sandbox/model';
import { EVERYTHING } from '../sandbox/selection';

const LIMITS: Limits = { depth: 20, width: 1000, text: 10_000, size: 10_000 };

function toJson(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  return kinds.isMap(value) || kinds.isSet(value) ? [...value] : value;
}

/** The format is stored by users: fields may be added, and none changed or removed. */
function lineOf({ name, member, args, result }: Call, test: string | undefined): string {
  const record = {
    name,
    member: String(member),
    args: args.map((value) => safeCopy(value, LIMITS)),
    result: { type: result.type, value: safeCopy(result.value, LIMITS) },
    test: test ?? null,
  };
  // JSON allows these three inside a string, but some readers end a line at them.
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(record, toJson).replace(/[\u0085\u2028\u2029]/g, escape)}\n`;
}

/**
 * Appends a line of JSON to a file for each call, until the sandbox ends. Several workers can share
 * the file. Returns a function that stops it.
 *
 * @example
 * logCalls('calls.jsonl');
 */
export const logCalls = asLibraryCode((path: string): (() => void) => {
  if (typeof path !== 'string' || path === '')
    throw wrongArgument('logCalls(path)', 'the path of a file', path);
  const append = appendTo(path);
  if (!append) {
    throw new UsageError(
      'logCalls(path) writes to a file, which a browser cannot do. Collect the calls with onCall(listener).',
    );
  }
  // One append for each line, so that the lines of several workers never mix.
  const write = (text: string): void => {
    try {
      append(text);
    } catch (error) {
      throw new UsageError(
        `logCalls() cannot write to ${path} (${messageOf(error)}). Give it a file in a folder that exists and can be written.`,
      );
    }
  };
  write('');
  return listen({
    on: 'call',
    selection: EVERYTHING,
    notify: (call, sandbox) => write(lineOf(call, sandbox.test?.name)),
  });
});
