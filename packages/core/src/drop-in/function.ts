import { applyPendingClear } from '../calls/clear-all';
import type { DoubleState } from '../mock-functions/double';
import { MockState } from '../mock-functions/mock-function';
import { nativesIn } from '../native/answers';
import { method, mockPrototype } from '../native/methods';
import { addCalledWithRule, shownRule, type SetterCall } from '../native/setters';
import type { AnyFunction, Key } from '../platform/values';
import { callScope } from '../sandbox/current';
import { LeadingArguments } from './leading-arguments';
import { Lasting } from './store';

/** As on the peers, `calledWith` starts to take calls only while no other answer stands in its way. */
export function calledWith(setterCall: SetterCall, args: readonly unknown[]): AnyFunction {
  applyPendingClear();
  const scope = callScope(setterCall.mock.creator);
  const before = nativesIn(scope, setterCall.mock);
  const isFree = !before || (!before.isRouting && !shownRule(before, scope));
  const [fn, rule, natives] = addCalledWithRule(
    setterCall,
    new LeadingArguments(args, setterCall.mock),
  );
  if (isFree) natives.startRouting();
  (natives.leading ??= []).push(rule);
  return fn;
}

const DROP_IN_PROTOTYPE = Object.create(mockPrototype, method('calledWith', calledWith)) as object;

/** A mock function of a drop-in double. */
export class DropInFunction extends MockState {
  /** @param fallback Answers a call that nothing else does. */
  constructor(
    owner: DoubleState,
    member: Key,
    path: string | undefined,
    private readonly fallback: AnyFunction | undefined,
  ) {
    super(owner, member, 'call', undefined, path);
    this.lasting = new Lasting(this);
  }

  override get mockPrototype(): object {
    return DROP_IN_PROTOTYPE;
  }

  override realCode(): AnyFunction | undefined {
    return this.fallback;
  }

  override calledWithMock(): MockState {
    const calledWithMock = new DropInFunction(
      this.owner.calledWithOwner,
      this.member,
      '',
      this.fallback,
    );
    calledWithMock.parentMock = this;
    return calledWithMock;
  }
}
