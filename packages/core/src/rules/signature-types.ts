/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- `any` is what keeps generic methods usable, and `Function` has constructors too */
import type { Constructions } from '../constructors';
import type { AnyFunction } from '../platform/values';

type Signature = [args: any[], result: unknown];

// A generic function may not fit the signatures inferred from it; `AnyFunction` lets it pass.
// prettier-ignore
type Overloads<F> = F extends AnyFunction | {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3;
  (...args: infer A4): infer R4; (...args: infer A5): infer R5; (...args: infer A6): infer R6;
  (...args: infer A7): infer R7; (...args: infer A8): infer R8; (...args: infer A9): infer R9;
  (...args: infer A10): infer R10; (...args: infer A11): infer R11; (...args: infer A12): infer R12;
}
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8], [A9, R9], [A10, R10], [A11, R11], [A12, R12]]
  : never;

/** What `spyOn` returns. Jest and Vitest 3 give it a type that cannot be called. */
export interface Spy<F = AnyFunction> {
  getMockImplementation(): F | undefined;
}

/** A method's own type, without the mock function's that `mockwright/extended` joins to it. */
export type Declared<F> = F extends { readonly '~added': infer Added }
  ? F extends { readonly '~readAs': infer Substitute }
    ? Substitute
    : F extends Added & infer Own
      ? Own extends AnyFunction
        ? Own
        : F
      : F
  : F;

// Most functions have one signature, which is tested for first as it is cheap.
type SignaturesOf<F> = F extends AnyFunction | ((...args: infer A) => infer R)
  ? ((...args: A) => R) extends F
    ? [[A, R]]
    : [...Overloads<F>, ...Constructions<F>]
  : F extends Function
    ? Function extends F
      ? [[any[], any]]
      : Constructions<F>
    : F extends Spy<infer Spied>
      ? SignaturesOf<Spied>
      : Constructions<F>;

/** A function's signatures, in order. */
export type Signatures<F> = 0 extends 1 & F ? [[any[], any]] : SignaturesOf<Declared<F>>;

export type ArgumentsOf<F> = Extract<Signatures<F>[number], Signature>[0];
export type ResultOf<F> = Extract<Signatures<F>[number], Signature>[1];
