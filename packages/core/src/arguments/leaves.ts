// The values inside an argument list that a call must bring exactly, and how to find them in a call.
// Reading runs no getter: what cannot be read safely is left to the real comparison. So is a proxy,
// which in a browser shows itself only by a read that differs from the field's descriptor.
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { findDescriptor, isObject, ownValue, type Bag } from '../platform/values';
import { identityKey, isFakeObject, isRecord } from './equality';
import { matcherOf } from './matcher';

/** An argument's position, then keys. */
export type Path = readonly (string | number)[];

export interface Leaves {
  readonly paths: Path[];
  readonly values: unknown[];
  /** Whether some path leads through a matcher, which may accept a primitive for its fields. */
  isLoose: boolean;
  /** Each field that was read, as its object, its key and its value, since a test may change it. */
  readonly reads: unknown[];
}

/** Stands for a value that could equal anything. */
export const UNKNOWN = Symbol('unknown');
/** The key, among `reads`, of a Date's time. */
const TIME = null;
const MOST_LEAVES = 32;
const DEEPEST = 6;
const { is } = Object;

const timeOf = (date: unknown): number => Date.prototype.getTime.call(date);

function isOpaque(value: object): boolean {
  return (
    identityOf(value) !== undefined ||
    kinds.isProxy(value) ||
    findDescriptor(value, 'asymmetricMatch') !== undefined
  );
}

/** The runners compare an array or a record by its fields, and a DOM node in its own way. */
function hasFields(value: object): boolean {
  return Array.isArray(value) || (isRecord(value) && !('nodeType' in value));
}

/** Whether it equals only itself. */
function isUnique(value: object): boolean {
  const identity = identityOf(value);
  if (identity) return identity.kind === 'function' || isFakeObject(identity);
  return typeof value === 'function' && !isOpaque(value);
}

/** The fields that `arg.like` or `expect.objectContaining` asks for. */
export function sampleOf(value: object): object | undefined {
  if (identityOf(value)) return matcherOf(value)?.some;
  if (kinds.isProxy(value) || ownValue(value, 'inverse') !== false) return undefined;
  const sample = ownValue(value, 'sample');
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the runners' matchers give their kind
  return isObject(sample) && String(value) === 'ObjectContaining' ? sample : undefined;
}

function collect(leaves: Leaves, value: unknown, path: Path): void {
  // A field that is `undefined` equals one that is missing.
  if (value === undefined) return;
  const isDate = isObject(value) && kinds.isDate(value);
  if (isDate) leaves.reads.push(value, TIME, timeOf(value));
  if (isDate || !isObject(value) || isUnique(value)) {
    leaves.paths.push(path);
    leaves.values.push(isDate ? timeOf(value) : identityKey(value));
    return;
  }
  const sample = sampleOf(value);
  const object = sample ?? value;
  if (path.length >= DEEPEST || isOpaque(object) || !hasFields(object)) return;
  leaves.isLoose ||= sample !== undefined;
  // The runners skip an array's named fields, or compare them, by their version.
  for (const key of Array.isArray(object) ? object.keys() : Object.keys(object)) {
    if (leaves.paths.length >= MOST_LEAVES) return;
    const field = ownValue(object, String(key));
    if (field === undefined || !is((object as Bag)[key], field)) continue;
    leaves.reads.push(object, key, field);
    collect(leaves, field, [...path, key]);
  }
}

export function leavesOf(expected: readonly unknown[]): Leaves {
  const leaves: Leaves = { paths: [], values: [], isLoose: false, reads: [] };
  for (let at = 0; at < expected.length; at++) collect(leaves, expected[at], [at]);
  return leaves;
}

export function areUnchanged(reads: readonly unknown[]): boolean {
  for (let at = 0; at < reads.length; at += 3) {
    const key = reads[at + 1] as string | typeof TIME;
    const now = key === TIME ? timeOf(reads[at]) : (reads[at] as Bag)[key];
    if (now !== reads[at + 2] && !Object.is(now, reads[at + 2])) return false;
  }
  return true;
}

/** What a call has at a path, in the form that `leavesOf` gives. */
export function leafAt(args: readonly unknown[], path: Path, isLoose: boolean): unknown {
  let value = args[path[0] as number];
  for (let depth = 1; depth < path.length; depth++) {
    if (!isObject(value)) return isLoose ? UNKNOWN : undefined;
    if (isOpaque(value)) return UNKNOWN;
    const key = path[depth] as string;
    const field = Object.getOwnPropertyDescriptor(value, key);
    if (field ? !('value' in field) : key in value) return UNKNOWN;
    if (!is((value as Bag)[key], field?.value)) return UNKNOWN;
    value = field?.value;
  }
  if (!isObject(value)) return value;
  if (isUnique(value)) return identityKey(value);
  if (isOpaque(value)) return UNKNOWN;
  if (kinds.isDate(value)) return timeOf(value);
  return hasFields(value) ? value : UNKNOWN;
}
