// The runners' matchers for calls, by what they look at.
import { Map, type AnyFunction } from './built-ins';
import type { FileWatcher } from './file-watcher';
import { isMock, type CallAssertion } from './model';

type Meaning = Pick<CallAssertion, 'subject' | 'args' | 'count'>;
type Reader = (args: readonly unknown[]) => Meaning;

const counting = (count: unknown): Meaning => ({
  subject: 'count',
  args: undefined,
  count: Number(count),
});

const READERS: [names: string[], read: Reader][] = [
  [
    ['toHaveBeenCalled', 'toBeCalled'],
    () => ({ subject: 'any', args: undefined, count: undefined }),
  ],
  [['toHaveBeenCalledTimes', 'toBeCalledTimes'], ([count]) => counting(count)],
  [['toHaveBeenCalledOnce'], () => counting(1)],
  [
    ['toHaveBeenCalledWith', 'toBeCalledWith'],
    (args) => ({ subject: 'any', args, count: undefined }),
  ],
  [['toHaveBeenCalledExactlyOnceWith'], (args) => ({ subject: 'count', args, count: 1 })],
  [
    ['toHaveBeenLastCalledWith', 'lastCalledWith'],
    (args) => ({ subject: 'last', args, count: undefined }),
  ],
  [
    ['toHaveBeenNthCalledWith', 'nthCalledWith'],
    ([nth, ...args]) => ({ subject: Number(nth) - 1, args, count: undefined }),
  ],
];

export const CALL_MATCHERS: ReadonlyMap<string, Reader> = new Map(
  READERS.flatMap(([names, read]) => names.map((name) => [name, read] as const)),
);

export interface MatcherCall {
  readonly name: string;
  readonly received: unknown;
  readonly args: readonly unknown[];
  readonly isNegated: boolean;
  /** The wrapper of the matcher. */
  readonly callee: AnyFunction;
}

/** Tells the watcher of a matcher for calls that has passed. */
export function callMatcherPassed(watcher: FileWatcher, call: MatcherCall): void {
  const { name, received, args, isNegated, callee } = call;
  const meaning = CALL_MATCHERS.get(name)?.(args);
  if (!meaning || !isMock(received)) return;
  if (meaning.count === 0 && !isNegated) watcher.countAssertions('absenceAssertions', 1);
  watcher.callsAsserted(received, { ...meaning, isNegated }, callee);
}
