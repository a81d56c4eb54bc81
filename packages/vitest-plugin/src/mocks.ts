// What the plugin needs of Vitest's mock functions.
import { vi } from 'vitest';
import type { ClearAll, MockWatcher, NativeMock, Takeover } from '../../core/src/host/host';
import { callUserCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import {
  forgetNextCall,
  isEmptyCode,
  nameOfOriginal,
  originalOf,
  spiesOnlyByMistake,
  suspend,
} from './internals';

// Keeps the hidden mock's own record small.
const MOST_HIDDEN_CALLS = 64;

/** One hidden native mock, called along with each of ours, shows the order of calls and is swept with the rest. */
export function watchMocks(notify: (kind: ClearAll) => void): MockWatcher {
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

export function takeOver(native: NativeMock, ours: AnyFunction): Takeover {
  const set = native.mockImplementation.bind(native);
  const get = native.getMockImplementation.bind(native);
  const queue = native.mockImplementationOnce.bind(native);
  const withImplementation = native.withImplementation.bind(native);

  // A queued answer hides the implementation from `getMockImplementation`, but this can put it back.
  const putBack = suspend(withImplementation);
  putBack();
  let previous = get();
  set(ours);
  let isHidden = get() !== ours;

  // A spy keeps its original to itself, so that is run through the spy, and the second call is then taken
  // out of its record. The queue lets that one call past, and brings the rules back for any that it makes.
  function original(this: unknown, ...args: unknown[]): unknown {
    const forget = forgetNextCall(native);
    const resume = suspend(withImplementation);
    queue(undefined);
    queue(function (this: unknown, ...again: unknown[]): unknown {
      set(ours);
      return callUserCode(ours, this, again, new.target && native);
    });
    try {
      return callUserCode(native, this, args, new.target === original ? native : new.target);
    } finally {
      resume();
      forget();
    }
  }

  return {
    realCode(): AnyFunction | undefined {
      if (isHidden && get() === ours) {
        putBack();
        previous = get();
        set(ours);
        isHidden = false;
      }
      return (isHidden ? undefined : previous) ?? (originalOf(native) ?? { code: original }).code;
    },
    giveBack(): void {
      if (isHidden) putBack();
      else if (get() === ours) set(previous);
    },
  };
}

export function withRealCode(natives: readonly NativeMock[]): NativeMock[] {
  const hasNamedOriginal = (native: NativeMock): boolean => nameOfOriginal(native) !== 'Mock';
  // `spyOn` names its mock, and `spy: true` does not.
  const isSpyOn = (native: NativeMock): boolean => native.getMockName() === native.name;
  const isMistake = spiesOnlyByMistake();
  let isAllSpied: boolean | undefined;
  return natives.filter((native) => {
    const readable = originalOf(native);
    const code = native.getMockImplementation() ?? readable?.code;
    if (readable || code) return code !== undefined && !(readable && isEmptyCode(code));
    if (isMistake && !isSpyOn(native)) return false;
    if (hasNamedOriginal(native)) return true;
    // A mock with no name may have a nameless function behind it. Its neighbours show whether it does.
    if (native.name !== 'Mock') return false;
    isAllSpied ??= natives.some((other) => hasNamedOriginal(other) && !isSpyOn(other));
    return isAllSpied || isSpyOn(native) || native.length > 0;
  });
}
