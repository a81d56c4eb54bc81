import { identityOf, stamp, type Identity } from '../host/identity';
import { INSPECT } from '../platform/values';

/** An argument matcher, in the shape that both runners know as an asymmetric matcher. */
export class Matcher implements Identity {
  readonly kind = 'matcher';
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher');
  readonly asymmetricMatch: (actual: unknown) => boolean;
  /** Set on those that stand for several arguments, and so mean nothing as one value. */
  readonly span: 'rest' | Readonly<Record<string, unknown>> | undefined;
  readonly #describe: () => string;

  constructor(describe: () => string, test: (actual: unknown) => boolean, span?: Matcher['span']) {
    this.#describe = describe;
    this.asymmetricMatch = test;
    this.span = span;
    stamp(this, this);
  }

  get printed(): string {
    return this.#describe();
  }

  toAsymmetricMatcher(): string {
    return this.printed;
  }

  toString(): string {
    return this.printed;
  }

  [INSPECT](): string {
    return this.printed;
  }
}

export function matcherOf(value: unknown): Matcher | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'matcher' ? (identity as Matcher) : undefined;
}
