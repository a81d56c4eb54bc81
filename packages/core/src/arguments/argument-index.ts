import { leafAt, leafOfArgument, rowsWith, UNKNOWN, type Leaves, type Path } from './leaves';

/** The lists that have their leaves in the same places. */
interface Shape<B> {
  readonly positions: readonly number[];
  /** In the order in which they are tried. */
  readonly paths: Path[];
  readonly isLoose: boolean;
  /** The lists by the leaves that cannot change. */
  readonly groups: Map<unknown, Group<B>>;
}

/** If a shape has no paths, a group has one bucket. Otherwise it has one for each list. */
interface Group<B> {
  readonly buckets: B[];
  /** The expected arguments of each bucket, in a shape with paths. */
  readonly roots: (readonly unknown[])[];
}

const NONE: readonly never[] = [];

const pick = <T>(items: readonly T[], rows: number[]): T[] => rows.map((row) => items[row] as T);

/**
 * Sorts argument lists into buckets, so that a call is compared only with those that it could match.
 * Values that cannot change are looked up. The leaves of objects are read again at each call.
 */
export class ArgumentIndex<B> {
  private readonly shapes: Shape<B>[] = [];
  private readonly byName = new Map<string, Shape<B>>();
  private numbers: Map<unknown, number> | undefined;

  constructor(private readonly makeBucket: () => B) {}

  bucketFor({ positions, values, paths, roots, isLoose }: Leaves): B {
    const name = paths.length > 0 ? JSON.stringify([positions, paths, isLoose]) : positions.join();
    let shape = this.byName.get(name);
    if (shape === undefined) {
      this.byName.set(name, (shape = { positions, paths: [...paths], isLoose, groups: new Map() }));
      this.shapes.push(shape);
    }
    if (values.length > 1) {
      const numbers = (this.numbers ??= new Map<unknown, number>());
      for (const value of values) if (!numbers.has(value)) numbers.set(value, numbers.size);
    }

    const key = this.keyOf(values);
    const group = shape.groups.get(key);
    if (group && paths.length === 0) return group.buckets[0] as B;
    const bucket = this.makeBucket();
    group?.buckets.push(bucket);
    group?.roots.push(roots);
    if (!group) shape.groups.set(key, { buckets: [bucket], roots: [roots] });
    return bucket;
  }

  /** The buckets that could hold a match. With `isNarrow` false, all of them. */
  candidates(args: readonly unknown[], isNarrow: boolean): readonly B[] {
    let found: readonly B[] = NONE;
    for (let at = 0; at < this.shapes.length; at++) {
      const shape = this.shapes[at] as Shape<B>;
      const key = isNarrow ? this.keyIn(args, shape.positions) : UNKNOWN;
      const more =
        key === UNKNOWN
          ? [...shape.groups.values()].flatMap(({ buckets }) => buckets)
          : narrow(shape.groups.get(key), shape, args);
      if (more.length > 0) found = found === NONE ? more : found.concat(more);
    }
    return found;
  }

  private keyIn(args: readonly unknown[], positions: readonly number[]): unknown {
    if (positions.length === 1) return leafOfArgument(args, positions[0] as number);
    const values = positions.map((at) => leafOfArgument(args, at));
    return values.includes(UNKNOWN) ? UNKNOWN : this.keyOf(values);
  }

  /** Two lists whose keys collide share a group, which does no harm. */
  private keyOf(values: readonly unknown[]): unknown {
    if (values.length === 1) return values[0];
    let hash = 0;
    for (const value of values)
      hash = (Math.imul(hash, 40_503) + (this.numbers?.get(value) ?? -1)) | 0;
    return hash;
  }
}

/** The buckets of a group whose expected objects have the call's leaves at this moment. */
function narrow<B>(
  group: Group<B> | undefined,
  { paths, isLoose }: Shape<B>,
  args: readonly unknown[],
): readonly B[] {
  if (group === undefined) return NONE;
  let { buckets, roots } = group;
  for (let at = 0; at < paths.length && buckets.length > 0; at++) {
    const path = paths[at] as Path;
    const leaf = leafAt(args, path, isLoose);
    if (leaf === UNKNOWN) continue;
    const rows = rowsWith(roots, path, leaf);
    if (rows.length === roots.length) continue;
    // Next time, start with the path that ruled out most rows.
    if (at > 0 && rows.length * 4 < roots.length) paths.unshift(...paths.splice(at, 1));
    [buckets, roots] = [pick(buckets, rows), pick(roots, rows)];
  }
  return buckets;
}
