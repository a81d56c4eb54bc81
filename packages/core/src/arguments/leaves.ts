// A leaf is a value inside an argument list that a call must have exactly, such as a string or a field's
// number. Finding leaves runs no getter: what cannot be read safely is left to the real comparison. So is
// a proxy. In a browser, the only sign of one is a read that differs from its descriptor.
import { builtInOf, haveSameBytes, isBytes } from '../host/built-ins';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { className, findDescriptor, isObject, ownValue, type Bag } from '../platform/values';
import { originalOf } from './copy';
import { identityKey, isFakeObject, isRecord } from './equality';
import { matcherOf } from './matcher';

/** An argument's position, then keys. */
export type Path = readonly (string | number)[];

export interface Leaves {
  /**
   * The positions of the arguments that cannot change: primitives, and objects that equal only themselves.
   * That of an `arg.same` is inverted, as in `~0`.
   */
  readonly positions: number[];
  readonly values: unknown[];
  /** The paths of the leaves in objects, which a test may change at any time. */
  readonly paths: Path[];
  /** The expected arguments, with each `arg.like` and the like replaced by its sample. */
  readonly roots: unknown[];
  /** Whether a path goes through a matcher, which may accept a primitive that has the fields. */
  isLoose: boolean;
  /** Whether a comparison runs a predicate. No leaf after it is used, so it is never skipped. */
  runsUserCode: boolean;
}

/** Stands for a value that could equal anything. */
export const UNKNOWN = Symbol('unknown');
const MOST_LEAVES = 32;
const DEEPEST = 6;
const { is } = Object;
// eslint-disable-next-line @typescript-eslint/unbound-method -- it has no `this`, and Jest's globals are slow to read
const { isView } = ArrayBuffer;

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

/** Whether it is `arg.where`, or an asymmetric matcher that is not one of the runner's simple ones. */
function isPredicate(value: object): boolean {
  if (identityOf(value)) return matcherOf(value)?.isPredicate === true;
  if (kinds.isProxy(value) || !findDescriptor(value, 'asymmetricMatch')) return false;
  return !/^(Any|Anything|CloseTo|String(Containing|Matching))$/.test(className(value));
}

/** The leaf that a whole value is, `UNKNOWN` if it could equal other values, or the object that holds leaves. */
function leafOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (isUnique(value)) return identityKey(value);
  if (isOpaque(value)) return UNKNOWN;
  if (kinds.isDate(value)) return Date.prototype.getTime.call(value);
  return hasFields(value) || isBytes(value) ? value : UNKNOWN;
}

/** The leaf that a call has at one of `Leaves.positions`. */
export function leafOfArgument(args: readonly unknown[], position: number): unknown {
  return position < 0 ? originalOf(args[~position]) : leafOf(args[position]);
}

const isUrl = (value: object): boolean => builtInOf(value)?.type === 'URL';

/** @param path Undefined below a matcher inside an object, where only predicates are looked for. */
function collect(leaves: Leaves, value: unknown, path: Path | undefined, depth: number): void {
  // A field that is `undefined` equals one that is missing.
  if (value === undefined) return;
  if (!isObject(value) || isUnique(value) || kinds.isDate(value) || isBytes(value))
    return void (path && leaves.paths.push(path));
  const sample = sampleOf(value);
  const object = sample ?? value;
  leaves.runsUserCode ||= isPredicate(object);
  if (depth >= DEEPEST || isOpaque(object)) return;
  if (isUrl(value)) return void (path && leaves.paths.push([...path, 'href']));
  if (!hasFields(object)) return;
  const parent = sample && depth > 1 ? undefined : path;
  // The runners skip an array's named fields, or compare them, depending on their version.
  let count = 0;
  for (const key of Array.isArray(object) ? object.keys() : Object.keys(object)) {
    if (++count > MOST_LEAVES || leaves.paths.length >= MOST_LEAVES) return;
    const field = ownValue(object, String(key));
    if (field === undefined || !is((object as Bag)[key], field)) continue;
    collect(leaves, field, parent && [...parent, key], depth + 1);
  }
}

/** @param named The values that are expected by name, whose places are not indexed. */
export function leavesOf(expected: readonly unknown[], named?: readonly unknown[]): Leaves {
  const leaves: Leaves = {
    positions: [],
    values: [],
    paths: [],
    roots: [],
    isLoose: false,
    runsUserCode: false,
  };
  for (let at = 0; at < expected.length; at++) {
    const value = expected[at];
    if (value === undefined) continue;
    if (!isObject(value) || isUnique(value)) {
      leaves.positions.push(at);
      leaves.values.push(identityKey(value));
      continue;
    }
    const same = matcherOf(value)?.same;
    if (same) {
      leaves.positions.push(~at);
      leaves.values.push(originalOf(same.reference));
      continue;
    }
    const count = leaves.paths.length;
    leaves.roots[at] = sampleOf(value) ?? value;
    leaves.isLoose ||= leaves.roots[at] !== value;
    collect(leaves, value, [at], 1);
    if (!leaves.runsUserCode) continue;
    leaves.paths.length = count;
    break;
  }
  if (named) collect(leaves, named, undefined, 1);
  return leaves;
}

export const NO_LEAVES = leavesOf([]);

/** The leaf that a call has at a path. */
export function leafAt(args: readonly unknown[], path: Path, isLoose: boolean): unknown {
  let value = args[path[0] as number];
  for (let depth = 1; depth < path.length; depth++) {
    if (!isObject(value)) return isLoose ? UNKNOWN : undefined;
    if (isOpaque(value)) return UNKNOWN;
    const key = path[depth] as string;
    if (key === 'href' && depth === path.length - 1 && isUrl(value)) return (value as URL).href;
    const field = Object.getOwnPropertyDescriptor(value, key);
    if (field ? !('value' in field) : key in value) return UNKNOWN;
    if (!is((value as Bag)[key], field?.value)) return UNKNOWN;
    value = field?.value;
  }
  return leafOf(value);
}

function mayEqualLeaf(value: unknown, leaf: unknown): boolean {
  const expected = leafOf(value);
  // The test may have put an object with fields where there was a leaf.
  const isOpen = isObject(value) && expected === value && !isUnique(value);
  return (
    isOpen ||
    expected === UNKNOWN ||
    expected === undefined ||
    expected === leaf ||
    is(expected, leaf)
  );
}

/**
 * The rows whose expected arguments, as they are now, may have this leaf at a path. This looks at every rule
 * on objects at every call, so the loop is kept short.
 */
export function rowsWith(
  rows: readonly (readonly unknown[])[],
  path: Path,
  leaf: unknown,
): number[] {
  const found: number[] = [];
  const [position, key] = path as [number, string | undefined];
  const bytes = isBytes(leaf) ? leaf : undefined;
  for (let row = 0; row < rows.length; row++) {
    let value = (rows[row] as unknown[])[position];
    if (key !== undefined) value = (value as Bag)[key];
    for (let depth = 2; depth < path.length; depth++)
      value = (value as Bag | null | undefined)?.[path[depth] as string];
    if (typeof value === 'number' || typeof value === 'string') {
      if (value === leaf || value !== value) found.push(row);
    } else if (bytes && isView(value)) {
      if (haveSameBytes(value as Uint8Array, bytes)) found.push(row);
    } else if (mayEqualLeaf(value, leaf)) found.push(row);
  }
  return found;
}
