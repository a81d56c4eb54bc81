// What the plugin needs of Vitest's mock functions.
import { vi } from 'vitest';
import type { ClearAll, MockWatcher, NativeMock, Takeover } from '../../core/src/host/host';
import { callUserCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { originalOf } from './before-4';

// Keeps the hidden mock's own record small.
const MOST_HIDDEN_CALLS = 64;

/** One hidden native mock, called along with each of ours, shows the order of calls and is swept with the rest. */
export function watchMocks(notify: (sweep: ClearAll) => void): MockWatcher {
  let hiddenMock: NativeMock | undefined;
  let clear: () => unknown;

  function flush(): void {
    if (hiddenMock) return;
    hiddenMock = vi.fn(() => {});
    clear = hiddenMock.mockClear.bind(hiddenMock);
    Object.assign(hiddenMock, {
      mockClear: () => notify('clear'),
      mockReset: () => notify('reset'),
    });
    // Vitest 5 sweeps only the mocks that have been called since they were last cleared.
    hiddenMock();
  }

  function nextCallOrder(): number {
    flush();
    const { mock } = hiddenMock as NativeMock;
    if (mock.calls.length >= MOST_HIDDEN_CALLS) clear();
    (hiddenMock as NativeMock)();
    const orders = mock.invocationCallOrder;
    return orders[orders.length - 1] ?? 0;
  }
  return { flush, nextCallOrder };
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
      return callUserCode(ours, this, again, new.target && ours);
    });
    try {
      return callUserCode(native, this, args, new.target && native);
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
