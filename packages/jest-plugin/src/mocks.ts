// What the plugin needs of Jest's mock functions.
import { jest } from '@jest/globals';
import type { ClearAll, MockWatcher, NativeMock, Takeover } from '../../core/src/host/host';
import { asLibraryCode } from '../../core/src/platform/library-code';
import type { AnyFunction } from '../../core/src/platform/values';
import { unsupported } from './internals';

/**
 * One hidden native mock, called along with each of ours, shows the order of calls. It writes to a
 * record of ours that keeps nothing; a sweep drops that record, and a reset its implementation too.
 */
export function watchMocks(notify: (sweep: ClearAll) => void): MockWatcher {
  let hiddenMock: NativeMock | undefined;
  let order = 0;
  const nowhere = { length: 0, push(): void {} };
  const record = {
    calls: nowhere,
    contexts: nowhere,
    instances: nowhere,
    results: nowhere,
    invocationCallOrder: { push: (next: number): number => (order = next) },
  };
  const marker = (): void => {};

  function flush(): void {
    if ((hiddenMock?.mock as unknown) === record) return;
    const sweep = hiddenMock && (hiddenMock.getMockImplementation() === marker ? 'clear' : 'reset');
    hiddenMock ??= jest.fn() as unknown as NativeMock;
    hiddenMock.mockImplementation(marker);
    Object.assign(hiddenMock, { mock: record });
    if (sweep) notify(sweep);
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

/** Each call to a native mock asks `this instanceof mock` before it looks for an implementation. */
function beforeEachCall(native: object, notify: () => void): () => void {
  const before = Object.getOwnPropertyDescriptor(native, Symbol.hasInstance);
  const isInstance = (value: unknown): boolean => {
    notify();
    const check = (before?.value ?? Function.prototype[Symbol.hasInstance]) as AnyFunction;
    return check.call(native, value) as boolean;
  };
  Object.defineProperty(native, Symbol.hasInstance, {
    value: asLibraryCode(isInstance),
    configurable: true,
  });
  return () => {
    if (before) Object.defineProperty(native, Symbol.hasInstance, before);
    else Reflect.deleteProperty(native, Symbol.hasInstance);
  };
}

let isHeard = false;

export function takeOver(native: NativeMock, ours: AnyFunction, called: () => void): Takeover {
  if (!isHeard) {
    const probe = jest.fn();
    beforeEachCall(probe, () => (isHeard = true));
    probe();
    if (!isHeard) throw unsupported('its mock functions cannot keep rules through resetAllMocks()');
  }
  const set = native.mockImplementation.bind(native);
  const previous = native.getMockImplementation();
  let wasReset = false;
  set(ours);
  // `resetAllMocks()` drops every implementation and tells nobody. It would have dropped the earlier one.
  const stop = beforeEachCall(native, () => {
    called();
    if (native.getMockImplementation() !== undefined) return;
    wasReset = true;
    set(ours);
  });
  return {
    realCode: () => previous,
    giveBack(): void {
      stop();
      if (native.getMockImplementation() === ours) set(wasReset ? undefined : previous);
    },
  };
}
