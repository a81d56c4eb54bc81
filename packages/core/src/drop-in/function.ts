import type { Double } from '../mock-functions/double';
import { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import { method, mockPrototype } from '../native/methods';
import { addCalledWithRule, type SetterCall } from '../native/setters';
import { runner } from '../platform/state';
import type { AnyFunction, Key } from '../platform/values';
import type { RuleState } from '../rules/rule';
import { seesRules } from '../rules/rule-set';
import type { Scope } from '../sandbox/sandbox';
import { DropInAnswers } from './answers';
import { LeadingArguments } from './leading-arguments';
import { FileStore } from './store';

export function calledWith(call: SetterCall, args: readonly unknown[]): AnyFunction {
  const [fn, rule] = addCalledWithRule(call, new LeadingArguments(args, call.mock));
  (rule.natives as DropInAnswers).addCalledWith(rule);
  return fn;
}

const DROP_IN_PROTOTYPE = Object.create(mockPrototype, method('calledWith', calledWith)) as object;

/** A mock function of a drop-in double. Each override is a way in which the peers differ from `stub`. */
export class DropInFunction extends MockFunction {
  override readonly store = new FileStore();

  /** @param fallback Answers a call that nothing else does. */
  constructor(
    owner: Double,
    member: Key,
    path: string | undefined,
    private readonly fallback: AnyFunction | undefined,
  ) {
    super(owner, member, 'call', undefined, path);
  }

  override get mockPrototype(): object {
    return DROP_IN_PROTOTYPE;
  }

  /** A suite that has only changed its import has asked for no extra checks. */
  override get isChecked(): boolean {
    return (
      this.hasHadRule || this.continuation !== undefined || this.parentMock?.isChecked === true
    );
  }

  /** Snapshots that a suite has stored hold the native name. */
  override get defaultName(): string {
    return runner.host ? `${runner.host.helper}.fn()` : this.label;
  }

  override get defaultImplementation(): AnyFunction | undefined {
    return this.fallback;
  }

  override realCode(): AnyFunction | undefined {
    return this.fallback;
  }

  /** A native answer cannot hide a count or a rule with no answer, so adding one only makes a test stricter. */
  override goesBeforeNativeAnswers(rule: RuleState): boolean {
    return rule.isCounted || rule.answer === undefined;
  }

  override makeNativeAnswers(): NativeAnswers {
    return new DropInAnswers();
  }

  /** A suite that has only changed its import may rely on a failed assertion being swallowed. */
  override remembersAssertions(scope: Scope): boolean {
    const mock = this.parentMock ?? this;
    // A one-off that has just taken the call counts too.
    return seesRules(scope, mock) || scope.layers.some(({ rules }) => rules?.has(mock));
  }

  protected override makeCalledWithMock(owner: Double): MockFunction {
    return new DropInFunction(owner, this.member, '', this.fallback);
  }
}
