// Plays random programs of `new`, `using` and the `mock` record on the runner's mocks and on ours.
import fc from 'fast-check';
import { patch, sandbox, stub, when } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { runs, seedFrom } from '../../support/helpers';
import { isAnswer, play, stepsOf, type Stage, type Step } from '../../support/record-programs';
import { expect, native, runnerName, test } from '../../support/runner';

const isJest = runnerName === ('jest' as string);
const options = { seed: seedFrom(20261226), numRuns: runs(100), includeErrorInReport: true };

function compare(steps: Step[], theirs: Stage, ours: () => Stage) {
  const expected = play(steps, theirs);
  expect(sandbox(() => play(steps.slice(0, expected.length), ours()))).toEqual(expected);
}

function stageOf(fn: any, hasLiveRecord: boolean): Stage {
  const self = { id: 'self' };
  return { functionAt: () => fn, type: fn, call: (_, id) => fn.call(self, id), hasLiveRecord };
}

test.each<[string, () => unknown]>([
  ['a stub', () => stub.fn()],
  ['a drop-in', () => mockFn()],
  ['a native mock that has been taken over', () => patch({ fn: native.fn() }, 'fn')],
  ["a module's function", () => stub.module({ fn: native.fn() }).fn],
])(
  '%s does what a native mock does',
  (kind, make) => {
    // Vitest warns of each `new` on an arrow function.
    when(patch(console, 'warn')).returns();
    const hasLiveRecord = isJest && kind === "a module's function";
    const property = fc.property(stepsOf({ withEdits: true }), (steps) =>
      compare(steps, stageOf(native.fn(), hasLiveRecord), () => stageOf(make(), hasLiveRecord)),
    );
    fc.assert(property, options);
  },
  600_000,
);

function automock(): any {
  if (isJest) return (native as any).createMockFromModule('./store.cjs').Mailer;
  class Mailer {
    send() {}
  }
  return (native as any).mockObject({ Mailer }).Mailer;
}

const [PROTOTYPE, CLASS] = [2, 3];

/** Its places are the method of two instances, that of the prototype, and the class. */
function classStage(Mailer: any): Stage {
  const mailers = [new Mailer(), new Mailer()];
  return {
    type: Mailer,
    functionAt: (place) => [...mailers, Mailer.prototype][place]?.send ?? Mailer,
    call: (place, id) => mailers[place % 2].send(id),
    made(instance) {
      if (instance instanceof Mailer) mailers[1] = instance;
    },
  };
}

/** Leaves out the steps on which we differ by design. */
function comparable(steps: Step[], instancesShareAnswers: boolean): Step[] {
  let hasOwnAnswer = false;
  return steps.filter((step) => {
    const { action, place, isOnce } = step;
    hasOwnAnswer ||= isAnswer(step) && place < PROTOTYPE;
    // Another class gives instances with its own methods alone.
    if (place === CLASS) return action !== 'class';
    // In Vitest 3 an instance's method shares a part of its state with the prototype's. Ours shares none.
    if (instancesShareAnswers)
      return isAnswer(step) ? place === PROTOTYPE && !isOnce : /^(call|new)$/.test(action);
    // The prototype has every call of its instances. In Jest it lacks those that they answer themselves.
    return !(isJest && hasOwnAnswer && action === 'look' && place === PROTOTYPE);
  });
}

test('an automocked class does in a module what it does outside one', () => {
  when(patch(console, 'warn')).returns();
  const sample = classStage(automock());
  sample.functionAt(0).mockReturnValueOnce('shared');
  const instancesShareAnswers = sample.call(1, 0) === 'shared';

  const property = fc.property(stepsOf({ withEdits: false }), (steps) =>
    compare(comparable(steps, instancesShareAnswers), classStage(automock()), () =>
      classStage(stub.module({ Mailer: automock() }).Mailer),
    ),
  );
  fc.assert(property, options);
}, 600_000);

test('a call that runs the original code is recorded once, after the calls were emptied', () => {
  const host = { read: (id: number) => id };
  const read: any = native.spyOn(host, 'read');
  when(read).callsReal();
  host.read(1);
  read.mock.calls.length = 0;
  host.read(2);
  const values = read.mock.results.map(({ value }: any) => value);
  expect([read.mock.calls, values]).toEqual([[[2]], [1, 2]]);
});

test('the result of new is recorded as on a native mock', () => {
  const [theirs, ours] = [native.fn(), stub.fn()].map(
    (Type: any) => new Type() === Type.mock.results[0].value,
  );
  expect(ours).toBe(theirs);
});
