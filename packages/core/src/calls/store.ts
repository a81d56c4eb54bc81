import type { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import { nextSerial } from '../platform/state';
import type { Layer } from '../sandbox/layer';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { CallLog } from './call-log';
import { historyOf } from './history';

/** Where a mock function keeps its calls and its native answers. */
export interface MockStore {
  /** Whether the calls and answers end with the sandbox that made them. */
  readonly endsWithSandbox: boolean;
  /** The calls that can be seen from a sandbox. */
  log(mock: MockFunction, sandbox: Sandbox): CallLog;
  dropLog(mock: MockFunction, sandbox: Sandbox): void;
  /** The native answers that a layer has, unless they were reset for this scope. */
  answers(mock: MockFunction, layer: Layer, scope: Scope): NativeAnswers | undefined;
  setAnswers(mock: MockFunction, layer: Layer, answers: NativeAnswers | undefined): void;
  /** Ends the native answers. Those of outer layers end for this sandbox only. */
  resetAnswers(mock: MockFunction, sandbox: Sandbox): void;
}

/** The usual store: each sandbox has its own calls, and each layer its own answers. */
export const SANDBOX_STORE: MockStore = {
  endsWithSandbox: true,

  log(mock, sandbox) {
    const { logs } = historyOf(sandbox);
    let log = logs.get(mock);
    if (log === undefined) logs.set(mock, (log = new CallLog(mock)));
    return log;
  },

  dropLog(mock, { calls }) {
    calls?.logs.delete(mock);
  },

  answers(mock, { nativeAnswers }, { sandbox }) {
    const answers = nativeAnswers?.get(mock);
    if (answers === undefined) return undefined;
    for (const { calls } of sandbox.chain)
      if (calls && answers.serial < Math.max(calls.allResetAt, calls.resetAt?.get(mock) ?? 0))
        return undefined;
    return answers;
  },

  setAnswers(mock, layer, answers) {
    if (answers && layer.open) (layer.nativeAnswers ??= new Map()).set(mock, answers);
    else layer.nativeAnswers?.delete(mock);
  },

  resetAnswers(mock, sandbox) {
    (historyOf(sandbox).resetAt ??= new Map()).set(mock, nextSerial());
  },
};

/** The native answers that a call could get, innermost layer first. */
export function nativeAnswersIn(scope: Scope, mock: MockFunction): NativeAnswers[] {
  return [
    ...new Set(scope.layers.flatMap((layer) => mock.store.answers(mock, layer, scope) ?? [])),
  ];
}

export function innermostAnswers(scope: Scope, mock: MockFunction): NativeAnswers | undefined {
  for (const layer of scope.layers) {
    const answers = mock.store.answers(mock, layer, scope);
    if (answers !== undefined) return answers;
  }
  return undefined;
}
