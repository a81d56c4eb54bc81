import { MockwrightError } from '../failures/errors';
import { printThrown } from '../failures/print';
import { shared } from '../platform/shared';
import type { CallLog } from './call-log';
import { currentLayer, currentSandbox } from './current';
import { belongsTo, type Creation, type MockFunction } from './model';
import type { Listener, Sandbox } from './sandbox';

// A listener does not hear what it causes itself, or it could never call a mock function.
const hearing = shared('hearing', () => new Set<Listener>());

/** Adds a listener to the current sandbox. Returns a function that removes it. */
export function listen(listener: Listener): () => void {
  const sandbox = currentSandbox();
  sandbox.listeners = [...(sandbox.listeners ?? []), listener];
  const remove = (): void => {
    const others = sandbox.listeners?.filter((other) => other !== listener);
    sandbox.listeners = others?.length ? others : undefined;
  };
  const layer = currentLayer(sandbox);
  if (layer !== sandbox) layer.onEnd(remove);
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
  event: string,
  each: (listener: Listener) => void,
): void {
  const errors: unknown[] = [];
  for (const listener of sandbox.chain.toReversed().flatMap(({ listeners }) => listeners ?? [])) {
    if (hearing.has(listener)) continue;
    hearing.add(listener);
    try {
      each(listener);
    } catch (error) {
      errors.push(error);
      sandbox.remember(
        mock,
        new MockwrightError(`A listener to ${event} threw ${printThrown(error)}`),
        error,
      );
    } finally {
      hearing.delete(listener);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function announceCall(sandbox: Sandbox, log: CallLog, index: number): void {
  tell(sandbox, log.mock, `the calls of ${log.mock.label}`, (listener) => {
    if (listener.on === 'call' && belongsTo(log.mock, listener.subject))
      listener.hear(log.call(index), sandbox);
  });
}

export function announceCreation(sandbox: Sandbox, creation: Creation): void {
  tell(sandbox, undefined, `the creation of ${creation.name}`, (listener) => {
    if (listener.on === 'create') listener.hear(creation);
  });
}
