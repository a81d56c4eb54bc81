import { areUnchanged, leafAt, leavesOf, UNKNOWN, type Path } from './leaves';

/** The lists that have their leaves in the same places. */
interface Shape<B> {
  readonly paths: readonly Path[];
  readonly isLoose: boolean;
  readonly buckets: Map<unknown, B>;
}

// Up to this many fields of expected objects are looked at again before every call.
const FEW_READS = 3 * 1000;

/**
 * Sorts argument lists into buckets by their leaves, so that a call need only be compared with those
 * that it could match. It only narrows: lists in a bucket may still differ from the call.
 */
export class ArgumentIndex<B> {
  private readonly shapes = new Map<string, Shape<B>>();
  private readonly numbers = new Map<unknown, number>();
  private readonly reads: unknown[] = [];

  constructor(private readonly makeBucket: () => B) {}

  /** The bucket for a list, and whether that depends on objects that a test could change. */
  bucketFor(expected: readonly unknown[]): [bucket: B, isChangeable: boolean] {
    const { paths, values, isLoose, reads } = leavesOf(expected);
    const name = JSON.stringify([isLoose, paths]);
    const shape = this.shapes.get(name) ?? { paths, isLoose, buckets: new Map<unknown, B>() };
    this.shapes.set(name, shape);
    for (const read of reads) this.reads.push(read);
    if (values.length > 1)
      for (const value of values)
        if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size);

    const key = this.keyOf(values);
    const bucket = shape.buckets.get(key) ?? this.makeBucket();
    shape.buckets.set(key, bucket);
    return [bucket, reads.length > 0];
  }

  /** The buckets that could hold a match. With `isNarrow` false, all of them. */
  candidates(args: readonly unknown[], isNarrow: boolean): B[] {
    const found: B[] = [];
    for (const shape of this.shapes.values()) {
      const key = isNarrow ? this.keyIn(args, shape) : UNKNOWN;
      if (key === UNKNOWN) for (const bucket of shape.buckets.values()) found.push(bucket);
      else {
        const bucket = shape.buckets.get(key);
        if (bucket !== undefined) found.push(bucket);
      }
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
