import { sandboxOf, subjectFor } from '../api/subject';
import type { CallLog } from '../calls/call-log';
import { historyOf } from '../calls/history';
import { checkOptions, wrongArgument } from '../failures/checks';
import { asLibraryCode } from '../platform/library-code';
import type { Spy } from '../rules/signature-types';
import type { ArgumentsOf, ResultOf } from '../rules/types';
import type { Call, Environment, Subject } from '../sandbox/model';
import { select } from '../sandbox/selection';

/* eslint-disable @typescript-eslint/no-unsafe-function-type -- constructors too */
type MemberCall<V, K> = V extends Function
  ? Call<ArgumentsOf<V>, ResultOf<V>, K>
  : Call<unknown[], unknown, K | (V extends object ? `${K & string}.${string}` : never)>;

/** The calls of a mock function, or of any member of a double, told apart by `member`. */
export type CallOf<T> = 0 extends 1 & T
  ? Call
  : T extends Function | Spy
    ? Call<ArgumentsOf<T>, ResultOf<T>>
    : [keyof T] extends [never]
      ? Call
      : { [K in keyof T]-?: MemberCall<NonNullable<T[K]>, K> }[keyof T];
/* eslint-enable @typescript-eslint/no-unsafe-function-type */

export interface CallFilter {
  /** Only the calls made while this environment was on. */
  readonly inside?: Environment;
  /** Only the calls made while this environment was off. */
  readonly outside?: Environment;
}

/** Each call to a subject, as its log and its index there, in the order in which they came. */
export function entriesOf(subject: Subject, isOwnOnly = false): [CallLog, number][] {
  const selection = select(subject);
  return (
    historyOf(sandboxOf(subject))
      .logsOf(selection)
      // A prototype's method has copies of its instances' calls.
      .filter(({ mock }) => !mock.inherited || !selection.has(mock.inherited))
      .flatMap((log) =>
        (isOwnOnly ? log.ownIndexes(sandboxOf(subject)) : [...log.args.keys()]).map(
          (index): [CallLog, number] => [log, index],
        ),
      )
      .sort(([a, i], [b, j]) => (a.orders[i] ?? 0) - (b.orders[j] ?? 0))
  );
}

/**
 * The calls so far, in the current sandbox, to a mock function or to all members of a double.
 *
 * @example
 * expect(callsOf(api).map((call) => call.member)).toEqual(['fetch', 'remove']);
 * expect(callsOf(now, { inside: launch })).toHaveLength(1);
 */
export const callsOf = asLibraryCode(
  <T extends object>(fnOrDouble: T, filter: CallFilter = {}): CallOf<T>[] => {
    const subject = subjectFor('callsOf(fnOrDouble)', fnOrDouble);
    checkOptions('callsOf(fnOrDouble, filter)', filter, ['inside', 'outside']);
    for (const [key, value] of Object.entries(filter)) {
      if (typeof (value as Partial<Environment> | undefined)?.enter !== 'function') {
        throw wrongArgument(
          `The filter ${key}`,
          'an environment',
          value,
          'Give it what environment() returned.',
        );
      }
    }
    const { inside, outside } = filter;
    return entriesOf(subject, true)
      .filter(([log, index]) => {
        const { environments } = log.circumstances(index);
        return (
          (!inside || environments.includes(inside)) && !(outside && environments.includes(outside))
        );
      })
      .map(([log, index]) => log.call(index) as CallOf<T>);
  },
);
