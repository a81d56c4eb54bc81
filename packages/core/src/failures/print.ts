import { identityOf } from '../host/identity';
import { inspectLine, kinds } from '../platform';
import { runner } from '../platform/state';
import { isObject, type Bag, type Key } from '../platform/values';
import { substitute } from './display';
import { cut, safeCopy, type Limits } from './safe-copy';

const LIMITS: Limits = { depth: 4, width: 8, text: 120, size: 40, substitute };
const LONGEST_VALUE = 400;
const LONGEST_LIST = 8;

/** One short line for any value, in the runner's notation. Never throws. */
export function print(value: unknown): string {
  const safe = safeCopy(value, LIMITS);
  let text: string;
  try {
    text = runner.host?.print(safe) ?? inspectLine(safe);
  } catch {
    text = '[unprintable]';
  }
  const line = text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE)}…` : line;
}

export function printArguments(args: readonly unknown[], printOne = print): string {
  const shown = args.slice(0, LONGEST_LIST).map(printOne);
  if (args.length > shown.length) shown.push(`… ${args.length - shown.length} more`);
  return shown.join(', ');
}

/** `.name`, `["two words"]` or `[Symbol(id)]`. */
export function printKey(key: Key): string {
  if (typeof key === 'symbol') return `[${cut(key.toString(), LIMITS.text)}]`;
  if (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)) return `.${cut(key, LIMITS.text)}`;
  return /^\d{1,20}$/.test(key) ? `[${key}]` : `[${print(key)}]`;
}

export function printThrown(thrown: unknown): string {
  try {
    if (kinds.isNativeError(thrown)) return cut(`${thrown.name}: ${thrown.message}`, 2000);
  } catch {
    // Its name or message is a getter that throws.
  }
  return print(thrown);
}

/** The message of an error, or of a runner's copy of one. */
export function messageOf(thrown: unknown): string {
  try {
    const message = isObject(thrown) && !identityOf(thrown) ? (thrown as Bag).message : thrown;
    if (typeof message === 'string') return message;
  } catch {
    // As above.
  }
  return print(thrown);
}

export function withoutColours(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\u001b\[[\d;]*m/g, '');
}

/** Keeps each line of a text from being read as a stack frame, as runners read any that looks like one. */
export function escapeFrames(text: string): string {
  return text.replace(/^([^\S\n]*)(?=at\s)/gm, '$1| ');
}

/** Indented lines for the first few items, each worded only if it is shown. */
export function printList<T>(
  items: readonly T[],
  line: (item: T, index: number) => string,
): string {
  const lines = items.slice(0, LONGEST_LIST).map(line);
  if (items.length > lines.length) lines.push(`… and ${items.length - lines.length} more`);
  return indent(lines.join('\n'));
}

export function indent(text: string, by = '  '): string {
  return text.replace(/^(?=.)/gm, by);
}

export function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A key as it would be written in an argument. */
export function quoteKey(key: PropertyKey): string {
  return typeof key === 'string' ? `'${key}'` : String(key);
}
