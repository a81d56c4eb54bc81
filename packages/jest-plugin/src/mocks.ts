// What the plugin needs of Jest's mock functions.
import { jest } from '@jest/globals';
import { own } from '@mockwright/core/plugin';
import type {
  AnyFunction,
  MockWatcher,
  NativeMock,
  Sweep,
  Takeover,
} from '@mockwright/core/plugin';
import { unsupported } from './internals';

/**
 * One hidden native mock, called along with each of ours, shows the order of calls. It writes to a
 * record of ours that keeps nothing; a sweep drops that record, and a reset its implementation too.
 */
export function watchMocks(hear: (sweep: Sweep) => void): MockWatcher {
  let beacon: NativeMock | undefined;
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

  function catchUp(): void {
    if ((beacon?.mock as unknown) === record) return;
    const sweep = beacon && (beacon.getMockImplementation() === marker ? 'clear' : 'reset');
    beacon ??= jest.fn() as unknown as NativeMock;
    beacon.mockImplementation(marker);
    Object.assign(beacon, { mock: record });
    if (sweep) hear(sweep);
  }

  function nextCallOrder(): number {
    if (beacon === undefined) catchUp();
    order = 0;
    (beacon as NativeMock)();
    if (order !== 0) return order;
    const [next] = (beacon as NativeMock).mock.invocationCallOrder.slice(-1);
    catchUp();
    return next ?? 0;
  }
  return { catchUp, nextCallOrder };
}

/** Each call to a native mock asks `this instanceof mock` before it looks for an implementation. */
function beforeEachCall(native: object, hear: () => void): () => void {
  const before = Object.getOwnPropertyDescriptor(native, Symbol.hasInstance);
  const isInstance = (value: unknown): boolean => {
    hear();
    const check = (before?.value ?? Function.prototype[Symbol.hasInstance]) as AnyFunction;
    return check.call(native, value) as boolean;
  };
  Object.defineProperty(native, Symbol.hasInstance, { value: own(isInstance), configurable: true });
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
