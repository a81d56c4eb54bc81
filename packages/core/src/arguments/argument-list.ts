import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import type { MockFunction } from '../mock-functions/mock-function';
import { isBun } from '../platform';
import { isObject, type Bag } from '../platform/values';
import { withCaptures, type Captures } from './capture';
import { equals } from './equality';
import { leavesOf, type Leaves } from './leaves';
import { checkCalled, matcherOf } from './matcher';
import { refuseOpaqueMatchers } from './opaque-matchers';
import { parametersOf, type Parameter } from './parameters';

/** What an argument list must know of the function that it is for. */
export type Callee = Pick<MockFunction, 'label' | 'original' | 'realCode'>;

/** One expected value beside the one that a call brought. */
export interface Pair {
  readonly place: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** The arguments given to `calledWith` or to one of the matchers. */
export class ArgumentList {
  /** The values expected by position. */
  readonly values: readonly unknown[];
  /** Whether further arguments may follow them. */
  isOpen = false;
  /** What its captors saw in the latest match. */
  captures: Captures | undefined;
  private readonly named: readonly [Parameter, unknown][] | undefined;
  readonly hasObjects: boolean;
  private foundLeaves: Leaves | undefined;

  constructor(
    readonly written: readonly unknown[],
    callee: Callee,
  ) {
    this.values = written;
    this.hasObjects = written.some(isObject);
    if (!this.hasObjects) return;
    written.forEach(checkCalled);
    if (isBun) refuseOpaqueMatchers(written);

    const index = written.findIndex((value) => matcherOf(value)?.span !== undefined);
    const span = matcherOf(written[index])?.span;
    if (span === undefined) return;
    if (span === 'rest' && index < written.length - 1) {
      throw new UsageError(
        'arg.rest() must be the last argument. For one argument of any value, write arg.any().',
      );
    }
    if (span !== 'rest' && written.length > 1) {
      throw new UsageError(
        'arg.named() stands alone. Name every argument that matters: calledWith(arg.named({ a, b })).',
      );
    }
    this.values = written.slice(0, index);
    this.isOpen = true;
    if (span !== 'rest') this.named = locate(span, callee);
  }

  /** What an index may know about it. */
  get leaves(): Leaves {
    return (this.foundLeaves ??= leavesOf(
      this.indexedValues,
      this.named?.map(([, value]) => value),
    ));
  }

  matches(args: readonly unknown[]): boolean {
    if (!this.fitsCount(args.length)) return false;
    return this.hasObjects ? this.matchesWithCaptors(args) : this.equalsByPosition(args);
  }

  /** For a step of a chain, whether `fits` accepts the step before it. */
  fitsEarlierSteps?(
    args: readonly unknown[],
    fits: (list: ArgumentList, args: readonly unknown[]) => boolean,
  ): boolean;

  protected get indexedValues(): readonly unknown[] {
    return this.values;
  }

  /** Whether one argument is as expected. */
  accepts(actual: unknown, expected: unknown): boolean {
    return equals(actual, expected);
  }

  fitsCount(count: number): boolean {
    return this.isOpen ? count >= this.values.length : count === this.values.length;
  }

  pairs(args: readonly unknown[]): Pair[] {
    return (
      this.named?.map(([parameter, expected]) => ({
        place: `argument ${parameter.name}`,
        expected,
        actual: valueOf(parameter, args),
      })) ??
      this.values.slice(0, args.length).map((expected, index) => ({
        place: `argument ${index + 1}`,
        expected,
        actual: args[index],
      }))
    );
  }

  private matchesWithCaptors(args: readonly unknown[]): boolean {
    const [isMatch, captures] = withCaptures(() =>
      this.named
        ? this.pairs(args).every(({ actual, expected }) => equals(actual, expected))
        : this.equalsByPosition(args),
    );
    this.captures = isMatch ? captures : undefined;
    return isMatch;
  }

  private equalsByPosition(args: readonly unknown[]): boolean {
    const { values } = this;
    for (let index = 0; index < values.length; index++) {
      if (!equals(args[index], values[index])) return false;
    }
    return true;
  }
}

function valueOf({ index, path, isRest }: Parameter, args: readonly unknown[]): unknown {
  if (isRest) return args.slice(index);
  return path.reduce((value, key) => (value as Bag | null | undefined)?.[key], args[index]);
}

function locate(values: Readonly<Record<string, unknown>>, callee: Callee): [Parameter, unknown][] {
  const code = callee.original ?? callee.realCode();
  if (code === undefined) {
    throw new UsageError(
      `arg.named() takes parameter names from a class or a real function, and ${callee.label} has neither. ` +
        'Make the double with mock(Class), or give the arguments by position, with arg.any() for the others.',
    );
  }
  const parameters = parametersOf(code);
  return Object.entries(values).map(([name, expected]) => {
    const candidates = parameters.filter((parameter) => parameter.name === name);
    const parameter = candidates.find(({ path }) => path.length === 0) ?? candidates[0];
    if (parameter) return [parameter, expected];
    const known = parameters.map((other) => other.name).join(', ');
    throw new UsageError(
      `arg.named() names ${print(name)}, but ${callee.label} has no such parameter. ` +
        (known
          ? `Its parameters are: ${known}.`
          : 'Its code shows no names: give the arguments by position.'),
    );
  });
}
