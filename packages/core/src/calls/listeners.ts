import type { Escaped } from '../ledger/facts';
import { escaped } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { kinds } from '../platform';
import { state } from '../platform/state';
import { currentLayer, currentSandbox } from '../sandbox/current';
import type { Call, Creation } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Selection } from '../sandbox/selection';
import type { CallLog } from './call-log';

export type Listener =
  | {
      readonly on: 'call';
      readonly selection: Selection;
      notify(call: Call, sandbox: Sandbox): unknown;
    }
  | { readonly on: 'create'; notify(creation: Creation): unknown };

// A listener is not notified of its own calls, or it could never call a mock function.
const running = (state.runningListeners ??= new Set());

/** Adds a listener to the current sandbox. Returns a function that removes it. */
export function listen(listener: Listener): () => void {
  const sandbox = currentSandbox();
  sandbox.listeners = [...(sandbox.listeners ?? []), listener];
  const remove = (): void => {
    const others = sandbox.listeners?.filter((other) => other !== listener);
    sandbox.listeners = others?.length ? others : undefined;
  };
  currentLayer(sandbox).onEnd(remove);
  return remove;
}

export function hasListeners(sandbox: Sandbox): boolean {
  for (let from: Sandbox | undefined = sandbox; from !== undefined; from = from.parent) {
    if (from.listeners !== undefined) return true;
  }
  return false;
}

/** Tells every listener, outermost first. The first error is thrown at the end; all are remembered. */
function tell(
  sandbox: Sandbox,
  mock: MockFunction | undefined,
  source: Pick<Escaped, 'from' | 'name'>,
  each: (listener: Listener) => unknown,
): void {
  const errors: unknown[] = [];
  const rejected = (error: unknown): void => {
    escaped(sandbox, mock, source, error);
    // With no plugin and no open sandbox, only the process can still report it.
    if (!sandbox.file && !sandbox.test?.open) throw error;
  };
  for (const listener of sandbox.chain.toReversed().flatMap(({ listeners }) => listeners ?? [])) {
    if (running.has(listener)) continue;
    running.add(listener);
    try {
      const result = each(listener);
      if (kinds.isPromise(result)) void result.then(undefined, rejected);
    } catch (error) {
      errors.push(error);
      escaped(sandbox, mock, source, error);
    } finally {
      running.delete(listener);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function announceCall(sandbox: Sandbox, log: CallLog, index: number): void {
  tell(
    sandbox,
    log.mock,
    { from: 'call listener' },
    (listener) =>
      listener.on === 'call' &&
      listener.selection.has(log.mock) &&
      listener.notify(log.call(index), sandbox),
  );
}

export function announceCreation(sandbox: Sandbox, creation: Creation): void {
  tell(
    sandbox,
    undefined,
    { from: 'creation listener', name: creation.name },
    (listener) => listener.on === 'create' && listener.notify(creation),
  );
}
