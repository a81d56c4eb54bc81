// Random programs of `new`, `using`, and a `mock` record that is held or edited, to play on a native mock
// and on one of ours.
import fc from 'fast-check';
import { native } from '../support/runner';

class Made {
  constructor(readonly id: unknown) {}
}

/** Each gives a mock function an answer. `once` is '' or 'Once'. */
const ANSWERS: Record<string, (fn: any, once: string, id: number) => unknown> = {
  primitive: (fn, once, id) => fn[`mockReturnValue${once}`](id),
  object: (fn, once, id) => fn[`mockReturnValue${once}`]({ id }),
  arrow: (fn, once, id) => fn[`mockImplementation${once}`](() => ({ id })),
  class: (fn, once) => fn[`mockImplementation${once}`](Made),
  'function that sets a field': (fn, once, id) =>
    fn[`mockImplementation${once}`](function (this: any) {
      if (this) this.id = [id, new.target !== undefined].join();
    }),
  'function that returns an object': (fn, once, id) =>
    fn[`mockImplementation${once}`](function () {
      return { id };
    }),
  'function that throws': (fn, once, id) =>
    fn[`mockImplementation${once}`](function () {
      throw { id };
    }),
};

const { mock: sample } = native.fn();
const keepsResults = new Set([sample.results, sample.results]).size === 1;

const EDITS: Record<string, (record: any) => unknown> = {
  'empty the calls': (record) => (record.calls.length = 0),
  'replace the calls': (record) => (record.calls = []),
  'drop the first call': (record) => record.calls.shift(),
  'drop the last call': (record) => record.calls.pop(),
  // Vitest 3 makes this list anew at each read.
  'empty the results': (record) => keepsResults && (record.results.length = 0),
  'empty the instances': (record) => (record.instances.length = 0),
};

const SWEEPS = ['mockClear', 'mockReset', 'clearAllMocks', 'resetAllMocks'];
// The mocks of Jest 29 cannot be disposed of.
const canDispose = Symbol.dispose !== undefined && Symbol.dispose in native.fn();

export const isAnswer = ({ action }: Step) => action in ANSWERS;

export interface Step {
  action: string;
  /** Which of the stage's mock functions it is about. */
  place: number;
  isOnce: boolean;
}

export function stepsOf({ withEdits }: { withEdits: boolean }) {
  const step = (weight: number, actions: string[]) => ({
    weight,
    arbitrary: fc.record({
      action: fc.constantFrom(...actions),
      place: fc.nat(3),
      isOnce: fc.boolean(),
    }),
  });
  return fc.array(
    fc.oneof(
      step(10, ['call', 'new']),
      step(5, Object.keys(ANSWERS)),
      step(4, ['look']),
      step(2, [...SWEEPS, ...(canDispose ? ['using'] : [])]),
      step(withEdits ? 2 : 0, ['hold']),
      step(withEdits ? 2 : 0, Object.keys(EDITS)),
    ),
    { maxLength: 24, size: 'max' },
  );
}

export interface Stage {
  functionAt(place: number): any;
  /** The class that `new` is used on. */
  type: any;
  call(place: number, argument: number): unknown;
  made?(instance: unknown): void;
  /** Whether to leave out a record that is held, since ours goes on through a clear and theirs does not. */
  hasLiveRecord?: boolean;
}

/**
 * All that a program can observe, a line for each step. It ends before a call that is refused: Vitest refuses
 * `new` on some answers, and Jest on a class, where we allow it.
 */
export function play(steps: Step[], stage: Stage): string[] {
  const objects: unknown[] = [];
  // We construct a class as itself. Each version of Vitest mixes it with the mock in a way of its own.
  let showsType = true;
  // Ours is always the last of `calls`. Jest's does not follow an edit.
  let showsLastCall = true;

  /** Objects are numbered, so that two plays agree only if the same ones are identical. */
  function show(value: any): string {
    if (Array.isArray(value)) return `[${value.map(show)}]`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (!objects.includes(value)) objects.push(value);
    const type = showsType && value instanceof stage.type ? 'instance' : 'object';
    return `${type} ${objects.indexOf(value)} (${value.id})`;
  }
  function showRecord({ calls, results, instances, contexts }: any): string {
    const outcomes = results.map(({ type, value }: any) => [type, value]);
    return Object.entries({ calls, outcomes, instances, contexts })
      .map(([name, list]) => `${name} ${show(list)}`)
      .join(', ');
  }
  let held: { record: any; calls: unknown[] } | undefined;

  function take({ action, place, isOnce }: Step, id: number): unknown {
    const fn = stage.functionAt(place);
    showsType &&= action !== 'class';
    showsLastCall &&= !(action in EDITS);
    if (action === 'call') return show(stage.call(place, id));
    if (action === 'new') {
      const instance = new stage.type(id);
      stage.made?.(instance);
      return show(instance);
    }
    if (action === 'look') {
      const last = showsLastCall ? `, last ${show(fn.mock.lastCall)}` : '';
      const ofHeld = held && !stage.hasLiveRecord ? `; held ${showRecord(held.record)}` : '';
      return `${showRecord(fn.mock)}${last}${ofHeld}; held calls ${show(held?.calls)}`;
    }

    if (action === 'hold') held = { record: fn.mock, calls: fn.mock.calls };
    else if (action === 'using') fn[Symbol.dispose]();
    else if (action in ANSWERS) ANSWERS[action]!(fn, isOnce ? 'Once' : '', id);
    else if (action in EDITS) EDITS[action]!(fn.mock);
    else if (action.endsWith('AllMocks')) {
      (native as any)[action]();
      // Vitest 5 leaves the list of a mock that has no calls.
      if (held) held.calls = [...held.calls];
    } else fn[action]();
    return '';
  }

  const trail: string[] = [];
  for (const [id, step] of steps.entries()) {
    try {
      const once = step.isOnce && isAnswer(step) ? ' once' : '';
      trail.push(`${step.action}${once} at ${step.place}: ${take(step, id)}`);
    } catch (error: any) {
      if (error.name === 'TypeError') break;
      trail.push(`${step.action} threw ${error.message ?? show(error)}`);
      // From Vitest 4 on, the record has no instance for a constructor that threw.
      if (step.action === 'new') break;
    }
  }
  return trail;
}
