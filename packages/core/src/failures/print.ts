import { inspect, types } from 'node:util';
import { runner } from '../host/host';
import type { Key } from '../platform/values';
import { cut, sketch, type Limits } from './sketch';

const LIMITS: Limits = { depth: 4, width: 8, text: 120, size: 40 };
const LONGEST_VALUE = 400;
const LONGEST_LIST = 8;

/** One short line for any value, in the runner's notation. Never throws. */
export function print(value: unknown): string {
  const safe = sketch(value, LIMITS);
  let text: string;
  try {
    text =
      runner.host?.print(safe) ??
      inspect(safe, { depth: null, breakLength: Infinity, compact: true });
  } catch {
    text = '[unprintable]';
  }
  const line = text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE)}…` : line;
}

export function printArguments(args: readonly unknown[]): string {
  const shown = args.slice(0, LONGEST_LIST).map(print);
  if (args.length > shown.length) shown.push(`… ${args.length - shown.length} more`);
  return shown.join(', ');
}

/** `.name`, `["two words"]` or `[Symbol(id)]`. */
export function printKey(key: Key): string {
  if (typeof key === 'symbol') return `[${key.toString()}]`;
  if (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)) return `.${cut(key, LIMITS.text)}`;
  return /^\d+$/.test(key) ? `[${key}]` : `[${print(key)}]`;
}

export function printThrown(thrown: unknown): string {
  return types.isNativeError(thrown)
    ? cut(`${thrown.name}: ${thrown.message}`, 2000)
    : print(thrown);
}

export function messageOf(thrown: unknown): string {
  return types.isNativeError(thrown) ? thrown.message : printThrown(thrown);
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
