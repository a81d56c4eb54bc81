import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import {
  className,
  enumerableKeys,
  findDescriptor,
  INSPECT,
  isObject,
  type Bag,
} from '../platform/values';

export interface Limits {
  readonly depth: number;
  /** Entries of one array, object, map or set. */
  readonly width: number;
  /** Characters of one string. */
  readonly text: number;
  /** Values in all. */
  readonly size: number;
  /** Gives what to show in place of an object's fields, if anything. */
  readonly substitute?: (
    value: object,
    copy: (part: unknown) => unknown,
  ) => { copy: unknown } | undefined;
}

// In bits. The digits of a longer one take seconds to work out.
const LONGEST_BIGINT = 2 ** 15;
const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher');

/** Text that the runners' printers and Node's show as it is, and that JSON takes as a string. */
export class Label {
  readonly $$typeof = ASYMMETRIC;

  constructor(readonly text: string) {}

  toAsymmetricMatcher(): string {
    return this.text;
  }

  [INSPECT](): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

export function cut(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}… (${text.length} characters)` : text;
}

/**
 * A small, finite copy of a value that is safe to hand to any printer. No getter of the user's runs,
 * and doubles are replaced by their names.
 */
export function safeCopy(root: unknown, limits: Limits): unknown {
  const ancestors: object[] = [];
  let budget = limits.size;

  function copy(value: unknown): unknown {
    budget--;
    if (typeof value === 'string') return cut(value, limits.text);
    if (typeof value === 'bigint' && BigInt.asIntN(LONGEST_BIGINT, value) !== value)
      return new Label('[a very large BigInt]');
    if (!isObject(value)) return value;
    if (ancestors.includes(value)) return new Label('[Circular]');
    ancestors.push(value);
    try {
      return copyObject(value);
    } catch {
      return new Label('[unreadable]');
    } finally {
      ancestors.pop();
    }
  }

  function copyObject(value: object): unknown {
    const identity = identityOf(value);
    if (identity?.holder && enumerableKeys(identity.holder).length > 0)
      return copyObject(identity.holder);
    const substitute =
      identity?.printed === undefined && ancestors.length <= limits.depth + 1
        ? limits.substitute?.(value, copy)
        : undefined;
    if (substitute) return substitute.copy;
    const label = identity?.printed ?? labelOf(value);
    if (label !== undefined) return new Label(cut(label, limits.text));
    if (kinds.isDate(value)) return new Date(Date.prototype.getTime.call(value));
    if (ancestors.length > limits.depth || budget < 0) {
      return new Label(`[${className(value) || 'Object'}]`);
    }
    if (findDescriptor(value, '$$typeof')?.value === ASYMMETRIC) return copyMatcher(value as Bag);
    if (Array.isArray(value)) return some(value as unknown[], value.length, copy, (more) => more);
    if (kinds.isSet(value)) return new Set(some(value, value.size, copy, (more) => more));
    if (kinds.isMap(value)) {
      const copyEntry = ([key, item]: [unknown, unknown]): [unknown, unknown] => [
        copy(key),
        copy(item),
      ];
      return new Map(some(value, value.size, copyEntry, (more) => ['…', more]));
    }
    const keys = enumerableKeys(value);
    const copyField = (key: string | symbol): [string, unknown] => {
      const field = Object.getOwnPropertyDescriptor(value, key) ?? {};
      return [cut(String(key), limits.text), field.get ? new Label('[Getter]') : copy(field.value)];
    };
    return Object.fromEntries(some(keys, keys.length, copyField, (more) => ['…', more]));
  }

  /** A runner's `expect.objectContaining(…)` prints itself, given a sample that is safe. */
  function copyMatcher(matcher: Bag): unknown {
    if (typeof matcher.sample === 'function' || kinds.isRegExp(matcher.sample)) return matcher;
    return Object.create(matcher, { sample: { value: copy(matcher.sample) } });
  }

  function some<T, U>(
    items: Iterable<T>,
    count: number,
    each: (item: T) => U,
    rest: (more: Label) => U,
  ): U[] {
    const copies: U[] = [];
    for (const item of items) {
      if (copies.length === limits.width || budget < 0) break;
      copies.push(each(item));
    }
    if (copies.length < count) copies.push(rest(new Label(`… ${count - copies.length} more`)));
    return copies;
  }

  return copy(root);
}

/** Labels for the objects whose fields say nothing useful. */
function labelOf(value: object): string | undefined {
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (kinds.isNativeError(value)) {
    const message: unknown = findDescriptor(value, 'message')?.value;
    return `[${className(value) || 'Error'}: ${typeof message === 'string' ? message : ''}]`;
  }
  if (kinds.isRegExp(value)) return RegExp.prototype.toString.call(value);
  if (kinds.isPromise(value)) return '[Promise]';
  if (ArrayBuffer.isView(value) || kinds.isAnyArrayBuffer(value)) {
    return `[${className(value)} of ${value.byteLength} bytes]`;
  }
  const type = className(value);
  if (type === 'URL' || type === 'URLSearchParams') return `[${type} ${(value as URL).toString()}]`;
  return undefined;
}
