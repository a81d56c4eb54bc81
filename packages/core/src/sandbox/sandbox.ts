import { CallLog } from '../calls/call-log';
import { Ledger, type Occasion, type TestOutcome } from '../ledger/ledger';
import type { Failure } from '../ledger/wording';
import type { Trace } from '../platform/trace';
import { Layer } from './layer';
import type { Call, Creation, Environment, MockFunction, Options } from './model';
import type { Selection } from './selection';

/**
 * `root` takes what happens with no plugin and outside `sandbox()`, and is never verified.
 * `manual` is made by `sandbox()`.
 */
export type SandboxKind = 'root' | 'file' | 'test' | 'manual';

const NOT_FAILED: TestOutcome = { interrupted: false, shown: [] };

/** All that a call can see: its sandbox, and the layers to look in, innermost first. */
export interface Scope {
  readonly sandbox: Sandbox;
  readonly layers: readonly Layer[];
  /** The environments that are on. Theirs are the first of `layers`. */
  readonly environments: readonly Environment[];
  /** The test or file that began the call's async flow, if it has ended. */
  readonly ended: Sandbox | undefined;
}

export type Listener =
  | {
      readonly on: 'call';
      readonly selection: Selection;
      notify(call: Call, sandbox: Sandbox): unknown;
    }
  | { readonly on: 'create'; notify(creation: Creation): unknown };

/** The calls in a log from an index on. */
export interface CallRange {
  readonly log: CallLog;
  readonly from: number;
}

/** A call from the async flow of a test that had ended. */
export interface LateCall {
  readonly mock: MockFunction;
  readonly args: readonly unknown[];
  readonly ended: Sandbox;
  readonly origin: Trace;
}

/** An environment while it is on. */
export class Activation extends Layer {
  declare readonly environment: Environment;

  constructor(
    environment: Environment,
    readonly sandbox: Sandbox,
  ) {
    super(environment);
  }
}

const DEFAULTS: Options = {
  copyArguments: false,
  unusedRules: 'ignore',
  maxCalls: 1_000_000,
  lateCalls: 'count',
  absentKeys: [],
};
const NO_ENVIRONMENTS: readonly Environment[] = [];
// A loop that clears its mocks starts a stretch each time round.
const MOST_RANGES = 1000;
const MOST_CLEARED_CALLS = 10_000;

export class Sandbox extends Layer {
  /** The scope of a call while no environment is on. */
  readonly scope: Scope;
  /** This sandbox and those around it, innermost first. */
  readonly chain: readonly Sandbox[];
  /** The innermost test, or else the outermost `sandbox()`, that this is or lies in. */
  readonly test: Sandbox | undefined;
  readonly file: Sandbox | undefined;
  ledger = new Ledger();
  options: Options;
  /** `null` after leaving an inherited environment; `undefined` to inherit. */
  entered: Activation | null | undefined;
  listeners: readonly Listener[] | undefined;
  /** What the rules folder keeps here, such as a test's place in a series of the file's. */
  notes: Map<object, unknown> | undefined;
  logs: Map<MockFunction, CallLog> | undefined;
  /** The calls made in it, those since cleared included, in case a failure needs explaining. */
  history: CallRange[] = [];
  lateCalls: LateCall[] | undefined;
  /** For a file under `unusedRules: 'warn'`, every rule made in it. */
  rulesMade: object[] | undefined;
  callCount = 0;
  /** Native answers given before this serial number were reset, as far as this sandbox goes. */
  resetAt = 0;
  /** For a test, where the runner's order of calls stood when it began. */
  firstCallOrder = 0;
  /** For a test, whether it made a count, which is an assertion. */
  hasCounts = false;
  /** Whether other tests may run meanwhile, so that only async context can tell it from them. */
  overlaps = false;
  /** A test that timed out, whose code may still be running. */
  abandoned = false;
  /** For a file, whether every test so far has run, under a runner that cannot tell if more will come. */
  isIdle = false;
  /** Set for its last verification, when a wait that is still open will never end. */
  isClosing = false;
  outcome: (() => TestOutcome) | undefined;
  /** The open sandboxes and environments inside this one, which cannot outlive it. */
  children: Set<Sandbox> | undefined;
  activations: Set<Activation> | undefined;
  private clearedCalls = 0;

  constructor(
    readonly kind: SandboxKind,
    readonly parent: Sandbox | undefined,
    /** The test's full name, or the file's path. */
    readonly name: string | undefined = parent?.test?.name,
  ) {
    super();
    this.chain = parent ? [this, ...parent.chain] : [this];
    this.scope = {
      sandbox: this,
      layers: this.chain,
      environments: NO_ENVIRONMENTS,
      ended: undefined,
    };
    this.test = kind === 'test' ? this : (parent?.test ?? (kind === 'manual' ? this : undefined));
    this.file = kind === 'file' ? this : parent?.file;
    this.options = parent?.options ?? DEFAULTS;
  }

  /** The calls to a mock function that can be seen from here. */
  logOf(mock: MockFunction): CallLog {
    if (mock.lasting !== undefined) return mock.lasting.log;
    const logs = (this.logs ??= new Map<MockFunction, CallLog>());
    let log = logs.get(mock);
    if (log === undefined) logs.set(mock, (log = new CallLog(mock)));
    return log;
  }

  logsOf(selection: Selection): CallLog[] {
    const logs: CallLog[] = [];
    for (const log of this.logs?.values() ?? []) if (selection.has(log.mock)) logs.push(log);
    for (const subject of selection.subjects)
      if (subject.kind === 'function' && subject.lasting) logs.push(subject.lasting.log);
    return logs;
  }

  /** To be called before a log takes its first call from this sandbox. */
  beginRange(log: CallLog): void {
    log.lastSandbox = this;
    if (this.history.push({ log, from: log.args.length }) > MOST_RANGES)
      this.history.splice(0, MOST_RANGES / 2);
  }

  dropCalls(logs: readonly CallLog[]): void {
    for (const log of logs) {
      const { mock, args } = log;
      this.callCount = Math.max(0, this.callCount - args.length);
      this.clearedCalls += args.length;
      log.isCleared = true;
      if (mock.lasting) mock.lasting.clear();
      else this.logs?.delete(mock);
    }
    if (this.clearedCalls <= MOST_CLEARED_CALLS) return;
    this.clearedCalls = 0;
    this.history = this.history.filter(({ log }) => !log.isCleared);
  }

  /** All that there is to report now. */
  failures(
    selection: Selection,
    occasion: Occasion,
    outcome = this.outcome?.() ?? NOT_FAILED,
  ): Failure[] {
    const expectations = this.activations?.size
      ? [this, ...this.activations].flatMap((layer) => layer.expectations)
      : this.expectations;
    return this.ledger.failures(expectations, selection, occasion, outcome);
  }

  override end(): unknown[] {
    const errors = this.activations ? [...this.activations].flatMap((each) => each.end()) : [];
    errors.push(...super.end());
    this.logs = this.notes = this.listeners = this.outcome = this.lateCalls = undefined;
    this.entered = this.activations = this.children = this.rulesMade = undefined;
    this.history = [];
    this.ledger = new Ledger();
    return errors;
  }
}
