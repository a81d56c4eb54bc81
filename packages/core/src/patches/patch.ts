import type { Given } from '../arguments/types';
import { membersOf } from '../doubles/members';
import { checkOptions, wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { isNativeMock } from '../host/host';
import { mockStateOf } from '../host/identity';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode, readUserProperty } from '../platform/library-code';
import { isObject, type AnyFunction, type Key } from '../platform/values';
import type { Spy } from '../rules/signature-types';
import { adopt, adoptedState } from '../runner-mocks/adopt';
import { originOf, type Origin } from './origin';
import { Patch } from './patched-function';
import { Property } from './property';
import { patchValue } from './value';

function replace(
  property: Property,
  access: MockFunction['access'],
  code: AnyFunction,
  from?: Origin,
): AnyFunction {
  const existing = property.replacements[access];
  const mock = existing ?? new Patch(property, access, code);
  mock.hold(from, () => property.replace(mock));
  return mock.fn;
}

function checkMember(usage: string, object: unknown, key: unknown): Key {
  if (!isObject(object)) throw wrongArgument(usage, 'an object first', object);
  if (typeof key === 'string' || typeof key === 'symbol') return key;
  if (typeof key === 'number') return String(key);
  throw wrongArgument(usage, "the member's name", key, "Write it as a string: (Date, 'now').");
}

type FunctionKeys<T> = {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
  [K in keyof T]-?: NonNullable<T[K]> extends Function ? K : never;
}[keyof T];

/** `Disposable`, where the user's `lib` has it. */
type Restorable = SymbolConstructor extends { readonly dispose: infer S extends symbol }
  ? Record<S, () => void>
  : unknown;

export interface PatchOptions {
  /** Takes only the calls made directly from this file or folder, or from files that it matches. */
  readonly from?: string | RegExp;
}

export interface MakePatch {
  <T extends object, K extends FunctionKeys<T>>(
    object: T,
    key: K,
    options?: PatchOptions,
  ): NonNullable<T[K]> & Restorable;
  /**
   * Sets a property until the sandbox ends, whether or not it exists. On `process.env`, `undefined`
   * removes the variable. For a key that the object's type lacks, give a type that has it.
   *
   * @example
   * patch.value(process.env, 'TZ', 'Asia/Tokyo');
   * patch.value(navigator, 'geolocation', stub<Geolocation>());
   * patch.value<{ __DEV__: boolean }>(globalThis, '__DEV__', true);
   */
  value<T extends object, K extends keyof T = keyof T>(
    object: T | object,
    key: K,
    value: Given<T[K]> | undefined,
  ): void;
}

/**
 * Replaces one function in place until the sandbox ends, and returns the mock function. It runs
 * the real code until it has a rule.
 *
 * @example
 * when(patch(Date, 'now')).returns(100);
 * when(patch(Mailer.prototype, 'send')).resolves().once();
 * when(patch(Math, 'random', { from: 'src/billing' })).returns(0.5);
 */
export const patch = Object.assign(asLibraryCode(patchMember), {
  value: asLibraryCode((object: object, key: unknown, value: unknown): void =>
    patchValue(object, checkMember('patch.value(object, key, value)', object, key), value),
  ),
}) as MakePatch;

function patchMember(object: object, name: unknown, options: PatchOptions = {}): unknown {
  const key = checkMember('patch(object, key)', object, name);
  checkOptions('patch(object, key, options)', options, ['from']);
  const from = options.from === undefined ? undefined : originOf(options.from);

  const property = membersOf(object) ? undefined : Property.of(object, key);
  const code: unknown = property ? property.readReal() : readUserProperty(object, key);
  const mock = mockStateOf(code);
  // A patch that is inherited belongs to another object, and this one gets its own in front of it.
  const isMocked = mock ? !mock.restore : isNativeMock(code);
  if (isMocked && !from) {
    if (!mock && isNativeMock(code)) adopt(code);
    return code;
  }
  if (isMocked || !property || typeof code !== 'function') {
    const label = property?.label ?? String(key);
    throw new UsageError(
      typeof code === 'function'
        ? `${label} is a mock function already, so the option from cannot apply. Patch the real function.`
        : `${label} is ${print(code)}, and patch() replaces functions only. For a value, write when(getter(object, ${print(key)})).returns(…), or patch.value(object, ${print(key)}, …).`,
    );
  }
  return replace(property, 'call', code as AnyFunction, from);
}

function accessor(access: 'get' | 'set', object: object, name: unknown): AnyFunction {
  const key = checkMember(`${access}ter(object, key)`, object, name);
  const members = membersOf(object);
  if (members) return members.hold(access, key).fn;
  const property = Property.of(object, key);
  return replace(property, access, property.accessorCode(access));
}

/**
 * The mock function behind the reads of a property: of a double or, patched in place until the
 * sandbox ends, of a real object. It sees the reads that come after this call.
 *
 * @example
 * when(getter(config, 'port')).returns(80).once();
 */
export const getter = asLibraryCode(
  <T extends object, K extends keyof T>(object: T, key: K): (() => T[K]) & Restorable => {
    return accessor('get', object, key) as (() => T[K]) & Restorable;
  },
);

/**
 * The mock function behind the writes of a property, as `getter` is behind its reads.
 *
 * @example
 * when(setter(config, 'port')).calledWith(443).once();
 */
export const setter = asLibraryCode(
  <T extends object, K extends keyof T>(
    object: T,
    key: K,
  ): ((value: T[K]) => void) & Restorable => {
    return accessor('set', object, key) as ((value: T[K]) => void) & Restorable;
  },
);

/**
 * Ends a patch early, as `using` does. Its counts are still verified when the sandbox closes.
 *
 * @example
 * const now = patch(Date, 'now');
 * restore(now);
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- constructors too
export const restore = asLibraryCode((fn: Function | Spy): void => {
  const mock = mockStateOf(fn) ?? adoptedState(fn);
  if (!mock?.restore) {
    throw wrongArgument(
      'restore(fn)',
      'a patch',
      fn,
      "Give it what patch() returned. To drop a double's rules, write reset(double).",
    );
  }
  mock.restore();
});
