// Makes each kind of mock function, and says how to give it a rule and call it.
import { arg, mock, partial, patch, sandbox, stub, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { native } from '../../support/runner';
import type { Subject } from './manual';
import { KINDS, type Form, type Kind } from './programs';

export const FAKE_TIME = 1000;

interface Parts {
  /** The object whose member `key` is the mock function, or the function to patch. */
  holder: any;
  key?: string;
  /** What `reset` takes, if not the mock function. */
  double?: object;
  call?(argument: unknown): unknown;
}

class Real {
  f() {
    return 'real';
  }
}

const withDouble = (holder: object): Parts => ({ holder, double: holder });

/** As code does that took its reference in an earlier test, which had patched the function too. */
function keptPatch(): Parts {
  const holder = { f: (_: unknown) => 'real' };
  return { holder, call: sandbox(() => patch(holder, 'f')) };
}

function now(argument: unknown) {
  const time = (Date.now as any)(argument);
  if (typeof time !== 'number') return time;
  return time === FAKE_TIME ? 'fake' : 'real';
}

function setTimer(argument: unknown) {
  const timer: unknown = setTimeout(doNothing, 60_000, argument);
  if (typeof timer === 'string' || timer === undefined) return timer;
  // A fake timer's id is above any real one.
  const isFake = Number(timer) >= 1e12;
  clearTimeout(timer as number);
  return isFake ? 'fake' : 'real';
}
const doNothing = () => {};

const MAKERS: Record<Kind, () => Parts> = {
  strict: () => withDouble(mock('Strict')),
  stub: () => withDouble(stub('Stub')),
  'drop-in': () => withDouble(dropIn()),
  partial: () => withDouble(partial(Real)),
  patch: () => ({ holder: new Real() }),
  'kept patch': keptPatch,
  'Date.now': () => ({
    get holder() {
      return Date;
    },
    key: 'now',
    call: now,
  }),
  setTimeout: () => ({ holder: globalThis, key: 'setTimeout', call: setTimer }),
  native: () => ({ holder: { f: native.fn() } }),
  module: () => withDouble(mock.module({ f: native.fn() })),
  'module with code': () => withDouble(mock.module({ f: native.fn(() => 'real') })),
  'stub module': () => withDouble(stub.module({ f: native.fn() })),
  chain: () => withDouble(mock('Db')),
  'chain on a stub': () => withDouble(stub('Db')),
  'chain on a drop-in': () => withDouble(dropIn()),
  'chain on a module': () => withDouble(mock.module({ f: native.fn() })),
};

const row = (id: number) => ({ id, state: 'new', kind: 'a' });
const bytes = (key: number) => Uint16Array.of(key).buffer;
const address = (key: number) => new URL(`https://shop.invalid/${key}`);

/** For each form, the argument of a call and the one that a rule expects. */
const ARGUMENTS: Record<Form, [(key: number) => unknown, (key: number) => unknown]> = {
  number: [Number, Number],
  object: [row, row],
  bytes: [bytes, bytes],
  'URL in arg.like': [
    (key) => ({ to: address(key), key }),
    (key) => arg.like({ to: address(key) }),
  ],
  predicate: [Number, (key) => arg.where((given) => given === key)],
};

function throwingPredicate() {
  return arg.where(() => {
    throw new Error('from a predicate');
  });
}

export class Target implements Subject {
  readonly traits: Subject['traits'];
  private readonly parts: Parts;
  private chains = 0;

  constructor(
    readonly kind: Kind,
    private readonly form: Form,
  ) {
    this.traits = KINDS[kind];
    this.parts = MAKERS[kind]();
  }

  get fn(): any {
    return this.parts.holder[this.parts.key ?? 'f'];
  }

  get double(): object {
    return this.parts.double ?? this.fn;
  }

  patch(): void {
    patch(this.parts.holder, this.parts.key ?? 'f');
  }

  expected(key: number | 'any' | 'throws'): any {
    if (key === 'any') return undefined;
    return key === 'throws' ? throwingPredicate() : ARGUMENTS[this.form][1](key);
  }

  /** @param expected Undefined for any argument. */
  when(expected: unknown): any {
    if (this.traits.isChain) {
      const args = [expected ?? arg.any(), arg.any()];
      // The key takes turns at each step.
      const [first, last] = this.chains++ % 2 === 0 ? args : args.reverse();
      return when(this.parts.holder, (db: any) => db.f(first).where(last));
    }
    const rule: any = when(this.fn);
    if (expected === undefined) return rule;
    return this.kind === 'setTimeout'
      ? rule.calledWith(doNothing, 60_000, expected)
      : rule.calledWith(expected);
  }

  call(key: number): unknown {
    const { holder, call } = this.parts;
    const argument = ARGUMENTS[this.form][0](key);
    if (call) return call(argument);
    return this.traits.isChain ? holder.f(argument)?.where(argument) : holder.f(argument);
  }
}
