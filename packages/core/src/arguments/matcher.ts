import { UsageError } from '../failures/errors';
import { identityOf, stamp, type Identity } from '../host/identity';
import { asLibraryCode } from '../platform/library-code';
import { INSPECT, ownValue, type AnyConstructor } from '../platform/values';

export type Traits = Partial<Pick<Matcher, 'span' | 'some' | 'type' | 'same' | 'isPredicate'>>;

/** An argument matcher, in the shape that both runners know as an asymmetric matcher. */
export class Matcher implements Identity {
  readonly kind = 'matcher';
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher');
  readonly asymmetricMatch: (actual: unknown) => boolean;
  /** Set on those that stand for several arguments, and so mean nothing as one value. */
  readonly span: 'rest' | Readonly<Record<string, unknown>> | undefined;
  /** For `arg.like`, the fields that it asks for. */
  readonly some: object | undefined;
  /** For `arg.instanceOf`, the class. */
  readonly type: AnyConstructor | undefined;
  /** For `arg.same`, the one value that it accepts. */
  readonly same: { readonly reference: unknown } | undefined;
  /** Whether it runs a function of the user's. */
  readonly isPredicate: boolean;
  readonly #describe: () => string;

  constructor(describe: () => string, test: (actual: unknown) => boolean, traits: Traits = {}) {
    this.#describe = describe;
    this.asymmetricMatch = asLibraryCode(test);
    this.span = traits.span;
    this.some = traits.some;
    this.type = traits.type;
    this.same = traits.same;
    this.isPredicate = traits.isPredicate === true;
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

const UNCALLED = Symbol.for('mockwright.matcherMaker');

/** Marks the functions that make matchers, since it is easy to forget their parentheses. */
export function markUncalled(makers: Record<string, object>): void {
  for (const [name, maker] of Object.entries(makers))
    Object.defineProperty(maker, UNCALLED, { value: name });
}

export function checkCalled(value: unknown): void {
  const name =
    typeof value === 'function' && !identityOf(value) ? ownValue(value, UNCALLED) : undefined;
  if (typeof name !== 'string') return;
  const call = /^(any|rest|capture)$/.test(name) ? '()' : '(…)';
  throw new UsageError(
    `arg.${name} was given as an argument, but not called. Write arg.${name}${call}.`,
  );
}
