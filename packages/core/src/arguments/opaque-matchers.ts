// Bun's `expect.any(…)` and the like can be run by its own `expect` alone. To us they would equal nothing,
// so a `never()` with one would always pass.
import { UsageError } from '../failures/errors';
import { identityOf } from '../host/identity';
import { kinds } from '../platform';
import { findDescriptor, isObject, ownValue } from '../platform/values';
import { matcherOf } from './matcher';

function isOpaqueMatcher(value: object): boolean {
  const tag: unknown = findDescriptor(value, Symbol.toStringTag)?.value;
  return (
    typeof tag === 'string' && /^Expect[A-Z]/.test(tag) && !findDescriptor(value, 'asymmetricMatch')
  );
}

function partsOf(value: object): unknown[] {
  const matcher = matcherOf(value);
  if (identityOf(value)) return [matcher?.some, matcher?.span];
  if (kinds.isMap(value) || kinds.isSet(value)) return [...value];
  return ArrayBuffer.isView(value) ? [] : Reflect.ownKeys(value).map((key) => ownValue(value, key));
}

export function refuseOpaqueMatchers(expected: readonly unknown[]): void {
  const found = new Set(expected);
  for (const value of found) {
    if (!isObject(value) || typeof value === 'function' || kinds.isProxy(value)) continue;
    if (isOpaqueMatcher(value)) {
      throw new UsageError(
        "Bun's expect.any(…), expect.objectContaining(…) and the like work only in its own expect, so they would match no call. " +
          'Write arg.any(), arg.like(…), arg.containing(…) or arg.where(…).',
      );
    }
    for (const part of partsOf(value)) found.add(part);
  }
}
