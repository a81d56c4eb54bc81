import { ArgumentList, type Pair } from '../arguments/argument-list';
import { identityKey, isAsymmetric, isStrictlyEqual } from '../arguments/equality';
import { callUserCode } from '../platform/library-code';
import { runner } from '../platform/state';
import { isObject } from '../platform/values';

/** How a call matches a list: with the same objects, with equal ones, or with no object involved. */
export type Fit = 'identical' | 'deepEqual' | 'primitives';

function fitOf(actual: unknown, expected: unknown, triesEquality = true): Fit | undefined {
  if (!isObject(expected))
    return actual === expected || Object.is(actual, expected) ? 'primitives' : undefined;
  if (identityKey(actual) === identityKey(expected)) return 'identical';
  if (isAsymmetric(expected))
    return callUserCode(() => expected.asymmetricMatch(actual)) ? 'primitives' : undefined;
  if (!triesEquality || !isObject(actual) || isAsymmetric(actual)) return undefined;
  const isEqual =
    runner.host?.equalsStrictly(actual, expected) ?? isStrictlyEqual(actual, expected);
  return isEqual ? 'deepEqual' : undefined;
}

/** The arguments given to a drop-in's `calledWith`: further ones are ignored, and missing ones are `undefined`. */
export class LeadingArguments extends ArgumentList {
  override isOpen = true;

  fit(args: readonly unknown[], triesEquality: boolean): Fit | undefined {
    let whole: Fit = 'primitives';
    for (const [index, expected] of this.values.entries()) {
      const fit = fitOf(args[index], expected, triesEquality);
      if (fit === undefined) return undefined;
      if (fit === 'deepEqual' || whole === 'primitives') whole = fit;
    }
    return whole;
  }

  override accepts(actual: unknown, expected: unknown): boolean {
    return fitOf(actual, expected) !== undefined;
  }

  override fitsCount(): boolean {
    return true;
  }

  override pairs(args: readonly unknown[]): Pair[] {
    return super.pairs(this.values.map((_, index) => args[index]));
  }
}
