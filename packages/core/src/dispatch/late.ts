// Calls that come after their test, or their file, has ended.
import { historyOf } from '../calls/history';
import { failAfterFile, violation } from '../ledger/violations';
import { runner } from '../platform/state';
import { trace } from '../platform/trace';
import { runRealCode, type Invocation } from '../rules/invocation';
import { seesRules } from '../rules/rule-set';
import { world } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';

const MOST_LATE_CALLS = 10;
const LATE_CALL_FRAMES = 8;

/**
 * The answer to a call that has been turned away. An error would land in another test, or end the
 * process and its report; so would `undefined`, at the first `.then`. This takes any use, and a
 * flow that awaits it goes no further.
 */
const PLACEHOLDER: object = new Proxy(function () {}.bind(null), {
  get: (_, key): unknown => {
    if (key === Symbol.toPrimitive) return (): string => '[no answer to a late call]';
    return key === Symbol.iterator ? () => placeholderItems() : PLACEHOLDER;
  },
  set: () => true,
  apply: () => PLACEHOLDER,
  construct: () => PLACEHOLDER,
});

/** Enough to destructure, and few enough for a loop to end. */
function placeholderItems(): Iterator<unknown> {
  return [PLACEHOLDER, PLACEHOLDER, PLACEHOLDER, PLACEHOLDER].values();
}

/** Whether a test or a hook left the running code behind. A file's top level may still add tests. */
function isLeftBehind({ scope }: Invocation): boolean {
  const context = world.storage.getStore();
  return scope.ended !== undefined || (context?.isInHook === false && !context.activations[0]);
}

function fileHasEnded(call: Invocation): Sandbox | undefined {
  const { mock, scope } = call;
  // A patch has no maker. It would be gone by now, were the file known to have ended.
  const isAfterTests = scope.sandbox.isIdle && mock.creator !== undefined && isLeftBehind(call);
  const origin = scope.ended ?? mock.creator;
  if (!origin?.file || (origin.file.open && !isAfterTests)) return undefined;
  // A suite that has only changed its import has asked for no check of its leftovers.
  if (!mock.isChecked && origin.options.lateCalls !== 'fail') return undefined;
  if (isAfterTests) return origin;
  // Without isolation the next file may be running, and a server from the last may be serving it.
  const isNobodys = scope.sandbox.file
    ? mock.creator?.file?.open === false && !seesRules(scope, mock)
    : scope.ended !== undefined || runner.traits?.testPath() === origin.file.name;
  return isNobodys ? origin : undefined;
}

/** Deals with a call that no running test should count. Returns its answer, if it is such a call. */
export function handleLateCall(call: Invocation): { answer: unknown } | undefined {
  const { mock, scope, args } = call;
  const origin = fileHasEnded(call);
  const { ended, sandbox } = scope;
  if (origin) {
    failAfterFile({ kind: 'after the file', mock, call, ended: origin });
    return { answer: PLACEHOLDER };
  }
  if (ended?.kind !== 'test') return undefined;
  if (ended.file?.open && [ended, sandbox].some(({ options }) => options.lateCalls === 'fail')) {
    violation(ended.file, { kind: 'late', mock, call, ended }, null);
    const isReal = mock.realCode() !== undefined && !seesRules(scope, mock);
    return { answer: isReal ? runRealCode(call) : PLACEHOLDER };
  }
  const lateCalls = (historyOf(sandbox).lateCalls ??= []);
  if (lateCalls.length < MOST_LATE_CALLS)
    lateCalls.push({ mock, args, ended, origin: trace(mock.fn, LATE_CALL_FRAMES) });
  return undefined;
}
