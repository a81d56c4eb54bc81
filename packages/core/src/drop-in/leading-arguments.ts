import { ArgumentList, type Pair } from '../arguments/argument-list';
import { identityKey, isAsymmetric, isStrictlyEqual } from '../arguments/equality';
import { runner } from '../host/host';
import { callUserCode } from '../platform/library-code';
import { isObject } from '../platform/values';

/**
 * How a call meets a list: with the `very` objects that it names, with `equal` ones, or `plainly`,
 * where it names no object.
 */
export type Fit = 'identical' | 'deepEqual' | 'primitives';

function fitOf(actual: unknown, expected: unknown): Fit | undefined {
  if (!isObject(expected))
    return actual === expected || Object.is(actual, expected) ? 'primitives' : undefined;
  if (identityKey(actual) === identityKey(expected)) return 'identical';
  if (isAsymmetric(expected))
    return callUserCode(() => expected.asymmetricMatch(actual)) ? 'primitives' : undefined;
  if (!isObject(actual) || isAsymmetric(actual)) return undefined;
  const isEqual =
    runner.host?.equalsStrictly(actual, expected) ?? isStrictlyEqual(actual, expected);
  return isEqual ? 'deepEqual' : undefined;
}

/** The arguments given to a drop-in's `calledWith`: further ones are ignored, and missing ones are `undefined`. */
export class LeadingArguments extends ArgumentList {
  override isOpen = true;

  fit(args: readonly unknown[]): Fit | undefined {
    let whole: Fit = 'primitives';
    for (const [index, expected] of this.values.entries()) {
      const fit = fitOf(args[index], expected);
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
