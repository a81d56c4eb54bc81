// Calls that come after their test, or their file, has ended.
import { runner } from '../host/host';
import { trace } from '../platform/trace';
import { world } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { failAfterFile, violation } from '../sandbox/violations';
import type { Late } from './facts';
import { runRealCode, type Invocation } from './invocation';
import { seesRules } from './rule-set';

const MOST_STRAYS = 10;
const STRAY_FRAMES = 8;

/**
 * The answer to a call that has been turned away. An error would land in another test, or end the
 * process and its report; so would `undefined`, at the first `.then`. This takes any use, and a
 * flow that awaits it goes no further.
 */
const INERT: object = new Proxy(function () {}.bind(null), {
  get: (_, key): unknown => {
    if (key === Symbol.toPrimitive) return (): string => '[no answer to a late call]';
    return key === Symbol.iterator ? () => inertItems() : INERT;
  },
  set: () => true,
  apply: () => INERT,
  construct: () => INERT,
});

/** Enough to destructure, and few enough for a loop to end. */
function inertItems(): Iterator<unknown> {
  return [INERT, INERT, INERT, INERT].values();
}

/** Whether a test or a hook left the running code behind. A file's top level may still add tests. */
function isLeftBehind({ scope }: Invocation): boolean {
  const context = world.storage.getStore();
  return scope.ended !== undefined || (context?.isInFileHook === false && !context.activations[0]);
}

function fileHasEnded(call: Invocation): Sandbox | undefined {
  const { mock, scope } = call;
  // A patch has no maker. It would be gone by now, were the file known to have ended.
  const isAfterTests = scope.sandbox.isIdle && mock.maker !== undefined && isLeftBehind(call);
  const origin = scope.ended ?? mock.maker;
  if (!origin?.file || (origin.file.open && !isAfterTests)) return undefined;
  // A suite that has only changed its import has asked for no check of its leftovers.
  if (mock.lasting?.isWatched === false && origin.options.lateCalls !== 'fail') return undefined;
  if (isAfterTests) return origin;
  // Without isolation the next file may be running, and a server from the last may be serving it.
  const isNobodys = scope.sandbox.file
    ? mock.maker?.file?.open === false && !seesRules(scope, mock)
    : scope.ended !== undefined || runner.traits?.testPath() === origin.file.name;
  return isNobodys ? origin : undefined;
}

/** Deals with a call that no running test should count. Returns its answer, if it is such a call. */
export function turnAway(call: Invocation): { answer: unknown } | undefined {
  const { mock, scope, args } = call;
  const origin = fileHasEnded(call);
  const { ended, sandbox } = scope;
  if (origin) {
    failAfterFile<Late>({ kind: 'after the file', mock, call, ended: origin });
    return { answer: INERT };
  }
  if (ended?.kind !== 'test') return undefined;
  if (ended.file?.open && [ended, sandbox].some(({ options }) => options.lateCalls === 'fail')) {
    violation<Late>(ended.file, { kind: 'late', mock, call, ended }, null);
    const isReal = mock.realCode() !== undefined && !seesRules(scope, mock);
    return { answer: isReal ? runRealCode(call) : INERT };
  }
  const strays = (sandbox.strays ??= []);
  if (strays.length < MOST_STRAYS)
    strays.push({ mock, args, ended, origin: trace(mock.fn, STRAY_FRAMES) });
  return undefined;
}
