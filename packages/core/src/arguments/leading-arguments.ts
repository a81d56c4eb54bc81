import { runner } from '../host/host';
import { runTheirs } from '../platform/own-work';
import { isObject } from '../platform/values';
import { ArgumentList, type Pair } from './argument-list';
import { essenceOf, isAsymmetric, isStrictlyEqual } from './equality';

/**
 * How a call meets a list: with the `very` objects that it names, with `equal` ones, or `plainly`,
 * where it names no object.
 */
export type Fit = 'very' | 'equal' | 'plainly';

function fitOf(actual: unknown, expected: unknown): Fit | undefined {
  if (!isObject(expected))
    return actual === expected || Object.is(actual, expected) ? 'plainly' : undefined;
  if (essenceOf(actual) === essenceOf(expected)) return 'very';
  if (isAsymmetric(expected))
    return runTheirs(() => expected.asymmetricMatch(actual)) ? 'plainly' : undefined;
  if (!isObject(actual) || isAsymmetric(actual)) return undefined;
  const isEqual =
    runner.host?.equalsStrictly(actual, expected) ?? isStrictlyEqual(actual, expected);
  return isEqual ? 'equal' : undefined;
}

/** The arguments given to a drop-in's `calledWith`: further ones are ignored, and missing ones are `undefined`. */
export class LeadingArguments extends ArgumentList {
  override isOpen = true;

  fit(args: readonly unknown[]): Fit | undefined {
    let whole: Fit = 'plainly';
    for (const [index, expected] of this.values.entries()) {
      const fit = fitOf(args[index], expected);
      if (fit === undefined) return undefined;
      if (fit === 'equal' || whole === 'plainly') whole = fit;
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
