import { areUnchanged, leafAt, leavesOf, UNKNOWN, type Path } from './leaves';

/** The lists that have their leaves in the same places. */
interface Shape<B> {
  readonly paths: readonly Path[];
  readonly isLoose: boolean;
  /** Each is in a list of its own, which is the whole answer where there is one shape. */
  readonly buckets: Map<unknown, readonly [B]>;
}

// Up to this many fields of expected objects are looked at again before every call.
const FEW_READS = 3 * 1000;
const NONE: readonly never[] = [];

function isSame(a: readonly Path[], b: readonly Path[]): boolean {
  const isSamePath = (path: Path, at: number): boolean =>
    path.length === b[at]?.length && path.every((key, depth) => key === b[at]?.[depth]);
  return a.length === b.length && a.every(isSamePath);
}

/**
 * Sorts argument lists into buckets by their leaves, so that a call need only be compared with those
 * that it could match. It only narrows: lists in a bucket may still differ from the call.
 */
export class ArgumentIndex<B> {
  private readonly shapes: Shape<B>[] = [];
  private readonly byName = new Map<string, Shape<B>>();
  private latest: Shape<B> | undefined;
  private readonly numbers = new Map<unknown, number>();
  private readonly reads: unknown[] = [];

  constructor(private readonly makeBucket: () => B) {}

  /** The bucket for a list, and whether that depends on objects that a test could change. */
  bucketFor(expected: readonly unknown[]): [bucket: B, isChangeable: boolean] {
    const { paths, values, isLoose, reads } = leavesOf(expected);
    const shape = this.shapeOf(paths, isLoose);
    for (const read of reads) this.reads.push(read);
    if (values.length > 1)
      for (const value of values)
        if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size);

    const key = this.keyOf(values);
    const buckets = shape.buckets.get(key) ?? [this.makeBucket()];
    shape.buckets.set(key, buckets);
    return [buckets[0], reads.length > 0];
  }

  /** The buckets that could hold a match. With `isNarrow` false, all of them. */
  candidates(args: readonly unknown[], isNarrow: boolean): readonly B[] {
    let found: readonly B[] = NONE;
    for (let at = 0; at < this.shapes.length; at++) {
      const shape = this.shapes[at] as Shape<B>;
      const key = isNarrow ? this.keyIn(args, shape) : UNKNOWN;
      const more = key === UNKNOWN ? [...shape.buckets.values()].flat() : shape.buckets.get(key);
      if (more !== undefined) found = found === NONE ? more : found.concat(more);
    }
    return found;
  }

  /** Whether it is cheap to ask `isStale`. */
  get isSmall(): boolean {
    return this.reads.length <= FEW_READS;
  }

  /** Whether an expected object has changed since it was sorted. */
  get isStale(): boolean {
    return !areUnchanged(this.reads);
  }

  private shapeOf(paths: readonly Path[], isLoose: boolean): Shape<B> {
    // The rows of a table are nearly always alike.
    const { latest } = this;
    if (latest?.isLoose === isLoose && isSame(latest.paths, paths)) return latest;
    const name = JSON.stringify([isLoose, paths]);
    let shape = this.byName.get(name);
    if (shape === undefined) {
      this.byName.set(name, (shape = { paths, isLoose, buckets: new Map() }));
      this.shapes.push(shape);
    }
    return (this.latest = shape);
  }

  private keyIn(args: readonly unknown[], { paths, isLoose }: Shape<B>): unknown {
    if (paths.length === 1) return leafAt(args, paths[0] as Path, isLoose);
    const values = paths.map((path) => leafAt(args, path, isLoose));
    return values.includes(UNKNOWN) ? UNKNOWN : this.keyOf(values);
  }

  /** Two lists whose keys collide share a bucket, which does no harm. */
  private keyOf(values: readonly unknown[]): unknown {
    if (values.length === 1) return values[0];
    let hash = 0;
    for (const value of values)
      hash = (Math.imul(hash, 40_503) + (this.numbers.get(value) ?? -1)) | 0;
    return hash;
  }
}
