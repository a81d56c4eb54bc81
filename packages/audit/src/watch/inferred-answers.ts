// Works out which answer took which call on a mock function of `mockwright/extended`. Its setters cannot
// be wrapped, since they note their caller's line for failure messages. So the audit knows that a setter
// was called, and counts the calls that follow.
import { WeakMap } from './built-ins';
import { entryOf, type Answer, type Attempt, type Check, type MockState } from './model';

interface Answers {
  /** The array in `mock.calls`. Clearing or resetting the mock replaces it. */
  calls: unknown;
  queue: Answer[];
  lasting: Answer | undefined;
}

export class InferredAnswers {
  private readonly all = new WeakMap<MockState, Answers>();

  constructor(private readonly checks: readonly Check[]) {}

  add(answer: Answer): void {
    const { state } = answer;
    const answers = entryOf(this.all, state, () => ({
      calls: state.mock.mock.calls,
      queue: [],
      lasting: undefined,
    }));
    if (answer.isOnce) answers.queue.push(answer);
    else answers.lasting = answer;
  }

  /** `clearAllMocks` has replaced the mock's record, and has left its answers in place. */
  keepThroughClear(state: MockState): void {
    const answers = this.all.get(state);
    if (answers) answers.calls = state.mock.mock.calls;
  }

  /** Gives an answer to each of the mock's calls from the index `start` on. */
  account(state: MockState, start: number, attempt: Attempt | undefined): void {
    const answers = this.all.get(state);
    if (!answers) return;
    const { calls, results } = state.mock.mock;
    if (calls !== answers.calls) return this.forget(state, answers);

    for (let index = start; index < calls.length; index++) {
      const answer = answers.queue.shift() ?? answers.lasting;
      const result = results[index];
      if (!answer || !result) return;
      // A mock that has lost its answers returns `undefined` too, so that proves no leak.
      const isCertain = result.type === 'throw' || result.value !== undefined;
      for (const check of this.checks) {
        check.answerUsed?.(answer, isCertain || answer.attempt === attempt ? attempt : undefined);
        if (attempt) check.resultSeen?.(answer, result);
      }
    }
  }

  /** Something out of sight has cleared or reset the mock, so its answers may be used or gone. */
  private forget(state: MockState, { queue, lasting }: Answers): void {
    this.all.delete(state);
    for (const answer of lasting ? [...queue, lasting] : queue) {
      for (const check of this.checks) check.answerExposed?.(answer);
    }
  }
}
