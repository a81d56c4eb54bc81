import {
  addCalledWith,
  isDropIn,
  makeDropIn,
  makeDropInFunction,
  mockFunctionsIn,
  asLibraryCode,
  type AnyFunction,
} from '@mockwright/core/drop-in';
import { isIgnored } from './config';
import type * as Types from './types';

function make(callee: AnyFunction, values: unknown = {}, options?: Types.MockOpts): object {
  const { deep = false, fallbackMockImplementation: fallback, useActualToJSON } = options ?? {};
  const isAbsent = (key: string | symbol): boolean =>
    isIgnored(key) || (key === 'toJSON' && useActualToJSON === true);
  return makeDropIn(values, { isDeep: deep, fallback, isAbsent }, callee);
}

/**
 * A lenient double whose members are mock functions, but for those in `values`. Its calls and native
 * answers last until they are cleared or reset.
 *
 * @example
 * const repo = mock<Repo>({ table: 'users' });
 * repo.find.calledWith(1).mockResolvedValue(ada);
 */
export const mock = asLibraryCode((values?: unknown, options?: Types.MockOpts): object =>
  make(mock, values, options),
) as Types.MakeMock;

/**
 * A double whose members nest, made as they are read.
 *
 * @example
 * const prisma = mockDeep<PrismaClient>();
 * prisma.user.findMany.mockResolvedValue([]);
 */
export const mockDeep = asLibraryCode((first?: object, second?: unknown): object => {
  const { fallbackMockImplementation, funcPropSupport } = Object.getOwnPropertyDescriptors(
    first ?? {},
  );
  const fallback = fallbackMockImplementation?.value as AnyFunction | undefined;
  const hasOptions = fallbackMockImplementation !== undefined || funcPropSupport?.value === true;
  return make(mockDeep, hasOptions ? second : first, {
    deep: true,
    fallbackMockImplementation: fallback,
  });
}) as Types.MakeDeepMock;

/**
 * A double whose type stays plain `T`, for a collaborator that only has to be there.
 *
 * @example
 * const signup = new Signup(stub<Logger>());
 */
export const stub = asLibraryCode((): object => make(stub)) as Types.MakeStub;

/**
 * A mock function with `calledWith`. Given one of the runner's, it adds `calledWith` to that.
 *
 * @example
 * const add = mockFn<(a: number, b: number) => number>();
 * add.calledWith(1, 2).mockReturnValue(3);
 */
export const mockFn = asLibraryCode((existing?: unknown): AnyFunction =>
  existing === undefined ? makeDropInFunction(undefined, mockFn) : addCalledWith(existing, mockFn),
) as Types.MakeMockFn;

/**
 * `mockFn`, with a fallback for the calls that nothing else answers.
 *
 * @example
 * const price = calledWithFn({ fallbackMockImplementation: (item: string) => 0 });
 */
export const calledWithFn = asLibraryCode(
  (options?: { fallbackMockImplementation?: unknown; mock?: unknown }): AnyFunction =>
    options?.mock === undefined
      ? makeDropInFunction(options?.fallbackMockImplementation, calledWithFn)
      : addCalledWith(options.mock, calledWithFn, options.fallbackMockImplementation),
) as Types.MakeCalledWithFn;

/** As on the peers, a plain mock function is returned, for chaining. */
function sweep(method: 'mockClear' | 'mockReset', double: unknown): unknown {
  for (const fn of mockFunctionsIn(`${method}(double)`, double)) fn[method]();
  return typeof double === 'function' && !isDropIn(double) ? double : undefined;
}

/**
 * Drops the calls of a mock function, or of every one in a double, at any depth.
 *
 * @example
 * beforeEach(() => mockClear(repo));
 */
export const mockClear: Types.Sweep = asLibraryCode((double: unknown) =>
  sweep('mockClear', double),
);

/**
 * `mockClear`, which also ends the native answers and `calledWith` entries.
 *
 * @example
 * beforeEach(() => mockReset(repo));
 */
export const mockReset: Types.Sweep = asLibraryCode((double: unknown) =>
  sweep('mockReset', double),
);

/**
 * Whether `mock` or `mockDeep` made a value.
 *
 * @example
 * if (isMockObject(repo)) repo.find.mockResolvedValue(ada);
 */
export const isMockObject = asLibraryCode(isDropIn) as Types.IsMockObject;

/**
 * Returns its argument, typed as the double that a mocked module has put there.
 *
 * @example
 * mocked(client).send.mockResolvedValue(true);
 */
export const mocked = ((double: unknown): unknown => double) as Types.Mocked;

/**
 * Returns its argument, typed as a mock function with `calledWith`.
 *
 * @example
 * mockedFn(priceOf).calledWith('tea').mockReturnValue(3);
 */
export const mockedFn = ((fn: unknown): unknown => fn) as Types.MockedFn;
