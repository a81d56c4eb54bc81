// Calls that come after their test, or their file, has ended.
import { historyOf } from '../calls/history';
import { framesOf } from '../failures/stack';
import type { Late } from '../ledger/facts';
import { failAfterFile, violation } from '../ledger/violations';
import type { MockFunction } from '../mock-functions/mock-function';
import { runner } from '../platform/state';
import { trace } from '../platform/trace';
import { runRealCode, type Invocation } from '../rules/invocation';
import { seesRules } from '../rules/rule-set';
import { world } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';
import { placeholders } from './placeholder';

const MOST_LATE_CALLS = 10;
const LATE_CALL_FRAMES = 8;

/** What is known of the late calls that one test or file made to one mock function. */
interface Leftover {
  readonly answer: () => unknown;
  readonly places: Set<string | undefined>;
  count: number;
}

// Finding a call's place is slow, and a loop may make many.
const MOST_PLACES_READ = 100;
const leftovers = new WeakMap<Sandbox, Map<MockFunction, Leftover>>();

/** Reports a call, once for each place, and returns its answer. */
function refuseLateCall(
  ended: Sandbox,
  mock: MockFunction,
  report: () => void,
): Leftover['answer'] {
  const byMock = leftovers.get(ended) ?? new Map<MockFunction, Leftover>();
  const leftover = byMock.get(mock) ?? { answer: placeholders(), places: new Set(), count: 0 };
  leftovers.set(ended, byMock.set(mock, leftover));
  if (leftover.count++ < MOST_PLACES_READ) {
    const [place] = framesOf();
    if (!leftover.places.has(place)) report();
    leftover.places.add(place);
  }
  return leftover.answer;
}

/** Whether a test or a hook left the running code behind. A file's top level may still add tests. */
function isLeftBehind({ scope }: Invocation): boolean {
  const context = world.storage.getStore();
  return scope.ended !== undefined || (context?.isInHook === false && !context.activations[0]);
}

function fileHasEnded(call: Invocation): Sandbox | undefined {
  const { mock, scope } = call;
  // No sandbox counts as a patch's creator. If its file had ended, the patch would have been removed.
  const isAfterTests = scope.sandbox.isIdle && mock.creator !== undefined && isLeftBehind(call);
  const origin = scope.ended ?? mock.creator;
  if (!origin?.file || (origin.file.open && !isAfterTests)) return undefined;
  // A suite that has only changed its import has not asked for late calls to be checked.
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
    const fact: Late = { kind: 'after the file', mock, call, ended: origin };
    return { answer: refuseLateCall(origin, mock, () => failAfterFile(fact))() };
  }
  if (ended?.kind !== 'test') return undefined;
  if (ended.file?.open && [ended, sandbox].some(({ options }) => options.lateCalls === 'fail')) {
    const { file } = ended;
    const answer = refuseLateCall(ended, mock, () =>
      violation(file, { kind: 'late', mock, call, ended }, null),
    );
    const isReal = mock.realCode() !== undefined && !seesRules(scope, mock);
    return { answer: isReal ? runRealCode(call) : answer() };
  }
  const lateCalls = (historyOf(sandbox).lateCalls ??= []);
  if (lateCalls.length < MOST_LATE_CALLS)
    lateCalls.push({ mock, args, ended, origin: trace(mock.fn, LATE_CALL_FRAMES) });
  return undefined;
}
