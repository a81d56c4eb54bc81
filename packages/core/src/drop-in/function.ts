import { LeadingArguments } from '../arguments/leading-arguments';
import type { DoubleState } from '../mock-functions/double';
import { MockState } from '../mock-functions/mock-function';
import { branchOff, shownRule, type Setting } from '../mock-functions/setters';
import { method, surface } from '../mock-functions/surface';
import type { AnyFunction, Key } from '../platform/values';
import { nativesIn } from '../rules/native-answers';
import { callScope } from '../sandbox/current';
import { Lasting } from '../sandbox/lasting';
import { followSweeps } from '../sandbox/sweeps';

/** As on the peers, `calledWith` starts to take calls only while no other answer stands in its way. */
export function calledWith(setting: Setting, args: readonly unknown[]): AnyFunction {
  followSweeps();
  const scope = callScope(setting.mock.maker);
  const before = nativesIn(scope, setting.mock);
  const isFree = !before || (!before.isRouting && !shownRule(before, scope));
  const [fn, rule, natives] = branchOff(setting, new LeadingArguments(args, setting.mock));
  if (isFree) natives.startRouting();
  (natives.leading ??= []).push(rule);
  return fn;
}

const SURFACE = Object.create(surface, method('calledWith', calledWith)) as object;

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

  override get surface(): object {
    return SURFACE;
  }

  override realCode(): AnyFunction | undefined {
    return this.fallback;
  }

  override branch(): MockState {
    const branch = new DropInFunction(this.owner.forBranches, this.member, '', this.fallback);
    branch.trunk = this;
    return branch;
  }
}
