// What a test process hands over about one test file. It is plain data, since it crosses processes.

interface BaseSuspect {
  /** A stack as the runner formats it, so with source maps applied. */
  readonly stack: string;
  readonly test: string;
}

/** What a call got a leftover in place of, from the least harmful to the most. */
export const LEAK_EFFECTS = ['same-answer', 'default-answer', 'no-answer', 'own-answer'] as const;

export type LeakEffect = (typeof LEAK_EFFECTS)[number];

export interface LeakedOnce extends BaseSuspect {
  readonly type: 'leaked-once';
  readonly setter: string;
  readonly isFromHook: boolean;
  /** The test that got the answer, then those whose answers moved because of it. */
  readonly laterTests: readonly string[];
  /** The worst that happened to any of them. */
  readonly effect: LeakEffect;
  readonly hasFailedTest: boolean;
  /** Whether the use of the answer was worked out from the mock's calls, and not seen. */
  readonly isInferred: boolean;
}

export interface TooFewArguments extends BaseSuspect {
  readonly type: 'too-few-arguments';
  readonly given: number;
  /** The fewest arguments that any call had. */
  readonly fewest: number;
  /** Whether some call began with the given arguments. */
  readonly hasLongerMatch: boolean;
  /** Whether all the calls that the mock had in this run were seen. */
  readonly sawAllCalls: boolean;
}

export interface UncalledImplementation extends BaseSuspect {
  readonly type: 'uncalled-implementation';
}

export interface SwallowedFailure extends BaseSuspect {
  readonly type: 'swallowed-failure';
  readonly error: string;
}

export interface UnusedAnswer extends BaseSuspect {
  readonly type: 'unused-answer';
  readonly assertsOnlyAbsence: boolean;
}

export interface StaleCalls extends BaseSuspect {
  readonly type: 'stale-calls';
  readonly earlierTest: string;
  /** Whether the test itself called the mock at all. */
  readonly hasOwnCalls: boolean;
}

/** Something seen in a run. It becomes a finding only if the source code bears it out. */
export type Suspect =
  | LeakedOnce
  | TooFewArguments
  | UncalledImplementation
  | SwallowedFailure
  | UnusedAnswer
  | StaleCalls;

export type NotWatchedReason =
  | 'concurrent'
  | 'leftover-work'
  | 'after-timeout'
  | 'built-in-mocked'
  | 'stack-overflow'
  | 'other-runtime';

export interface FileRecord {
  /** Whether every test of the file ran, was watched, and passed at its first attempt. */
  readonly isWhole: boolean;
  readonly suspects: readonly Suspect[];
  /** Numbers of tests. */
  readonly notWatched: Partial<Record<NotWatchedReason, number>>;
  /** Why the file could not be audited at all. */
  readonly problem?: string | undefined;
}

/** The name under which a record travels on the runner's own result for a file. */
export const RECORD_KEY = 'mockwrightAudit';

export interface TestCounts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

/** One run of one test file. A file that belongs to two projects has two. */
export interface FileResult extends TestCounts {
  readonly type: 'file';
  readonly file: string;
  /** Whether it failed outside its tests, such as while it was loaded. */
  readonly isBroken: boolean;
  readonly record: FileRecord | undefined;
}

export interface RunStart {
  readonly type: 'start';
  readonly passWithNoTests: boolean;
  /** The runner's temporary folders, which it removes only if it ends normally. */
  readonly temporaryFolders?: readonly string[];
}

/** What a reporter tells the audit. */
export type RunEvent =
  | RunStart
  | FileResult
  | { readonly type: 'problem'; readonly problem: string }
  | { readonly type: 'end'; readonly otherErrors?: number };

/** The record of a file that could not be audited. */
export function failedRecord(problem: string): FileRecord {
  return { isWhole: false, suspects: [], notWatched: {}, problem };
}
