import type { Capturing } from '../arguments/capture';
import type { CallHistory } from '../calls/history';
import type { Listener } from '../calls/listeners';
import { Ledger, type Occasion, type TestOutcome } from '../ledger/ledger';
import type { Failure } from '../ledger/wording';
import { nextSerial } from '../platform/state';
import type { RuleState } from '../rules/rule';
import { Group } from './group';
import { Layer } from './layer';
import type { Environment, Options } from './model';
import type { Selection } from './selection';

/**
 * `root` takes what happens with no plugin and outside `sandbox()`, and is never verified. `worker` is
 * for a fixture that lasts from file to file. `block` is for a `describe` block. `manual` is made by
 * `sandbox()`.
 */
export type SandboxKind = 'root' | 'worker' | 'file' | 'block' | 'test' | 'manual';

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
  scope: 'file',
  absentKeys: [],
};
const NO_ENVIRONMENTS: readonly Environment[] = [];

export class Sandbox extends Layer {
  readonly id = nextSerial();
  // The next six fields are set by `moveInto`.
  parent: Sandbox | undefined;
  /** The scope of a call while no environment is on. */
  scope!: Scope;
  /** This sandbox and those around it, innermost first. */
  chain!: readonly Sandbox[];
  /** The innermost test, or else the outermost `sandbox()`, that this is or lies in. */
  test: Sandbox | undefined;
  file: Sandbox | undefined;
  options!: Options;
  /** The options that `configure` set in this sandbox itself. */
  private ownOptions: Partial<Options> | undefined;
  ledger = new Ledger();
  /** What only a file or a block needs. */
  readonly group: Group | undefined;
  /** `null` after leaving an inherited environment; `undefined` to inherit. */
  entered: Activation | null | undefined;
  listeners: readonly Listener[] | undefined;
  calls: CallHistory | undefined;
  /** For a test, how many calls each of the file's rules has answered in it. */
  turns: Map<RuleState, number> | undefined;
  /** For a test, what each of the file's captors has seen in it. */
  captured: Map<Capturing, unknown[]> | undefined;
  /** Under `unusedRules: 'warn'`, every rule made in it. */
  rulesMade: RuleState[] | undefined;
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

  constructor(
    readonly kind: SandboxKind,
    parent: Sandbox | undefined,
    /** The test's full name, or the file's path. */
    readonly name: string | undefined = parent?.test?.name,
  ) {
    super();
    this.group = kind === 'file' || kind === 'block' ? new Group(kind === 'file') : undefined;
    this.moveInto(parent);
  }

  /** Sets its parent. A block is made before a `sandbox()` around it starts, and a file before its fixtures. */
  moveInto(parent: Sandbox | undefined): void {
    const { kind } = this;
    this.parent?.children?.delete(this);
    if (parent && parent.kind !== 'root') (parent.children ??= new Set()).add(this);
    this.parent = parent;
    this.chain = parent ? [this, ...parent.chain] : [this];
    this.scope = {
      sandbox: this,
      layers: this.chain,
      environments: NO_ENVIRONMENTS,
      ended: undefined,
    };
    const outerTest = kind === 'block' ? undefined : parent?.test;
    this.test = kind === 'test' ? this : (outerTest ?? (kind === 'manual' ? this : undefined));
    this.file = kind === 'file' ? this : parent?.file;
    this.inheritOptions();
    if (this.children) for (const child of [...this.children]) child.moveInto(this);
  }

  configure(options: Partial<Options>): void {
    this.ownOptions = { ...this.ownOptions, ...options };
    this.options = { ...this.options, ...options };
    this.passOptionsOn();
  }

  /** A block's sandbox may exist before the `beforeAll` around it sets an option. */
  private passOptionsOn(): void {
    for (const child of this.children ?? []) {
      if (child.group === undefined) continue;
      child.inheritOptions();
      child.passOptionsOn();
    }
  }

  private inheritOptions(): void {
    const inherited = this.parent?.options ?? DEFAULTS;
    this.options = this.ownOptions ? { ...inherited, ...this.ownOptions } : inherited;
  }

  /** Everything that there is to report now. */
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
    this.calls = this.turns = this.captured = this.listeners = this.outcome = undefined;
    this.entered = this.activations = this.children = this.rulesMade = undefined;
    this.ledger = new Ledger();
    return errors;
  }
}
