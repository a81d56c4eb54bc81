import { equals } from '../arguments/equality';
import type { Miss } from '../calls/call-log';
import { chooseNative } from '../dispatch/choose';
import type { Queue } from '../dispatch/queue';
import type { MockFunction } from '../mock-functions/mock-function';
import { nextSerial, runner } from '../platform/state';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import type { Sandbox } from '../sandbox/sandbox';

/** The rules that native setters made for one mock function, chosen as a native mock would choose. */
export class NativeAnswers implements Miss {
  readonly serial = nextSerial();
  /** From the `Once` setters. */
  queue: Queue | undefined;
  /** From `whenCalledWith`. Each answers with the mock function that it returned. */
  exact: RuleState[] | undefined;
  /** From the latest of the other setters. */
  protected persistent: RuleState | undefined;

  /** A call log stores this object for a call that none of its rules took. */
  get missed(): NativeAnswers {
    return this;
  }

  get all(): RuleState[] {
    const { queue, exact = [], persistent } = this;
    return [...(queue?.rules ?? []), ...exact, ...(persistent ? [persistent] : [])];
  }

  /** The rules that the persistent answer keeps from taking calls. */
  get hidden(): readonly RuleState[] {
    return [];
  }

  /** Whether `chooseFallback` can find an answer that is not empty. */
  get hasFallback(): boolean {
    return hasCode(this.persistent);
  }

  /** Whether it hides the answers of outer layers from `getMockImplementation()`. */
  hasAnswer(sandbox: Sandbox): boolean {
    return (
      this.persistent !== undefined || this.hasFallback || this.shownRule(sandbox) !== undefined
    );
  }

  setPersistent(rule: RuleState): void {
    this.persistent = rule;
  }

  choose(call: Invocation): RuleState | undefined {
    return this.queue?.first(call.scope.sandbox) ?? this.chooseUnqueued(call);
  }

  chooseUnqueued(call: Invocation): RuleState | undefined {
    return (this.exact && chooseExact(this.exact, call)) ?? this.chooseFallback(call);
  }

  /** The answer for a call that neither the queue nor `whenCalledWith` takes. */
  chooseFallback(_call: Invocation): RuleState | undefined {
    return this.persistent;
  }

  /** The rule whose code `getMockImplementation()` returns. */
  shownRule(sandbox: Sandbox): RuleState | undefined {
    const queued = runner.host?.showsQueuedAnswer ? this.queue?.first(sandbox) : undefined;
    const rule = queued ?? this.persistent;
    return hasCode(rule) ? rule : undefined;
  }
}

/** False for `mockImplementation()` with no argument. */
function hasCode(rule: RuleState | undefined): boolean {
  const { part = 'mockImplementation', implementation } = rule?.answer ?? {};
  return implementation !== undefined || !part.startsWith('mockImplementation');
}

/** The oldest match that has a queued answer, else the newest that has any answer. */
function chooseExact(rules: readonly RuleState[], call: Invocation): RuleState | undefined {
  let newest: RuleState | undefined;
  for (const rule of rules) {
    const { list } = rule;
    // A native mock compares the two lists as arrays, which may ignore `undefined` at the end of either.
    const isMatch = list?.fitsCount(call.args.length)
      ? list.matches(call.args)
      : equals(call.args, list?.written);
    const next =
      isMatch && chooseNative({ ...call, mock: rule.answer?.calledWithMock as MockFunction });
    if (next && next.isOneOff) return rule;
    if (next) newest = rule;
  }
  return newest;
}
