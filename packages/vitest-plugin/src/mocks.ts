// What the plugin needs of Vitest's mock functions.
import { runTheirs } from '@mockwright/core/plugin';
import type {
  AnyFunction,
  MockWatcher,
  NativeMock,
  Sweep,
  Takeover,
} from '@mockwright/core/plugin';
import { vi } from 'vitest';
import { originalOf } from './before-4';

// Keeps the hidden mock's own record small.
const MOST_BEACON_CALLS = 64;

/** One hidden native mock, called along with each of ours, shows the order of calls and is swept with the rest. */
export function watchMocks(hear: (sweep: Sweep) => void): MockWatcher {
  let beacon: NativeMock | undefined;
  let clear: () => unknown;

  function catchUp(): void {
    if (beacon) return;
    beacon = vi.fn(() => {});
    clear = beacon.mockClear.bind(beacon);
    Object.assign(beacon, { mockClear: () => hear('clear'), mockReset: () => hear('reset') });
    // Vitest 5 sweeps only the mocks that have been called since they were last cleared.
    beacon();
  }

  function nextCallOrder(): number {
    catchUp();
    const { mock } = beacon as NativeMock;
    if (mock.calls.length >= MOST_BEACON_CALLS) clear();
    (beacon as NativeMock)();
    const orders = mock.invocationCallOrder;
    return orders[orders.length - 1] ?? 0;
  }
  return { catchUp, nextCallOrder };
}

const RECORDED = [
  'calls',
  'results',
  'settledResults',
  'contexts',
  'instances',
  'invocationCallOrder',
];

export function takeOver(native: NativeMock, ours: AnyFunction): Takeover {
  const set = native.mockImplementation.bind(native);
  const queue = native.mockImplementationOnce.bind(native);
  const meanwhile = native.withImplementation.bind(native);

  // A queued answer hides the implementation from `getMockImplementation`, but this can put it back.
  let putBack = (): void => {};
  meanwhile(undefined, () => ({ then: (restore: () => void) => (putBack = restore) }));
  putBack();
  let previous = native.getMockImplementation();
  set(ours);
  let isHidden = native.getMockImplementation() !== ours;

  // A spy keeps its original to itself, so it is run through the spy, whose record of this second call
  // is then taken out. The queue lets that one call past, and brings the rules back for any that it makes.
  function original(this: unknown, ...args: unknown[]): unknown {
    const record = native.mock as unknown as Record<string, unknown[] | undefined>;
    const index = native.mock.calls.length;
    let end = (): void => {};
    meanwhile(undefined, () => ({ then: (restore: () => void) => (end = restore) }));
    queue(undefined);
    queue(function (this: unknown, ...again: unknown[]): unknown {
      set(ours);
      return runTheirs(ours, this, again, new.target && ours);
    });
    try {
      return runTheirs(native, this, args, new.target && native);
    } finally {
      end();
      for (const key of RECORDED) record[key]?.splice(index, 1);
    }
  }

  return {
    realCode(): AnyFunction | undefined {
      if (isHidden && native.getMockImplementation() === ours) {
        putBack();
        previous = native.getMockImplementation();
        set(ours);
        isHidden = false;
      }
      return (isHidden ? undefined : previous) ?? (originalOf(native) ?? { code: original }).code;
    },
    giveBack(): void {
      if (isHidden) putBack();
      else if (native.getMockImplementation() === ours) set(previous);
    },
  };
}
