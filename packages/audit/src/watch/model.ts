// What the watcher tells the checks. Nothing here belongs to one runner.
import type { NotWatchedReason, Suspect } from '../record';
import type { AnyFunction } from './built-ins';
import type { Site } from './stacks';

export type Outcome = 'passed' | 'failed' | 'skipped';

/** One run of a test, with its hooks. A test that is retried has several. */
export interface Attempt {
  /** The runner's object for the test. */
  readonly id: object;
  readonly name: string;
  phase: 'before' | 'body' | 'after';
  outcome: Outcome | undefined;
  notWatched: NotWatchedReason | undefined;
  /** How many assertions its body has made, and how many of them say that something did not happen. */
  assertions: number;
  absenceAssertions: number;
}

export interface CallResult {
  readonly type: string;
  readonly value: unknown;
}

/** What every mock function shows, whoever made it. */
export interface Mock extends AnyFunction {
  readonly _isMockFunction: true;
  readonly mock: {
    readonly calls: readonly (readonly unknown[])[];
    readonly results: readonly CallResult[];
  };
  getMockName(): string;
}

export function isMock(value: unknown): value is Mock {
  return typeof value === 'function' && (value as Partial<Mock>)._isMockFunction === true;
}

/** What the watcher knows about a mock function in one test file. */
export interface MockState {
  mock: Mock;
  /**
   * Mocks that play the same part share this, such as the one that a `beforeEach` makes for each test,
   * or spies on the same method.
   */
  readonly role: object;
  /** Whether there is real code behind it. */
  isSpy: boolean;
  /** Whether it has been watched since it was made. */
  sawAllCalls: boolean;
  /** The latest answer that is not a `Once`. */
  lasting: Answer | undefined;
  /** Which test made which of the calls in `mock.calls`, up to the index `end`. */
  ranges: { readonly attempt: Attempt | undefined; end: number }[];
}

/** What one call of a setter, such as `mockReturnValueOnce`, gave a mock function. */
export interface Answer {
  readonly state: MockState;
  readonly setter: string;
  readonly isOnce: boolean;
  /** The setter's argument. */
  readonly given: unknown;
  /** Whether its argument and its use are out of sight, so that its use is worked out from the calls. */
  readonly isInferred: boolean;
  readonly attempt: Attempt | undefined;
  readonly phase: Attempt['phase'] | undefined;
  readonly site: Site | undefined;
}

/** An assertion about a mock function's calls that has passed. */
export interface CallAssertion {
  readonly state: MockState;
  readonly attempt: Attempt;
  readonly isNegated: boolean;
  /** Which calls it looks at: their number, any one, the last, or the one at this index. */
  readonly subject: 'count' | 'any' | 'last' | number;
  /** The arguments that it expects, if it names any. */
  readonly args: readonly unknown[] | undefined;
  /** The number of calls that it expects, if it names one. */
  readonly count: number | undefined;
  /** Works only while the check is being told of the assertion. */
  site(): Site | undefined;
}

export interface Check {
  answerSet?(answer: Answer): void;
  /** `attempt` is undefined if the call cannot be attributed to a test. */
  answerUsed?(answer: Answer, attempt: Attempt | undefined): void;
  /** The answer has been handed out by `getMockImplementation`, so it may be used unseen. */
  answerExposed?(answer: Answer): void;
  /** The mock has had new calls: those in `calls` from the index `start` on. */
  callsSeen?(state: MockState, calls: Mock['mock']['calls'], start: number): void;
  /** How the latest call that an implementation took has ended. */
  resultSeen?(answer: Answer, result: CallResult): void;
  asserted?(assertion: CallAssertion): void;
  testEnded?(attempt: Attempt): void;
  suspects(): Suspect[] | Promise<Suspect[]>;
}

/** Whether findings may be made about the attempt. */
export function isJudged(attempt: Attempt | undefined): attempt is Attempt {
  return attempt?.outcome === 'passed' && attempt.notWatched === undefined;
}

/** Whether another test set the answer, and passed. One that fails cannot help leaving answers behind. */
export function isFromEarlierTest(
  { attempt: source }: Answer,
  attempt: Attempt | undefined,
): boolean {
  return attempt !== undefined && source?.outcome === 'passed' && source.id !== attempt.id;
}

export function isImplementation({ setter }: Answer): boolean {
  return setter.startsWith('mockImplementation');
}

export function entryOf<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
