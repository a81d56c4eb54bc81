import { isObject, ownValue } from '../platform/values';

const MOST_ERRORS = 1000;

/** Errors with their causes and, for aggregates, their parts. Runners print all of these. */
export function withCauses(errors: readonly unknown[]): unknown[] {
  const all = new Set(errors);
  for (const error of all) {
    if (!isObject(error) || all.size > MOST_ERRORS) continue;
    try {
      const parts = ownValue(error, 'errors');
      for (const part of [ownValue(error, 'cause'), ...(Array.isArray(parts) ? (parts as []) : [])])
        if (isObject(part)) all.add(part);
    } catch {
      // A revoked proxy has no parts.
    }
  }
  return [...all];
}
