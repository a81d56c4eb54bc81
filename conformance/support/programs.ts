// Random programs of native setters, calls and resets, to play on two kinds of mock function.
import fc from 'fast-check';

const SETTERS = ['mockReturnValue', 'mockResolvedValue', 'mockRejectedValue', 'mockThrow'];
const ALL_SETTERS = [...SETTERS, 'mockImplementation'].flatMap((name) => [name, `${name}Once`]);

export interface Stage {
  native: { clearAllMocks(): unknown; resetAllMocks(): unknown };
  /** The mock function that a step's `place` stands for. */
  functionAt(place: number): any;
  /** The argument that a number stands for. */
  argument?(code: number, isExpected: boolean): unknown;
  /** Steps of the stage's own. */
  other?(step: any): unknown;
}

/** @param offered Whether both kinds have a method. */
export function stepsOf(offered: (method: string) => boolean, ...others: string[]) {
  const args = fc.array(fc.nat(others.length > 0 ? 6 : 1), { maxLength: 2 });
  const setter = fc.constantFrom(...[...ALL_SETTERS, 'mockReturnThis'].filter(offered));
  const step = (weight: number, ...actions: string[]) => ({
    weight: actions.length > 0 ? weight : 0,
    arbitrary: fc.record({
      action: fc.constantFrom(...actions, ...(actions.length > 0 ? [] : ['call'])),
      place: fc.nat(4),
      setter,
      args,
    }),
  });
  return fc.array(
    fc.oneof(
      step(12, 'call'),
      step(4, 'set'),
      step(6, ...['whenCalledWith', 'calledWith'].filter(offered)),
      step(2, 'record', 'withImplementation', 'silence', 'getMockImplementation'),
      step(1, 'mockClear', 'mockReset', 'mockRestore', 'clearAllMocks', 'resetAllMocks'),
      step(2, ...others),
    ),
    { maxLength: 40, size: 'max' },
  );
}

export async function outcomeOf(action: () => unknown) {
  let result: any;
  try {
    result = action();
  } catch (error) {
    return ['threw', error];
  }
  if (!(result instanceof Promise)) return ['returned', result];
  return result.then(
    (value) => ['resolved', value],
    (error) => ['rejected', error],
  );
}

/** All that a program can observe. */
export async function play(steps: any[], stage: Stage) {
  const trail: unknown[] = [];
  for (const [index, step] of steps.entries()) {
    const { action, setter } = step;
    const fn = stage.functionAt(step.place);
    const args = (isExpected: boolean) =>
      step.args.map((code: number) => (stage.argument ? stage.argument(code, isExpected) : code));
    // A branch's `this` differs from one peer to the next.
    const set = (on: any) =>
      on[on !== fn && setter === 'mockReturnThis' ? 'mockReturnValue' : setter](
        setter.startsWith('mockImplementation')
          ? (...given: unknown[]) => [index, given.length]
          : index,
      );

    if (action === 'call') trail.push(await outcomeOf(() => fn.apply('self', args(false))));
    else if (action === 'set') trail.push(set(fn).mock === fn.mock);
    else if (/[cC]alledWith$/.test(action)) set(fn[action](...args(true)));
    else if (action === 'silence') fn.mockImplementation(undefined);
    else if (action === 'getMockImplementation') trail.push(typeof fn.getMockImplementation());
    else if (action === 'withImplementation')
      fn.withImplementation(
        () => 'meanwhile',
        () => void trail.push(fn.mock.calls.length, fn.getMockImplementation()()),
      );
    else if (action === 'record') {
      const { calls, results, contexts, lastCall } = fn.mock;
      trail.push(
        [...calls],
        results.map(({ type }: any) => type),
        [...contexts],
        lastCall,
      );
    } else if (action.endsWith('AllMocks')) (stage.native as any)[action]();
    else if (action.startsWith('mock')) fn[action]();
    else trail.push(stage.other?.(step));
  }
  return trail;
}
