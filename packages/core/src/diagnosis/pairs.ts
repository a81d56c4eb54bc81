// The text for one value that is not as expected.
import type { Pair } from '../arguments/argument-list';
import { equals, isAsymmetric } from '../arguments/equality';
import { matcherOf } from '../arguments/matcher';
import { indent, print } from '../failures/print';
import { cut } from '../failures/safe-copy';
import { builtInOf } from '../host/built-ins';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { runner } from '../platform/state';
import { className, isObject, isPlainObject, ownValue } from '../platform/values';

const SHORT_TEXT = 100;
const LONGEST_DIFF = 16;
const STRIDE = 4096;

export function commonStart(a: unknown, b: unknown): number {
  if (typeof a !== 'string' || typeof b !== 'string') return 0;
  let at = 0;
  while (at + STRIDE < a.length && a.slice(at, at + STRIDE) === b.slice(at, at + STRIDE))
    at += STRIDE;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function hasLines({ expected, actual }: Pair): boolean {
  if (typeof expected !== 'string' || typeof actual !== 'string') return false;
  return expected.includes('\n') || actual.includes('\n');
}

/** The lines of both texts around their first difference. */
function passages(expected: string, actual: string): [string, string] {
  const at = commonStart(expected, actual);
  const from = at < 200 ? 0 : Math.max(at - 200, expected.lastIndexOf('\n', at - 80) + 1);
  return [expected.slice(from, at + 400), actual.slice(from, at + 400)];
}

/** The characters of both texts around their first difference. */
function excerpts(expected: string, actual: string): [string, string] {
  const at = commonStart(expected, actual);
  const from = Math.max(0, at - 20);
  const excerpt = (text: string): string =>
    print(`${from > 0 ? '…' : ''}${text.slice(from, at + 40)}${text.length > at + 40 ? '…' : ''}`);
  return [excerpt(expected), excerpt(actual)];
}

/** With no runner to draw a diff, the first line that differs. */
function firstLines(expected: string, actual: string): string {
  const from = expected.lastIndexOf('\n', commonStart(expected, actual) - 1) + 1;
  const line = (text: string): string => text.slice(from).split('\n', 1).join('');
  return `- ${line(expected)}\n+ ${line(actual)}`;
}

function describeLines(place: string, expected: string, actual: string): string {
  const diff = (runner.host?.diff ?? firstLines)(...passages(expected, actual));
  // The bar keeps a line that looks like a stack frame from being read as one.
  const shown = diff
    .split('\n')
    .filter(Boolean)
    .slice(0, LONGEST_DIFF)
    .map((line) => `| ${cut(line, SHORT_TEXT * 2)}`);
  return `${place} differs at character ${commonStart(expected, actual) + 1}:\n${indent(shown.join('\n'))}`;
}

function isLongText({ expected, actual }: Pair): boolean {
  if (typeof expected !== 'string' || typeof actual !== 'string') return false;
  return Math.max(expected.length, actual.length) > SHORT_TEXT;
}

function classOf(value: unknown): string | undefined {
  try {
    const isInstance = typeof value === 'object' && value !== null && !isPlainObject(value);
    return isInstance && !identityOf(value) && !Array.isArray(value) ? className(value) : undefined;
  } catch {
    return undefined;
  }
}

/** The classes of a pair, if an instance of one was expected and one of another came. */
export function otherClass({ expected, actual }: Pair): [string, string] | undefined {
  try {
    const type = isAsymmetric(expected)
      ? (matcherOf(expected)?.type ?? ownValue(expected, 'sample'))
      : undefined;
    if (typeof type === 'function' && actual instanceof type) return undefined;
    const wanted = isAsymmetric(expected)
      ? typeof type === 'function' && type.name
      : classOf(expected);
    const got = classOf(actual);
    return wanted && got && wanted !== got ? [wanted, got] : undefined;
  } catch {
    return undefined;
  }
}

function isEqualButOther({ expected, actual }: Pair): boolean {
  const same = matcherOf(expected)?.same;
  try {
    return same !== undefined && isObject(actual) && equals(actual, same.reference);
  } catch {
    return false;
  }
}

/** What was expected and what came, each on a line. */
function sidesOf(pair: Pair): [string, string] {
  const { expected, actual } = pair;
  if (isLongText(pair)) return excerpts(expected as string, actual as string);
  const classes = otherClass(pair);
  if (classes) return [`an instance of ${classes[0]}`, `an instance of ${classes[1]}`];
  const [wanted, got] = [print(expected), print(actual)];
  if (isEqualButOther(pair)) return [wanted, 'a value that is equal, but another object'];
  const type = classOf(actual);
  if (type && got.startsWith('{') && type !== classOf(expected)) return [wanted, `${type} ${got}`];
  return [wanted, wanted === got ? 'another value that prints the same' : got];
}

/** Whether it is a date that the code has just made, which no rule could have known. */
function isAboutNow(value: unknown): boolean {
  return kinds.isDate(value) && Math.abs(Date.now() - value.getTime()) < 60_000;
}

export function describePair(pair: Pair): string {
  const { place, expected, actual } = pair;
  if (hasLines(pair)) return describeLines(place, expected as string, actual as string);
  const [wanted, got] = sidesOf(pair);
  const at = isLongText(pair) ? `, at character ${commonStart(expected, actual) + 1}` : '';
  const hasBody =
    builtInOf(expected)?.hasBody === true || (builtInOf(expected) && builtInOf(actual)?.hasBody);
  const hint = hasBody
    ? ' (a body cannot be read in time, so one that has a body matches only itself: write arg.like({ … }) for its other fields)'
    : isEqualButOther(pair)
      ? ' (without arg.same, an equal one would do)'
      : isAboutNow(actual) && !isAsymmetric(expected)
        ? ' (for any time, write expect.any(Date))'
        : '';
  return `${place}${at}: expected ${wanted}, received ${got}${hint}`;
}

/** Two texts, of which a runner or an editor can draw the diff. */
export function compareInText(pair: Pair): [string, string] {
  const [gap, [wanted, got]] = hasLines(pair)
    ? ['\n', passages(pair.expected as string, pair.actual as string)]
    : [' ', sidesOf(pair)];
  return [`${pair.place}:${gap}${wanted}`, `${pair.place}:${gap}${got}`];
}
