import { types } from 'node:util';
import { indent, plural, print, printKey } from '../failures/print';
import { cut } from '../failures/sketch';
import { runner } from '../host/host';
import { identityOf } from '../host/identity';
import { enumerableKeys, type Bag } from '../platform/values';
import type { ArgumentList, Pair } from './argument-list';
import { withSightings } from './capture';
import { equals, isAsymmetric, isRecord } from './equality';

const MOST_DIFFERENCES = 5;
const DEEPEST = 12;
const SHORT_TEXT = 100;
const LONGEST_DIFF = 16;

/** How a call's arguments differ from a list. */
export interface Difference {
  readonly lines: readonly string[];
  /** Smaller is closer: the arguments that differ, then the fields, then how early the text does. */
  readonly distance: number;
}

function differs({ actual, expected }: Pair): boolean {
  try {
    return !equals(actual, expected);
  } catch {
    return true;
  }
}

/** The parts of two values, if both are of one kind that has parts. */
function partsOf({ place, expected, actual }: Pair): Pair[] {
  if (identityOf(expected) || identityOf(actual) || isAsymmetric(expected)) return [];
  const part = (key: string | symbol): Pair => ({
    place: place + printKey(key),
    expected: (expected as Bag)[key],
    actual: (actual as Bag)[key],
  });
  if (isRecord(expected) && isRecord(actual)) {
    return [...new Set([...enumerableKeys(expected), ...enumerableKeys(actual)])].map(part);
  }
  const isList = (value: unknown): value is ArrayLike<unknown> =>
    Array.isArray(value) || types.isTypedArray(value);
  if (!isList(expected) || !isList(actual)) return [];
  const parts = [part('length')];
  for (let index = 0; index < Math.min(expected.length, actual.length); index++) {
    if (parts.length > MOST_DIFFERENCES) break;
    if (differs({ place, expected: expected[index], actual: actual[index] }))
      parts.push(part(String(index)));
  }
  return parts;
}

/** Narrows a difference down to the innermost values that differ. */
function narrow(pair: Pair, found: Pair[], ancestors: unknown[]): void {
  const before = found.length;
  try {
    const parts = ancestors.length < DEEPEST ? partsOf(pair) : [];
    const inside = [...ancestors, pair.expected];
    for (const part of parts) {
      if (found.length > MOST_DIFFERENCES) break;
      if (!inside.includes(part.expected) && differs(part)) narrow(part, found, inside);
    }
  } catch {
    // A getter threw. The pair as a whole is still worth showing.
  }
  if (found.length === before) found.push(pair);
}

function commonStart(a: unknown, b: unknown): number {
  if (typeof a !== 'string' || typeof b !== 'string') return 0;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

function wordTexts(place: string, expected: string, actual: string): string {
  const at = commonStart(expected, actual);
  if (runner.host && expected.includes('\n') && actual.includes('\n')) {
    const from = Math.max(0, at - 200, expected.lastIndexOf('\n', Math.max(0, at - 80)) + 1);
    const excerpt = (text: string): string => text.slice(from, at + 400);
    const lines = runner.host.diff(excerpt(expected), excerpt(actual)).split('\n').filter(Boolean);
    // The bar keeps a line that looks like a stack frame from being read as one.
    const shown = lines.slice(0, LONGEST_DIFF).map((line) => `| ${cut(line, SHORT_TEXT * 2)}`);
    return `${place} differs at character ${at + 1}:\n${indent(shown.join('\n'))}`;
  }
  const from = Math.max(0, at - 20);
  const excerpt = (text: string): string =>
    print(`${from > 0 ? '…' : ''}${text.slice(from, at + 40)}${text.length > at + 40 ? '…' : ''}`);
  return `${place}, at character ${at + 1}: expected ${excerpt(expected)}, received ${excerpt(actual)}`;
}

function word({ place, expected, actual }: Pair): string {
  if (typeof expected === 'string' && typeof actual === 'string') {
    if (Math.max(expected.length, actual.length) > SHORT_TEXT)
      return wordTexts(place, expected, actual);
  }
  const [wanted, got] = [print(expected), print(actual)];
  return wanted === got
    ? `${place}: expected ${wanted}, received another value that prints the same`
    : `${place}: expected ${wanted}, received ${got}`;
}

export function differenceOf(list: ArgumentList, args: readonly unknown[]): Difference {
  const found: Pair[] = [];
  // Captors must not take this second look for a call.
  const [differing] = withSightings(() => {
    const pairs = list.pairs(args).filter(differs);
    for (const pair of pairs) narrow(pair, found, []);
    return pairs;
  });

  const lines = found.slice(0, MOST_DIFFERENCES).map(word);
  if (found.length > MOST_DIFFERENCES) lines.push('… and more');
  let wrongArguments = differing.length;
  if (!list.fitsCount(args.length)) {
    const count = `${list.isOpen ? 'at least ' : ''}${plural(list.values.length, 'argument')}`;
    const hint = args.length > list.values.length ? ' (arg.rest() allows further ones)' : '';
    lines.push(`expected ${count}, received ${args.length}${hint}`);
    wrongArguments += Math.abs(args.length - list.values.length);
  }
  const sharedText = commonStart(found[0]?.expected, found[0]?.actual);
  return { lines, distance: wrongArguments * 100 + found.length + 1 / (sharedText + 2) };
}

/** The item whose difference is the smallest; the first of equals. */
export function closest<T>(
  items: readonly T[],
  measure: (item: T) => Difference,
): [T, Difference] | undefined {
  let best: [T, Difference] | undefined;
  for (const item of items) {
    const difference = measure(item);
    if (!best || difference.distance < best[1].distance) best = [item, difference];
  }
  return best;
}
