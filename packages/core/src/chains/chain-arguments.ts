import { ArgumentList } from '../arguments/argument-list';
import { stepBefore, withEarlierSteps } from '../arguments/steps';
import type { MockFunction } from '../mock-functions/mock-function';

/** The arguments that a chain expects at one of its later steps. They match only if the earlier steps do. */
export class ChainArguments extends ArgumentList {
  override readonly hasObjects = true;

  /** @param before What the step before expects. */
  constructor(
    written: readonly unknown[],
    mock: MockFunction,
    readonly before: ArgumentList,
  ) {
    super(written, mock);
  }

  override matches(args: readonly unknown[]): boolean {
    const step = stepBefore(args);
    if (!step || !this.before.matches(step.args) || !super.matches(args)) return false;
    if (this.before.captures) this.captures = [...this.before.captures, ...(this.captures ?? [])];
    return true;
  }

  override fitsEarlierSteps(
    args: readonly unknown[],
    fits: (list: ArgumentList, args: readonly unknown[]) => boolean,
  ): boolean {
    const step = stepBefore(args);
    return step !== undefined && fits(this.before, step.args);
  }

  protected override get indexedValues(): readonly unknown[] {
    const lists = new Map<readonly unknown[], readonly unknown[]>();
    for (
      let list: ArgumentList | undefined = this.before;
      list;
      list = (list as Partial<ChainArguments>).before
    )
      lists.set(list.written, list.values);
    return withEarlierSteps(this.written, ({ args }) => lists.get(args) ?? [], this.values);
  }
}
