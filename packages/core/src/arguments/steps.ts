// A later step of a chain is a call like any other. The steps before it are found through its array of
// arguments, so that whatever compares or prints arguments can take the whole chain into account.
import type { MockFunction } from '../mock-functions/mock-function';
import { state } from '../platform/state';

/** One call or read in a chain, as it ran or as a rule expects it. */
export interface Step {
  readonly mock: MockFunction;
  readonly args: readonly unknown[];
  /** The members that lead from its result to the next step: `.where`. */
  readonly keysToNext: string;
}

const earlier = (state.earlierSteps ??= new WeakMap<readonly unknown[], Step>());

export function stepBefore(args: readonly unknown[]): Step | undefined {
  return earlier.get(args);
}

export function setStepBefore(args: readonly unknown[], step: Step | undefined): void {
  if (step !== undefined) earlier.set(args, step);
}

const FIRST_OFFSET = 32;
const ROOM_FOR_A_STEP = 4;

/** For an index: a step's arguments, followed at fixed positions by the first few of each earlier step. */
export function withEarlierSteps(
  args: readonly unknown[],
  valuesOf = (step: Step): readonly unknown[] => step.args,
  own = args,
): unknown[] {
  const all = own.slice(0, FIRST_OFFSET);
  let offset = FIRST_OFFSET;
  for (let step = stepBefore(args); step; step = stepBefore(step.args), offset += ROOM_FOR_A_STEP) {
    const values = valuesOf(step);
    for (let at = 0; at < values.length && at < ROOM_FOR_A_STEP; at++)
      all[offset + at] = values[at];
  }
  return all;
}
