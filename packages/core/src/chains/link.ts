// A link is what a step of a chain returns when the chain goes on. It remembers the calls that led to it.
import { setStepBefore } from '../arguments/steps';
import { dispatch } from '../dispatch/dispatch';
import { isSpyProbe } from '../doubles/nested';
import { isLibraryKey, isMark, isProbe } from '../doubles/probes';
import { stamp } from '../host/identity';
import { Double } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { hidden, INSPECT, type AnyFunction, type Bag, type Key } from '../platform/values';
import { printCall } from '../rules/describe';
import { seesRules } from '../rules/rule-set';
import { callScope } from '../sandbox/current';
import type { Place } from './steps';

/** A link equals only itself, and prints as the chain that made it. */
class LinkDouble extends Double {
  constructor(
    private readonly step: MockFunction,
    private readonly args: readonly unknown[],
  ) {
    super('', step.owner.strict);
  }

  override get name(): string {
    return printCall(this.step, this.args);
  }

  override get printed(): string {
    return `[link ${this.name}]`;
  }
}

/** Makes the call or the read at a place, as the next step after the call with `before`. */
const takeStep = asLibraryCode(
  (
    place: Place,
    access: 'call' | 'get',
    before: readonly unknown[],
    self: unknown,
    args: unknown[],
  ): unknown => {
    const mock = place.nextStep(access);
    setStepBefore(args, { mock: place.step, args: before, keysToNext: place.keys });
    return dispatch({ mock, scope: callScope(mock.creator), self, args, newTarget: undefined });
  },
);

/** What a link has under a key: the answer to a read that ends some chain, else a mock function. */
export function memberOf(
  place: Place,
  key: Key,
  before: readonly unknown[],
  link: unknown,
): unknown {
  const read = place.existingStep(key, 'get');
  if (read && seesRules(callScope(read.creator), read))
    return takeStep(place.child(key), 'get', before, link, []);
  const isAbsent =
    isProbe(key) ||
    isLibraryKey(key) ||
    isMark(key, callScope().sandbox) ||
    /^(catch|finally)$/.test(String(key));
  if (isAbsent && !place.existingStep(key, 'call')) return undefined;

  const child = place.child(key);
  const step = child.nextStep('call');
  const get = asLibraryCode((fn: AnyFunction, inner: Key): unknown => {
    if (inner in fn && !child.existingStep(inner, 'get') && !child.existingStep(inner, 'call'))
      return Reflect.get(fn, inner);
    return isSpyProbe(inner, get) ? undefined : memberOf(child, inner, before, member);
  });
  const member: AnyFunction = new Proxy(step.fn, {
    get,
    apply: (_, self, args: unknown[]) => takeStep(child, 'call', before, self ?? link, args),
    construct: (_, args: unknown[]) => takeStep(child, 'call', before, link, args) as object,
  });
  stamp(member, step);
  return member;
}

/** @param awaited If a chain that resolves or rejects ends here, returns a function that gives its promise. */
export function makeLink(
  place: Place,
  args: readonly unknown[],
  awaited: () => (() => unknown) | undefined,
): object {
  const double = new LinkDouble(place.step, args);
  const print = (): string => double.printed;
  const target = Object.defineProperties(place.isCallable ? function () {}.bind(null) : {}, {
    toString: hidden(print),
    [INSPECT]: hidden(print),
  });
  const get = (_: object, key: Key): unknown => {
    const settle = key === 'then' || key === 'catch' || key === 'finally' ? awaited() : undefined;
    if (settle) {
      return (...handlers: unknown[]): unknown => {
        const promise = new Promise((resolve) => resolve(settle()));
        return ((promise as unknown as Bag)[key] as AnyFunction)(...handlers);
      };
    }
    const isOfObject =
      (key === INSPECT || key in Object.prototype) && !place.existingStep(key, 'call');
    return isOfObject ? Reflect.get(target, key) : memberOf(place, key, args, double.target);
  };
  double.target = new Proxy(target, {
    get: asLibraryCode(get),
    apply: (_, self, given: unknown[]) => takeStep(place, 'call', args, self, given),
  });
  stamp(double.target, double);
  return double.target;
}
