// What the plugin needs of Jest's mock functions.
import { jest } from '@jest/globals';
import type {
  AnyFunction,
  ClearAll,
  MockWatcher,
  NativeMock,
  Takeover,
} from '@mockwright/core/plugin';
import { beforeEachCall, emptyRecord, prototypeMockOf, replaceRecord } from './internals';

/**
 * One hidden native mock, called along with each of ours, shows the order of calls. Clearing all mocks
 * replaces its record, and resetting them also drops its implementation.
 */
export function watchMocks(notify: (kind: ClearAll) => void): MockWatcher {
  let hiddenMock: NativeMock | undefined;
  let order = 0;
  const record = emptyRecord((next) => (order = next));
  const marker = (): void => {};

  function flush(): void {
    if ((hiddenMock?.mock as unknown) === record) return;
    const kind = hiddenMock && (hiddenMock.getMockImplementation() === marker ? 'clear' : 'reset');
    hiddenMock ??= jest.fn() as unknown as NativeMock;
    hiddenMock.mockImplementation(marker);
    replaceRecord(hiddenMock, record);
    if (kind) notify(kind);
  }

  function nextCallOrder(): number {
    if (hiddenMock === undefined) flush();
    order = 0;
    (hiddenMock as NativeMock)();
    if (order !== 0) return order;
    const [next] = (hiddenMock as NativeMock).mock.invocationCallOrder.slice(-1);
    flush();
    return next ?? 0;
  }
  return { flush, nextCallOrder };
}

export function takeOver(native: NativeMock, ours: AnyFunction, called: () => void): Takeover {
  const set = native.mockImplementation.bind(native);
  const get = native.getMockImplementation.bind(native);
  const previous = get();
  let wasReset = false;
  // `resetAllMocks()` drops every implementation without notice. It would have dropped the earlier one too.
  const stop = beforeEachCall(native, () => {
    called();
    if (get() !== undefined) return;
    wasReset = true;
    set(ours);
  });
  set(ours);
  return {
    realCode: () => previous ?? prototypeMockOf(native),
    giveBack(): void {
      stop();
      if (get() === ours) set(wasReset ? undefined : previous);
    },
  };
}

export function withRealCode(natives: readonly NativeMock[]): NativeMock[] {
  return natives.filter((native) => native.getMockImplementation() ?? prototypeMockOf(native));
}
