// Which of the thrown errors were not caught, and so are in the runner's report already.
import { withCauses } from '../failures/causes';
import { messageOf } from '../failures/print';
import { parseFrame } from '../platform';
import { isObject } from '../platform/values';

export interface Thrown {
  error: unknown;
  /** Whose error it is. `nobody` if the call was given none. */
  readonly origin: 'library' | 'user' | 'nobody';
}

function topFrame(error: unknown): string | undefined {
  try {
    return String((error as Partial<Error>).stack)
      .split('\n')
      .find(parseFrame);
  } catch {
    return undefined;
  }
}

/** Vitest keeps only a copy of each error. */
function isSame(shown: unknown, { error }: Thrown): boolean {
  if (Object.is(shown, error)) return true;
  return (
    messageOf(shown) === messageOf(error) &&
    (!isObject(error) || topFrame(shown) === topFrame(error))
  );
}

/** Whether an error holds the whole message of one of ours, as a wrapper or `not.toThrow()` does. */
function quotes(shown: unknown, { error, origin }: Thrown): boolean {
  if (origin !== 'library') return false;
  const text = messageOf(shown);
  const at = text.indexOf(messageOf(error));
  return at >= 0 && !/[\w$.]/.test(text.charAt(at - 1));
}

/**
 * A thrown error counts as shown if the runner has that error, or one that quotes its message. A quote
 * counts once.
 */
export function shownAmong<T extends Thrown>(
  thrown: readonly T[],
  errors: readonly unknown[],
): Set<T> {
  const candidates = thrown.filter(({ origin }) => origin !== 'nobody').reverse();
  const found = new Set<T>();
  for (const root of errors) {
    const texts = new Set<string>();
    const account = (each: T): void => {
      found.add(each);
      texts.add(messageOf(each.error));
    };
    const family = withCauses([root]);
    for (const each of candidates) if (family.some((error) => isSame(error, each))) account(each);
    for (const each of candidates) {
      if (!texts.has(messageOf(each.error)) && family.some((error) => quotes(error, each)))
        account(each);
    }
  }
  return found;
}
