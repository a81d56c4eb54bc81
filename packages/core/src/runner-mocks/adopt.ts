// `when` on `jest.fn()` and `vi.fn()`: a mock function of ours becomes the native mock's implementation.
import type { CallLog } from '../calls/call-log';
import { UsageError } from '../failures/errors';
import { plural } from '../failures/print';
import { isNativeMock, type NativeMock, type Takeover } from '../host/host';
import { identityOf } from '../host/identity';
import { Double } from '../mock-functions/double';
import { HeldMock } from '../mock-functions/held';
import { asLibraryCode } from '../platform/library-code';
import { runner, state } from '../platform/state';
import { isObject, type AnyFunction } from '../platform/values';
import type { Invocation } from '../rules/invocation';
import { callScope, currentScope } from '../sandbox/current';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { giveOwnMethods, prototypeMethodOf } from './instances';
import type { ModuleDouble } from './module';
import { NativeMethods } from './native-methods';
import { NativeRecord } from './native-record';

const adopted = (state.adoptedMocks ??= new WeakMap<object, AdoptedMock>());
const doNothing = function (): void {};

export function nativeName(native: NativeMock): string {
  return runner.host?.nameOf(native) ?? native.getMockName();
}

/** The indexes, among a native mock's calls, of those made since the current test began. */
export function ownCallsOf(native: NativeMock, { test }: Sandbox): number[] {
  const { calls, invocationCallOrder } = native.mock;
  // With no host, native mocks number their calls apart from ours.
  const since = test && runner.host ? test.firstCallOrder : 0;
  const first = invocationCallOrder.findLastIndex((order) => order <= since) + 1;
  return Array.from({ length: Math.max(0, calls.length - first) }, (_, at) => first + at);
}

/** With no plugin, this is all that can be relied on. */
function plainTakeover(native: NativeMock, ours: AnyFunction): Takeover {
  const previous = native.getMockImplementation();
  const set = native.mockImplementation.bind(native);
  set(ours);
  return { realCode: () => previous, giveBack: () => set(previous) };
}

/** What an adopted mock is, as a member of a module. */
export interface Membership {
  readonly module: ModuleDouble;
  readonly path: string;
  readonly hasRealCode: boolean;
}

export class AdoptedMock extends HeldMock {
  readonly record: NativeRecord;
  private readonly methods: NativeMethods;
  private readonly ownDouble: Double;
  private membership: Membership | undefined;
  private takeover: Takeover | undefined;

  constructor(readonly native: NativeMock) {
    const name = nativeName(native);
    super(new Double(name, true, true), name, 'call', native.getMockImplementation(), '');
    this.ownDouble = this.owner;
    this.owner.target = native;
    this.record = new NativeRecord(this);
    this.methods = new NativeMethods(this);
  }

  /** Whether its module is a double for the running code. */
  get isInModule(): boolean {
    if (this.membership === undefined) return false;
    const scope = callScope(this.creator);
    return this.membership.module.isInForce(scope) && this.isInForce(scope);
  }

  override get path(): string {
    return this.membership?.path ?? '';
  }

  override get defaultImplementation(): AnyFunction | undefined {
    return this.original;
  }

  override get expression(): string {
    return /^[\w$.]+$/.test(this.label) ? this.label : 'fn';
  }

  override realCode(): AnyFunction | undefined {
    // The runner would pass the call to the prototype's mock, whose rules have already seen it.
    if (this.inherited && (!this.original || isNativeMock(this.original)))
      return this.inherited.realCode();
    if (this.membership?.hasRealCode === false && this.isInModule) return undefined;
    return this.takeover?.realCode() ?? doNothing;
  }

  override scopeOfCall(): Scope | undefined {
    this.record.noteCallSeen();
    this.inherited = undefined;
    return super.scopeOfCall();
  }

  override hiddenNewTarget(self: unknown): AnyFunction | undefined {
    return this.isInstance(self) ? this.native : undefined;
  }

  override beforeCall({ self, scope }: Invocation): void {
    if (this.membership !== undefined && this.isInstance(self)) giveOwnMethods(self);
    const inherited = adoptedState(prototypeMethodOf(self, this.native));
    if (inherited?.isInForce(scope)) this.inherited = inherited;
  }

  override afterCall({ instance, scope }: Invocation, log: CallLog, index: number): void {
    if (this.membership !== undefined && this.isInstance(instance)) giveOwnMethods(instance);
    this.inherited?.store.log(this.inherited, scope.sandbox).copy(log, index);
  }

  install(): void {
    const { native } = this;
    // Vitest 5 makes a mock's prototype inherit from its implementation's. This keeps it as it is.
    if (isObject(native.prototype))
      this.fn.prototype = Object.getPrototypeOf(native.prototype) as unknown;
    const takeOver = runner.host?.takeOver ?? plainTakeover;
    this.takeover = takeOver(
      native,
      this.fn,
      asLibraryCode(() => this.record.keep()),
    );
    this.record.importCalls();
    this.methods.install();
    adopted.set(native, this);
  }

  joinModule(membership: Membership): void {
    this.membership = membership;
    this.owner = membership.module;
    this.member = membership.path.replace(/^\./, '');
    this.record.splitBySandbox();
  }

  leaveModule(module: ModuleDouble): void {
    if (this.membership?.module !== module) return;
    this.record.stopSplitting();
    this.membership = undefined;
    this.owner = this.ownDouble;
    this.member = this.owner.name;
  }

  protected release(): void {
    adopted.delete(this.native);
    this.record.stopSplitting();
    this.methods.restore(() => this.takeover?.giveBack());

    const missed = this.record.countUnseenCalls();
    if (missed === 0) return;
    throw new UsageError(
      `${plural(missed, 'call')} to ${this.label} bypassed its rules, to an answer that it was given earlier, with mockReturnValueOnce(), ` +
        'whenCalledWith() or a similar method. Write that answer as a rule too: when(fn).calledWith(…).returns(value), with oneOff() for one call.',
    );
  }

  private isInstance(value: unknown): value is object {
    const { prototype } = this.native;
    return (
      isObject(prototype) &&
      isObject(value) &&
      !identityOf(value) &&
      Object.prototype.isPrototypeOf.call(prototype, value)
    );
  }
}

export function adoptedState(value: unknown): AdoptedMock | undefined {
  return adopted.get(value as object);
}

/** Takes over a native mock until the current layer ends. */
export function adopt(native: NativeMock): AdoptedMock {
  const existing = adoptedState(native);
  if (existing?.isInForce(currentScope())) return existing;
  const mock = existing ?? new AdoptedMock(native);
  mock.hold(undefined, existing ? undefined : (): void => mock.install());
  return mock;
}
