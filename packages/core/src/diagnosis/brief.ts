// A failure's first line says what happened. Large values would bury that, so they go last.
import { print } from '../failures/print';
import type { MockFunction } from '../mock-functions/mock-function';
import { printCall } from '../rules/describe';

const LONG_CALL = 140;
const LONG_VALUE = 40;
const MOST_ARGUMENTS = 8;

export const FIX_EITHER = 'Fix the code or the rule.';

export interface Brief {
  /** The call, with large arguments left out if it is long. */
  readonly short: string;
  /** A paragraph for the end with those arguments, or nothing. */
  readonly full: string;
}

function shorten(value: unknown): string {
  const text = print(value);
  if (text.length <= LONG_VALUE) return text;
  if (text.startsWith('{')) return '{…}';
  return Array.isArray(value) ? '[…]' : `${text.slice(0, LONG_VALUE - 10)}…`;
}

export function brief(mock: MockFunction, args: readonly unknown[], heading = 'The call'): Brief {
  const text = printCall(mock, args);
  if (text.length <= LONG_CALL || mock.access !== 'call' || mock.previous)
    return { short: text, full: '' };
  const some = args.slice(0, MOST_ARGUMENTS).map(shorten);
  if (args.length > some.length) some.push('…');
  return {
    short: `${mock.label}(${some.join(', ')})`,
    full: `${heading}, with its values: ${text}`,
  };
}

export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

/** A call, in a few words. */
export function shortly({ mock, args }: { mock: MockFunction; args: readonly unknown[] }): string {
  return brief(mock, args).short;
}
