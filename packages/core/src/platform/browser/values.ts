// Equality and printing for when no runner offers its own.
import { strictCircularDeepEqual } from 'fast-equals';
import { inspect } from 'loupe';

export function inspectLine(value: unknown): string {
  return inspect(value);
}

export function isDeepStrictEqual(actual: unknown, expected: unknown): boolean {
  return strictCircularDeepEqual(actual, expected);
}
