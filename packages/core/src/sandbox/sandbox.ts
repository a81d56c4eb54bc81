import { messageOf } from '../failures/print';
import type { Failure } from '../failures/report';
import { framesOf } from '../failures/stack';
import { CallLog } from './call-log';
import { Layer } from './layer';
import type { Call, Creation, Environment, MockFunction, Options, Subject } from './model';
import { belongsTo } from './model';
import { Remembered } from './remembered';

/**
 * `root` takes what happens with no plugin and outside `sandbox()`, and is never verified.
 * `manual` is made by `sandbox()`.
 */
export type SandboxKind = 'root' | 'file' | 'test' | 'manual';

/** How the test, or the function given to `sandbox()`, has fared for reasons of its own. */
export interface Standing {
  /** It failed or was skipped, so missing calls would be a second complaint. */
  readonly interrupted: boolean;
  /** The messages of the errors that the user will see anyway. */
  readonly shown: readonly string[];
}

export const SOUND: Standing = { interrupted: false, shown: [] };

/** All that a call can see: its sandbox, and the layers to look in, innermost first. */
export interface Scope {
  readonly sandbox: Sandbox;
  readonly layers: readonly Layer[];
  /** The environments that are on. Theirs are the first of `layers`. */
  readonly environments: readonly Environment[];
}

export type Listener =
  | {
      readonly on: 'call';
      readonly subject?: Subject | undefined;
      hear(call: Call, sandbox: Sandbox): void;
    }
  | { readonly on: 'create'; hear(creation: Creation): void };

/** An environment while it is on. */
export class Activation extends Layer {
  constructor(
    readonly environment: Environment,
    readonly sandbox: Sandbox,
  ) {
    super();
  }
}

const DEFAULTS: Options = { copyArguments: false, unusedRules: 'ignore', maxCalls: 1_000_000 };
const NO_ENVIRONMENTS: readonly Environment[] = [];

export class Sandbox extends Layer {
  /** The scope of a call while no environment is on. */
  readonly scope: Scope;
  /** This sandbox and those around it, innermost first. */
  readonly chain: readonly Sandbox[];
  /** The test, or the outermost `sandbox()`, that this is or lies in. */
  readonly test: Sandbox | undefined;
  options: Options;
  /** `null` after leaving an inherited environment; `undefined` to inherit. */
  entered: Activation | null | undefined;
  listeners: readonly Listener[] | undefined;
  /** What a test keeps about the file's rules, such as its place in a series. */
  notes: Map<object, unknown> | undefined;
  logs: Map<MockFunction, CallLog> | undefined;
  callCount = 0;
  /** Whether other tests may run meanwhile, so that only async context can tell it from them. */
  overlaps = false;
  /** A test that timed out, whose code may still be running. */
  abandoned = false;
  /** Set for its last verification, when a wait that is still open will never end. */
  isClosing = false;
  standing: (() => Standing) | undefined;
  /** The open sandboxes and environments inside this one, which cannot outlive it. */
  children: Set<Sandbox> | undefined;
  activations: Set<Activation> | undefined;
  private remembered: Remembered | undefined;

  constructor(
    readonly kind: SandboxKind,
    readonly parent: Sandbox | undefined,
    /** The test's full name, or the file's path. */
    readonly name: string | undefined = parent?.test?.name,
  ) {
    super();
    this.chain = parent ? [this, ...parent.chain] : [this];
    this.scope = { sandbox: this, layers: this.chain, environments: NO_ENVIRONMENTS };
    this.test = parent?.test ?? (kind === 'test' || kind === 'manual' ? this : undefined);
    this.options = parent?.options ?? DEFAULTS;
  }

  logOf(mock: MockFunction): CallLog {
    const logs = (this.logs ??= new Map<MockFunction, CallLog>());
    let log = logs.get(mock);
    if (log === undefined) logs.set(mock, (log = new CallLog(mock)));
    return log;
  }

  logsOf(subject: Subject | undefined): CallLog[] {
    return [...(this.logs?.values() ?? [])].filter((log) => belongsTo(log.mock, subject));
  }

  dropCalls(logs: readonly CallLog[]): void {
    for (const log of logs) {
      this.callCount -= log.args.length;
      this.logs?.delete(log.mock);
    }
  }

  /** Keeps a failure and returns it. `thrown` is what goes to the caller, if not the failure itself. */
  remember<E extends Error>(mock: MockFunction | undefined, error: E, thrown: unknown = error): E {
    const failure = { mock, text: error.message, frames: framesOf(), sign: messageOf(thrown) };
    if (this.open && this.kind !== 'root') (this.remembered ??= new Remembered()).add(failure);
    return error;
  }

  /** All that there is to report now. Once `claimed`, it is not reported again. */
  failures(
    subject: Subject | undefined,
    claimed: boolean,
    standing = this.standing?.() ?? SOUND,
  ): Failure[] {
    const failures = this.shortfalls(subject, claimed);
    for (const activation of this.activations ?? []) {
      failures.push(...activation.shortfalls(subject, claimed));
    }
    if (standing.interrupted) failures.length = 0;
    if (this.remembered) failures.push(...this.remembered.list(subject, standing.shown, claimed));
    return failures;
  }

  override end(): Failure[] {
    const failures: Failure[] = [];
    for (const activation of this.activations ?? []) failures.push(...activation.end());
    failures.push(...super.end());
    this.logs = this.notes = this.listeners = this.remembered = this.standing = undefined;
    this.entered = this.activations = this.children = undefined;
    return failures;
  }
}
