// Follows one test file: which test is running, which mocks there are, and what is done with them.
// It passes that on to the checks, and makes the file's record.
import { describeError, internalsMoved } from '../errors';
import { failedRecord, type FileRecord, type NotWatchedReason, type Suspect } from '../record';
import { Map, RangeError, Set, WeakMap, type AnyFunction } from './built-ins';
import { CallReader, PATIENCE } from './call-reader';
import { makeChecks } from './checks';
import { mayNegateArguments } from './checks/too-few-arguments';
import { InferredAnswers } from './inferred-answers';
import {
  isFromEarlierTest,
  type Answer,
  type Attempt,
  type CallAssertion,
  type Check,
  type Mock,
  type MockState,
  type Outcome,
} from './model';
import { Roles } from './roles';
import { Sites } from './stacks';
import { WorkTracker } from './work-tracker';

/** Where a new mock comes from: a spy on a function, a call of `fn`, or the automocker. */
export type Origin = { original: object } | { callee: AnyFunction } | { name: unknown };

export interface SetterCall {
  readonly setter: string;
  readonly given: unknown;
  /** The function that the project called. */
  readonly callee: AnyFunction;
}

export class FileWatcher {
  /** Set by a runner whose tests share their built-ins with the audit. */
  isBuiltInReplaced: (() => boolean) | undefined;
  private readonly checks: readonly Check[];
  /** Roles cost a stack for each mock, and serve one check. */
  private readonly needsRoles: boolean;
  private readonly sites = new Sites();
  private readonly roles = new Roles();
  private readonly inferred: InferredAnswers;
  private readonly reader: CallReader;
  private readonly states = new WeakMap<Mock, MockState>();
  /** The latest attempt at each test. */
  private readonly attempts = new Map<object, Attempt>();
  /** The test that is running, unless it is not watched. */
  private current: Attempt | undefined;
  /** The `Once` answers of the running test that it has not used yet. */
  private readonly queued = new Set<Answer>();
  private tracker: WorkTracker | undefined;
  private hasFailedAttempt = false;
  private stoppedFor: NotWatchedReason | undefined;
  private problem: string | undefined;
  private isOver = false;

  /** @param isToldOfCalls Whether the runner calls `touch` before each call of a native mock. */
  constructor(
    file: string,
    private readonly isToldOfCalls: boolean,
  ) {
    this.needsRoles = mayNegateArguments(file);
    this.checks = makeChecks(this.needsRoles);
    this.inferred = new InferredAnswers(this.checks);
    this.reader = new CallReader(this.checks, this.inferred);
  }

  get isInTest(): boolean {
    return this.current !== undefined;
  }

  /** Runs a piece of the audit's work inside a test, which must not see it fail. */
  guard<T>(work: () => T): T | undefined {
    if (this.isBuiltInReplaced?.()) this.stop('built-in-mocked');
    if (this.isOver || this.stoppedFor || this.problem) return undefined;
    try {
      return work();
    } catch (error) {
      if (error instanceof RangeError) this.stop('stack-overflow');
      else this.fail(error);
      return undefined;
    }
  }

  /** Gives up on the running test and on the rest of the file. */
  stop(reason: NotWatchedReason): void {
    this.stoppedFor ??= reason;
    if (this.current) this.current.notWatched ??= reason;
  }

  fail(error: unknown): void {
    this.problem ??= describeError(error);
  }

  startTest(id: object, name: string, isConcurrent: boolean): void {
    const attempt: Attempt = {
      id,
      name,
      phase: 'before',
      outcome: undefined,
      notWatched: this.stoppedFor ?? (isConcurrent ? 'concurrent' : undefined),
      assertions: 0,
      absenceAssertions: 0,
    };
    this.attempts.set(id, attempt);
    this.switchTo(attempt.notWatched ? undefined : attempt);
    this.tracker?.begin(attempt);
  }

  /** Whether the runner must call `beforeTestCode`. */
  get isTrackingWork(): boolean {
    return this.tracker !== undefined;
  }

  /** The runner is about to call a hook or the body of the running test. */
  beforeTestCode(): void {
    this.tracker?.claim();
  }

  setPhase(id: object, phase: Attempt['phase']): void {
    const { current } = this;
    if (current?.id !== id) return;
    // The hooks that follow may clear mocks in ways that cannot be seen.
    if (phase === 'after') this.guard(() => this.reader.readAll());
    current.phase = phase;
  }

  /** Does nothing if the test is not running. */
  endTest(id: object, outcome: Outcome): void {
    const attempt = this.attempts.get(id);
    if (!attempt || attempt.outcome) return;
    if (attempt === this.current) this.switchTo(undefined);
    attempt.outcome = outcome;
    this.hasFailedAttempt ||= outcome !== 'passed';
    this.guard(() => {
      for (const check of this.checks) check.testEnded?.(attempt);
      if (this.queued.size > 0) this.tracker ??= new WorkTracker();
      this.queued.clear();
    });
  }

  mockMade(mock: Mock, origin: Origin): void {
    const state = this.addState(mock, this.roleOf(origin), true);
    state.isSpy = 'original' in origin;
    if (this.isToldOfCalls) return;
    this.reader.follow(state, this.current ? PATIENCE.usual : PATIENCE.shared);
  }

  /** A new spy has taken the place of an earlier one, and has its answers. */
  mockReplaced(earlier: Mock, mock: Mock): void {
    const state = this.stateOf(earlier);
    this.reader.beforeClear(state);
    this.states.delete(earlier);
    this.states.set((state.mock = mock), state);
    this.reader.follow(state);
  }

  /** A native mock is in use, so it may have calls soon. */
  touch(mock: Mock): void {
    this.reader.follow(this.stateOf(mock), this.isToldOfCalls ? PATIENCE.announced : undefined);
  }

  answerSet(mock: Mock, call: SetterCall): Answer {
    return this.addAnswer(this.stateOf(mock), call, false);
  }

  /** The same for a mock of `mockwright/extended`, whose setter's argument is out of sight. */
  setterCalled(mock: Mock, setter: string, callee: AnyFunction): void {
    const state = this.stateOf(mock);
    this.reader.catchUp(state);
    this.inferred.add(this.addAnswer(state, { setter, given: undefined, callee }, true));
  }

  answerUsed(answer: Answer): void {
    let attempt = this.current;
    const isLeftOver = answer.isOnce && answer.site && isFromEarlierTest(answer, attempt);
    if (attempt && isLeftOver && this.tracker?.owner() !== attempt) {
      attempt.notWatched ??= 'leftover-work';
      attempt = undefined;
    }
    if (answer.isOnce) this.queued.delete(answer);
    if (typeof answer.given === 'function') this.reader.noteRunning(answer);
    for (const check of this.checks) check.answerUsed?.(answer, attempt);
  }

  answerExposed(answer: Answer): void {
    for (const check of this.checks) check.answerExposed?.(answer);
  }

  beforeClear(mock: Mock): void {
    const state = this.states.get(mock);
    if (state) this.reader.beforeClear(state);
  }

  beforeClearAll(): void {
    this.reader.beforeClearAll();
  }

  afterClearAll(): void {
    this.reader.afterClearAll();
  }

  /** Counts assertions of any kind, or those among them that say that something did not happen. */
  countAssertions(kind: 'assertions' | 'absenceAssertions', count: number): void {
    if (this.current?.phase === 'body') this.current[kind] += count;
  }

  callsAsserted(
    mock: Mock,
    assertion: Omit<CallAssertion, 'state' | 'attempt' | 'site'>,
    callee: AnyFunction,
  ): void {
    const { current: attempt } = this;
    if (!attempt) return;
    const state = this.stateOf(mock);
    this.reader.catchUp(state);
    const site = (): ReturnType<Sites['callerOf']> => this.sites.callerOf(callee);
    for (const check of this.checks) check.asserted?.({ ...assertion, state, attempt, site });
  }

  /** @param passed How many tests passed, by the runner's count, and `skipped` how many did not run. */
  async finish(passed: number, skipped: number): Promise<FileRecord> {
    this.switchTo(undefined);
    this.close();
    if (this.attempts.size < passed) this.fail(internalsMoved('tests ran without notice'));
    if (this.problem) return failedRecord(this.problem);
    try {
      const suspects: Suspect[] = [];
      for (const check of this.checks) suspects.push(...(await check.suspects()));
      const notWatched: FileRecord['notWatched'] = {};
      for (const { notWatched: reason, outcome } of this.attempts.values()) {
        if (reason && outcome !== 'skipped') notWatched[reason] = (notWatched[reason] ?? 0) + 1;
      }
      const isAllSeen = !this.stoppedFor && !notWatched.concurrent;
      const isWhole = skipped === 0 && !this.hasFailedAttempt && isAllSeen;
      return { isWhole, suspects, notWatched };
    } catch (error) {
      return failedRecord(describeError(error));
    }
  }

  close(): void {
    this.isOver = true;
    this.tracker?.stop();
    this.tracker = undefined;
  }

  private switchTo(attempt: Attempt | undefined): void {
    this.guard(() => this.reader.switchTo(attempt));
    this.current = attempt;
  }

  private roleOf(origin: Origin): object {
    if ('original' in origin) return this.roles.ofSpy(origin.original);
    if (!this.current || !this.needsRoles) return {};
    const source = 'callee' in origin ? this.sites.callerOf(origin.callee) : origin.name;
    return source ? this.roles.ofNext(source, this.current) : {};
  }

  private addState(mock: Mock, role: object, sawAllCalls: boolean): MockState {
    const state: MockState = {
      mock,
      role,
      isSpy: false,
      sawAllCalls,
      lasting: undefined,
      ranges: [],
    };
    this.states.set(mock, state);
    return state;
  }

  private stateOf(mock: Mock): MockState {
    return this.states.get(mock) ?? this.addState(mock, {}, false);
  }

  private addAnswer(state: MockState, call: SetterCall, isInferred: boolean): Answer {
    const { current: attempt } = this;
    const { setter, given, callee } = call;
    const phase = attempt?.phase;
    const isOnce = setter.endsWith('Once');
    const isChecked = phase === 'body' || (phase === 'before' && isOnce);
    const site = isChecked ? this.sites.callerOf(callee, isOnce) : undefined;
    const answer: Answer = { state, setter, isOnce, given, isInferred, attempt, phase, site };
    if (!isOnce) state.lasting = answer;
    else if (site && !isInferred) this.queued.add(answer);
    if (!this.isToldOfCalls) this.reader.follow(state);
    if (site) for (const check of this.checks) check.answerSet?.(answer);
    return answer;
  }
}
