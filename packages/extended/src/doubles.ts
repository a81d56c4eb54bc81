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

function makeDouble(callee: AnyFunction, values: unknown = {}, options?: Types.MockOpts): object {
  const { deep = false, fallbackMockImplementation: fallback, useActualToJSON } = options ?? {};
  const isAbsent = (key: string | symbol): boolean =>
    isIgnored(key) || (key === 'toJSON' && useActualToJSON === true);
  return makeDropIn(values, { isDeep: deep, fallback, isAbsent }, callee);
}

/**
 * A lenient double whose members are mock functions, except those in `values`. Its calls and native
 * answers last until they are cleared or reset.
 *
 * @example
 * const repo = mock<Repo>({ table: 'users' });
 * repo.find.calledWith(1).mockResolvedValue(ada);
 */
export const mock = asLibraryCode((values?: unknown, options?: Types.MockOpts): object =>
  makeDouble(mock, values, options),
) as Types.MakeMock;

/**
 * A double whose members are doubles too, at any depth. Each is made when it is first read.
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
  return makeDouble(mockDeep, hasOptions ? second : first, {
    deep: true,
    fallbackMockImplementation: fallback,
  });
}) as Types.MakeDeepMock;

/**
 * A double whose type stays plain `T`, for a collaborator that the test does not care about.
 *
 * @example
 * const signup = new Signup(stub<Logger>());
 */
export const stub = asLibraryCode((): object => makeDouble(stub)) as Types.MakeStub;

/**
 * A mock function with `calledWith`. Given a runner's mock function, it adds `calledWith` to that one.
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

/** Like the peers, it returns a plain mock function for chaining. */
function callOnEveryMock(method: 'mockClear' | 'mockReset', double: unknown): unknown {
  for (const fn of mockFunctionsIn(`${method}(double)`, double)) fn[method]();
  return typeof double === 'function' && !isDropIn(double) ? double : undefined;
}

/**
 * Clears the calls of a mock function, or of every one in a double, at any depth.
 *
 * @example
 * beforeEach(() => mockClear(repo));
 */
export const mockClear: Types.ClearOrReset = asLibraryCode((double: unknown) =>
  callOnEveryMock('mockClear', double),
);

/**
 * Like `mockClear`, but it also removes the native answers and `calledWith` entries.
 *
 * @example
 * beforeEach(() => mockReset(repo));
 */
export const mockReset: Types.ClearOrReset = asLibraryCode((double: unknown) =>
  callOnEveryMock('mockReset', double),
);

/**
 * Whether `mock` or `mockDeep` made a value.
 *
 * @example
 * if (isMockObject(repo)) repo.find.mockResolvedValue(ada);
 */
export const isMockObject = asLibraryCode(isDropIn) as Types.IsMockObject;

/**
 * Returns its argument, typed as a double. Use it for the exports of a mocked module.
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
