// Narrows the difference between a call and an argument list down to the values that differ.
import type { ArgumentList, Pair } from '../arguments/argument-list';
import { withCaptures } from '../arguments/capture';
import { equals, hasSubset, isAsymmetric, isRecord } from '../arguments/equality';
import { sampleOf } from '../arguments/leaves';
import { matcherOf } from '../arguments/matcher';
import { ownDisplayOf } from '../failures/display';
import { plural, printKey } from '../failures/print';
import { builtInOf } from '../host/built-ins';
import { identityOf } from '../host/identity';
import type { Message } from '../ledger/wording';
import { kinds } from '../platform';
import {
  enumerableKeys,
  isObject,
  isPlainObject,
  ownValue,
  type Bag,
  type Key,
} from '../platform/values';
import { commonStart, compareInText, describePair, otherClass } from './pairs';

const MOST_DIFFERENCES = 5;
const DEEPEST = 12;
const MOST_KEYS = 5000;
const MOST_COMPARED = 1000;

/** How a call's arguments differ from a list. */
export interface Difference {
  /** Smaller is closer: the arguments that differ, then the fields, then how early the text does. */
  readonly distance: number;
  /** Whether its lines say all that matters, with no need to see the whole values. */
  readonly isNarrow: boolean;
  lines(): string[];
  comparison(): Message['comparison'];
}

interface Part extends Pair {
  /** Whether the actual value may have further fields, as inside `arg.like`. */
  readonly isSubset?: boolean;
}

function differs({ actual, expected, isSubset }: Part): boolean {
  try {
    const isSome = isSubset && isObject(expected) && !isAsymmetric(expected);
    return !(isSome ? hasSubset(actual, expected) : equals(actual, expected));
  } catch {
    return true;
  }
}

/** Accepts the keys that neither object's `toJSON` or custom inspect hides or changes. */
function shownFields(...objects: object[]): (key: Key) => boolean {
  const displays = objects.map((object) => (builtInOf(object) ? undefined : ownDisplayOf(object)));
  return (key) =>
    displays.every(
      (display, at) =>
        !display ||
        (isObject(display.shown) &&
          Object.hasOwn(display.shown, key) &&
          Object.is(ownValue(display.shown, key), ownValue(objects[at] as object, key))),
    );
}

/** The parts of two values, if both are of one kind that has parts. */
function partsOf(pair: Part): Part[] {
  // Reading a double could be a call. What a drop-in was given is safe to read.
  const actual = identityOf(pair.actual)?.holder ?? pair.actual;
  if (!isObject(pair.expected) || !isObject(actual) || identityOf(actual)) return [];
  const type = matcherOf(pair.expected)?.type;
  if (type && !(actual instanceof type)) return [];
  const sample = sampleOf(pair.expected);
  const expected = sample ?? pair.expected;
  if (identityOf(expected) || isAsymmetric(expected)) return [];
  if (!sample && !pair.isSubset && identityOf(pair.actual)?.kind === 'double') return [];

  const isSubset = sample ? matcherOf(pair.expected) !== undefined : pair.isSubset === true;
  const part = (key: string | symbol): Part => ({
    place: pair.place + printKey(key),
    expected: (expected as Bag)[key],
    actual: (actual as Bag)[key],
    isSubset,
  });
  const keysOf = (object: object): (string | symbol)[] =>
    enumerableKeys(object).slice(0, MOST_KEYS);
  const [wanted, got] = [builtInOf(expected), builtInOf(actual)];
  if (wanted) {
    const isNarrow = wanted.type === got?.type && wanted.type !== 'RegExp';
    return isNarrow
      ? partsOf({ place: pair.place, expected: wanted.content, actual: got.content })
      : [];
  }
  const isShown = shownFields(expected, actual);
  if ((sample || isSubset) && isPlainObject(expected))
    return keysOf(expected).filter(isShown).map(part);
  if (isRecord(expected) && isRecord(actual))
    return [...new Set([...keysOf(expected), ...keysOf(actual)])].filter(isShown).map(part);

  const isList = (value: unknown): value is ArrayLike<unknown> =>
    Array.isArray(value) || kinds.isTypedArray(value);
  if (!isList(expected) || !isList(actual)) return [];
  const parts = [part('length')];
  const length = Math.min(expected.length, actual.length);
  for (let index = 0; index < length && parts.length <= MOST_DIFFERENCES; index++) {
    if (expected[index] === actual[index]) continue;
    if (differs({ place: '', expected: expected[index], actual: actual[index], isSubset }))
      parts.push(part(String(index)));
  }
  return parts;
}

/** Narrows a difference down to the innermost values that differ. */
function narrow(pair: Part, found: Part[], ancestors: unknown[]): void {
  const before = found.length;
  try {
    const parts = ancestors.length < DEEPEST ? partsOf(pair) : [];
    const inside = [...ancestors, pair.expected];
    // Another class is more likely the mistake than any of the fields that follow from it.
    if (parts.length > 0 && !pair.isSubset && otherClass(pair)) found.push(pair);
    for (const part of parts) {
      if (found.length > MOST_DIFFERENCES) break;
      if (!inside.includes(part.expected) && differs(part)) narrow(part, found, inside);
    }
  } catch {
    // A getter threw. The pair as a whole is still worth showing.
  }
  if (found.length === before) found.push(pair);
}

function isRefused(list: ArgumentList, { actual, expected }: Pair): boolean {
  try {
    return !list.accepts(actual, expected);
  } catch {
    return true;
  }
}

/** Whether a list matches, with no side effects: no captor keeps anything, and nothing is thrown. */
export function wouldMatch(list: ArgumentList | undefined, args: readonly unknown[]): boolean {
  if (list === undefined) return true;
  if (list.fitsEarlierSteps?.(args, wouldMatch) === false) return false;
  try {
    return withCaptures(
      () => list.fitsCount(args.length) && !list.pairs(args).some((pair) => isRefused(list, pair)),
    )[0];
  } catch {
    return false;
  }
}

export function differenceOf(list: ArgumentList | undefined, args: readonly unknown[]): Difference {
  const found: Pair[] = [];
  const [differing] = withCaptures(() => {
    const pairs = list?.pairs(args).filter((pair) => isRefused(list, pair)) ?? [];
    for (const pair of pairs) narrow(pair, found, []);
    return pairs;
  });
  const shown = found.slice(0, MOST_DIFFERENCES);
  const wanted = list?.values.length ?? 0;
  const surplus = !list || list.fitsCount(args.length) ? 0 : args.length - wanted;
  const count = `${list?.isOpen ? 'at least ' : ''}${plural(wanted, 'argument')}`;
  const sharedText = commonStart(found[0]?.expected, found[0]?.actual);

  return {
    distance: (differing.length + Math.abs(surplus)) * 100 + found.length + 1 / (sharedText + 2),
    isNarrow: found.every((pair) => !differing.includes(pair) || !isObject(pair.actual)),
    lines() {
      const lines = shown.map(describePair);
      if (found.length > shown.length) lines.push('… and more');
      const hint = surplus > 0 ? ' (arg.rest() allows further ones)' : '';
      if (surplus !== 0) lines.push(`expected ${count}, received ${args.length}${hint}`);
      return lines;
    },
    comparison() {
      const sides = shown.map(compareInText);
      if (surplus !== 0) sides.push([count, plural(args.length, 'argument')]);
      const side = (which: 0 | 1): string => sides.map((both) => both[which]).join('\n');
      return sides.length === 0 ? undefined : { expected: side(0), actual: side(1) };
    },
  };
}

/** The first items only, because comparing takes time. */
export function limited<T>(items: readonly T[], most = MOST_COMPARED): readonly T[] {
  return items.slice(0, most);
}

/** The item whose difference is the smallest; the first of equals. */
export function closest<T>(
  items: readonly T[],
  measure: (item: T) => Difference,
): [T, Difference] | undefined {
  let best: [T, Difference] | undefined;
  for (const item of limited(items)) {
    const difference = measure(item);
    if (!best || difference.distance < best[1].distance) best = [item, difference];
  }
  return best;
}
