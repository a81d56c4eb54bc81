/* eslint-disable @typescript-eslint/no-explicit-any -- suites rely on `any` where no type is given */
import type { ExtendedMock, Procedure, ResultOf } from './mock-function-types';
import type { PartialValues } from './value-types';

// A project that emits declarations needs a name for the type of each member of a double.
export type { ExtendedMock, NativeMock } from './mock-function-types';
export type { MatcherCreator, MatcherFn, MatcherLike, MatchersOrLiterals } from './matchers';

/**
 * A mock function with `calledWith`. It takes a function's type, or its result and arguments.
 *
 * @example
 * let parse: CalledWithMock<(text: string) => number>;
 * let same: CalledWithMock<number, [text: string]>;
 */
export type CalledWithMock<T, Y extends any[] | 'none' = 'none'> = Y extends any[]
  ? ExtendedMock<(...args: Y) => T>
  : 0 extends 1 & Y
    ? never
    : ExtendedMock<T>;

// Inferring anything from the signature of Prisma's `groupBy` is an error (TS2615), so that method
// is recognised by its name and by two other methods beside it, and its signature is never read.
// `~readAs` gives `when` a signature to use instead.
type Unreadable<T> = 'aggregate' | 'findUniqueOrThrow' extends keyof T ? 'groupBy' : never;
type Grouping = (query: any) => Promise<any[]>;
type GroupBy = ExtendedMock<Grouping> & { readonly '~readAs': Grouping };

type Members<T> = {
  [K in keyof T]: K extends Unreadable<T>
    ? GroupBy
    : T[K] extends (...args: infer A) => infer R
      ? ExtendedMock<(...args: A) => R>
      : T[K];
};

type DeepMembers<T> = {
  [K in keyof T]: K extends Unreadable<T>
    ? GroupBy
    : T[K] extends (...args: infer A) => infer R
      ? ExtendedMock<(...args: A) => R>
      : DeepMembers<T[K]>;
};

type DeepMembersOfFunctions<T> = {
  [K in keyof T]: K extends Unreadable<T>
    ? GroupBy
    : T[K] extends (...args: infer A) => infer R
      ? ExtendedMock<(...args: A) => R> & DeepMembers<T[K]>
      : DeepMembers<T[K]>;
};

/**
 * A `T` whose methods are mock functions.
 *
 * @example
 * let prices: MockProxy<Prices>;
 * beforeEach(() => (prices = mock()));
 */
export type MockProxy<T> = T & Members<T>;

/**
 * A `T` whose methods, at any depth, are mock functions.
 *
 * @example
 * const db: DeepMockProxy<Db> = mockDeep<Db>();
 */
export type DeepMockProxy<T> = T & DeepMembers<T>;

/**
 * The settings that every double shares.
 *
 * @example
 * const config: GlobalConfig = { ignoreProps: ['then', 'schedule'] };
 */
export interface GlobalConfig {
  /** The keys that are absent from doubles. By default, `then`. */
  ignoreProps?: (string | number | symbol)[];
}

/**
 * The options of `mock`.
 *
 * @example
 * const options: MockOpts = { fallbackMockImplementation: () => null };
 */
export interface MockOpts {
  /** Members are doubles too, as with `mockDeep`. The double's type stays shallow. */
  deep?: boolean;
  /** Reading `toJSON` gives the double's JSON text instead of a mock function. */
  useActualToJSON?: boolean;
  /** Answers the calls that nothing else answers. */
  fallbackMockImplementation?: (...args: any[]) => any;
}

/**
 * The type of `mock`. `Double` lets the compiler infer the type from where the double is used.
 *
 * @example
 * const prices = mock<Prices>({ currency: 'EUR' });
 * const cart = new Cart(mock(), mock());
 */
export interface MakeMock {
  <T, Double extends MockProxy<T> = MockProxy<T>>(
    values?: PartialValues<T>,
    options?: MockOpts,
  ): Double;
}

/**
 * The type of `mockDeep`. With options, the properties of its functions are mock functions too.
 *
 * @example
 * const db = mockDeep<Db>();
 * const http = mockDeep<Http>({ funcPropSupport: true });
 */
export interface MakeDeepMock {
  <T>(
    options: { funcPropSupport?: true } & Pick<MockOpts, 'fallbackMockImplementation'>,
    values?: PartialValues<T>,
  ): T & DeepMembersOfFunctions<T>;
  <T>(values?: PartialValues<T>): DeepMockProxy<T>;
}

type ArgumentsOrAny<T> = T extends (...args: infer A) => any ? A : any[];

/**
 * The type of `mockFn`. Given a runner's mock function, it adds `calledWith` to that one.
 *
 * @example
 * const parse = mockFn<(text: string) => number>();
 */
export interface MakeMockFn {
  <T extends Procedure>(existing?: T): ExtendedMock<T> & T;
  <T, A extends any[] = ArgumentsOrAny<T>, R = ResultOf<T>>(existing?: T): CalledWithMock<R, A> & T;
}

/**
 * The type of `calledWithFn`. It takes a function's type, or its result and arguments.
 *
 * @example
 * const parse = calledWithFn<(text: string) => number>({ fallbackMockImplementation: () => 0 });
 */
export interface MakeCalledWithFn {
  <T extends Procedure>(options?: { fallbackMockImplementation?: T }): ExtendedMock<T>;
  <R, A extends any[]>(options?: {
    fallbackMockImplementation?: (...args: A) => R;
    /** A runner's mock function, to which `calledWith` is added. */
    mock?: { getMockName(): string };
  }): CalledWithMock<R, A>;
}

/**
 * The type of `mocked`, which casts a value to the type of a double.
 *
 * @example
 * mocked(cart.prices).of.mockReturnValue(3);
 */
export interface Mocked {
  <T>(double: T, deep?: false): MockProxy<T>;
  <T>(double: T, deep: true): DeepMockProxy<T>;
}

/**
 * The type of `mockedFn`, which casts a function to the type of a mock function.
 *
 * @example
 * mockedFn(cart.onChange).calledWith(1).mockReturnValue(true);
 */
export interface MockedFn {
  <T>(fn: T): ExtendedMock<(...args: ArgumentsOrAny<T>) => ResultOf<T>> & T;
}

/**
 * The type of `isMockObject`.
 *
 * @example
 * if (isMockObject(prices)) prices.of.mockClear();
 */
export interface IsMockObject {
  <T>(value: T): value is MockProxy<T>;
}

/**
 * The type of `stub`, whose double is a plain `T`.
 *
 * @example
 * const logger = stub<Logger>();
 */
export interface MakeStub {
  <T extends object>(): T;
}

/** The peers return `any`, so that a call can be the whole body of a hook. */
export type ClearOrReset = (double: any) => any;
