// The ESM build, the CJS build and each copy made by `resetModules` must see the same sandboxes, so
// everything that they share is in one record on the global object. Objects therefore pass between
// copies: outside an object's own methods, never use `instanceof` on one or read its `#private` fields.
import type { Comparison } from '../arguments/capture';
import type { Step } from '../arguments/steps';
import type { Listener } from '../calls/listeners';
import type { Host, MockWatcher, RunnerTraits } from '../host/host';
import type { Identities } from '../host/identity';
import type { Diagnosis } from '../ledger/wording';
import type { MatcherName } from '../matchers/lazy';
import type { MatcherLogic } from '../matchers/types';
import type { Property } from '../patches/property';
import type { PatchedValue } from '../patches/value';
import type { ExpectAdditions } from '../plugin/connect';
import type { Settlement } from '../rules/settlement';
import type { AdoptedMock } from '../runner-mocks/adopt';
import type { ModuleDouble } from '../runner-mocks/module';
import type { World } from '../sandbox/current';
import type { Page } from './browser/page';
import type { Clock } from './clock';
import type { AsyncContext, Store } from './contract';
import type { Key } from './values';

/** An optional field is filled in by the first copy that loads the file that uses it. */
interface SharedState {
  /** How many library functions are running, with no user code inside them. */
  readonly libraryCode: { depth: number };
  /** What the plugin says about the runner. Empty if there is no plugin. */
  readonly runner: { host: Host | undefined; traits: RunnerTraits | undefined };
  readonly counters: {
    /** Numbers rules and resets, to show which came first. */
    serial: number;
    /** The position of the latest call among all calls. */
    callOrder: number;
    /** How many calls have been accepted or refused. */
    decisions: number;
    /** How often all mocks were cleared, and how many of those times they were also reset. */
    clears: number;
    resets: number;
  };
  /** Counts the synchronous runs in which a failure was reported. */
  readonly reportTick: { now: number; isScheduled: boolean };
  /** Without isolation, what to undo so that the next file does not see it, unless it has been collected. */
  readonly beforeNextFile: WeakRef<() => void>[];
  /** What the library is in the middle of. */
  readonly activity: {
    /** Comparing arguments, where built-in objects count by their content. */
    isComparing: boolean;
    /** Working out a message, when no call may be recorded. */
    isDiagnosing: boolean;
  };
  /** Whether any sandbox has had `absentKeys`. Until then a read need not look at the options. */
  hasAbsentKeys: boolean;

  world?: World;
  identities?: Identities;
  doublesByPrototype?: WeakMap<object, object>;
  adoptedMocks?: WeakMap<object, AdoptedMock>;
  /** The record of each call to a native mock that reached its rules. */
  seenNativeCalls?: WeakSet<object>;
  modules?: WeakMap<object, ModuleDouble>;
  /** For a call in a chain, or for the arguments that a rule expects there, the step before it. */
  earlierSteps?: WeakMap<readonly unknown[], Step>;
  patchedValues?: WeakMap<object, Map<Key, PatchedValue>>;
  patchedProperties?: WeakMap<object, Map<Key, Property>>;
  /** The original of each argument that `copyArguments` copied. */
  originals?: WeakMap<object, object>;
  settlements?: WeakMap<object, Settlement>;
  comparison?: Comparison;
  runningListeners?: Set<Listener>;

  diagnosis?: Diagnosis;
  matchers?: Record<MatcherName, MatcherLogic>;
  expectAdditions?: ExpectAdditions;
  mockWatcher?: MockWatcher;

  realClock?: Clock;
  realProcess?: NodeJS.Process;
  page?: Page;
}

/** What one test file leaves for the next in its thread, which may have another global object. */
export interface ThreadState {
  /** One for the thread: before Node 24, each one in use slows every promise. */
  asyncContext?: AsyncContext<Store>;
  /** A file that fails to load is never closed by its hooks, so the next file closes it. */
  closeLastFile?: (() => void) | undefined;
  /** The message of a failure that came after its file's end, and that is still to be reported. */
  lateFailure?: string | undefined;
  /** The latest file's way to report an error outside any test. */
  reportUnhandled?: (error: Error) => void;
}

// Change the number when the shape of anything in these records changes.
const KEY = Symbol.for('mockwright.state.3');
const THREAD_KEY = Symbol.for('mockwright.thread.3');

export const state: SharedState = (globalThis as { [KEY]?: { state: SharedState } })[KEY]
  ?.state ?? {
  libraryCode: { depth: 0 },
  runner: { host: undefined, traits: undefined },
  counters: { serial: 0, callOrder: 0, decisions: 0, clears: 0, resets: 0 },
  reportTick: { now: 0, isScheduled: false },
  beforeNextFile: [],
  activity: { isComparing: false, isDiagnosing: false },
  hasAbsentKeys: false,
};
// Jest 30 deletes the fields of each global when a file ends, but a late call still needs the state.
Object.defineProperty(globalThis, KEY, { value: Object.freeze({ state }), configurable: true });

export const { activity, counters, libraryCode, runner } = state;

/** @param owner An object that all the files of a thread share. */
export function threadStateOn(owner: object): ThreadState {
  return ((owner as { [THREAD_KEY]?: ThreadState })[THREAD_KEY] ??= {});
}

export function nextSerial(): number {
  return ++counters.serial;
}
