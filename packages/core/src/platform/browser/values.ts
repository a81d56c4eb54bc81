// Equality and printing for when no runner offers its own.
import { createCustomEqual } from 'fast-equals';
import { inspect } from 'loupe';

export const isBun: boolean = false;

export function inspectLine(value: unknown): string {
  return inspect(value);
}

const fieldsOf = (error: Error): object => ({ ...error, name: error.name, message: error.message });

export const isDeepStrictEqual: (actual: unknown, expected: unknown) => boolean = createCustomEqual(
  {
    circular: true,
    strict: true,
    // As in Node, the stack does not count.
    createCustomConfig: () => ({
      areErrorsEqual: (a: Error, b: Error) => isDeepStrictEqual(fieldsOf(a), fieldsOf(b)),
    }),
  },
);
