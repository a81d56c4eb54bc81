import type { Given } from '../arguments/types';
import type { AnyFunction } from '../platform/values';

/** Any class: abstract, built in, or with a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- `new` would shut out private constructors
export type Class<T> = Function & { readonly prototype: T };

/** Data, functions with real code, or `undefined` for a member that is absent. */
export type Values<T> = { readonly [K in keyof T]?: T[K] | undefined };

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
type InPart<T> = T extends Function | Date | RegExp
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: InPart<T[K]> }
    : T extends object
      ? DeepValues<T>
      : T;

/** The values of a deep double, whose objects may be given in part at any depth. */
type DeepValues<T> = { readonly [K in keyof T]?: T[K] | InPart<T[K]> | undefined };

type ValuesAt<Depth, T> = Depth extends 'deep' ? DeepValues<T> : Values<T>;

declare const unreachable: unique symbol;

/** No value has this type. A call such as `partialData(…)` among the values is typed by the first overload alone. */
type ContextOnly<T> = T & { readonly [unreachable]: true };

export interface MakeDouble<Depth extends 'shallow' | 'deep' = 'shallow'> {
  /** A double of an interface, or of several: `<A & B>`. The name shows in failures. */
  <T>(
    name?: string | symbol | ContextOnly<ValuesAt<Depth, Given<T>>>,
    values?: ValuesAt<Depth, Given<T>>,
  ): T;
  /** A double of a class. `instanceof` holds, and no constructor runs. */
  <T>(type: Class<T>, values?: ValuesAt<Depth, Given<T>>): T;
  /** A double for a token of a dependency injector, as in NestJS's `useMocker(stub)`. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- as NestJS has it
  (token: string | symbol | Function | undefined): unknown;
  /** A double of an interface, with values and no name. */
  <T>(values: ValuesAt<Depth, Given<T>>): T;
}

export interface MakeDoubles extends MakeDouble {
  /**
   * A mock function on its own.
   *
   * @example
   * const onDone = mock.fn<(count: number) => void>('onDone');
   */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
  fn<F extends Function | undefined = AnyFunction>(name?: string): NonNullable<F>;
  /**
   * Turns a module that the runner has mocked into a double until the sandbox ends, and returns it.
   *
   * @example
   * vi.mock('./db'); // or jest.mock
   * mock.module(db, 'db');
   */
  module<T extends object>(namespace: T, name?: string): T;
  /**
   * A double whose members nest, made as they are read. Its values may be given in part.
   *
   * @example
   * const db = mock.deep<Db>('Db');
   * when(db.user.findMany).resolves([]);
   */
  readonly deep: MakeDouble<'deep'>;
  /**
   * A deep double that is a mock function too.
   *
   * @example
   * const http = mock.callable<AxiosInstance>('http');
   * when(http).calledWith('/users').resolves(response);
   * when(http.get).calledWith('/users').resolves(response);
   */
  readonly callable: MakeDouble<'deep'>;
}
