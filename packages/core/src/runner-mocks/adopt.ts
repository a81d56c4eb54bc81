// `when` on `jest.fn()` and `vi.fn()`: a mock function of ours becomes the implementation.
import { historyOf } from '../calls/history';
import { UsageError } from '../failures/errors';
import { plural } from '../failures/print';
import { nextCallOrder } from '../host/call-order';
import type { NativeMock, Takeover } from '../host/host';
import { Double } from '../mock-functions/double';
import { HeldMock } from '../mock-functions/held';
import { asLibraryCode } from '../platform/library-code';
import { runner, state } from '../platform/state';
import { hidden, type AnyFunction } from '../platform/values';
import { callScope, currentScope } from '../sandbox/current';
import type { Sandbox, Scope } from '../sandbox/sandbox';

/** The methods of native mocks that set an answer, each with the rule to write in its place. */
const RULES_FOR_SETTERS: Readonly<Record<string, string>> = {
  mockReturnValue: 'returns(value)',
  mockReturnValueOnce: 'returns(value).oneOff()',
  mockResolvedValue: 'resolves(value)',
  mockResolvedValueOnce: 'resolves(value).oneOff()',
  mockRejectedValue: 'rejects(error)',
  mockRejectedValueOnce: 'rejects(error).oneOff()',
  mockImplementation: 'answers(implementation)',
  mockImplementationOnce: 'answers(implementation).oneOff()',
  withImplementation: 'answers(implementation), inside sandbox(() => { … })',
  whenCalledWith: 'calledWith(…)',
  mockReturnThis: 'returnsSelf()',
  mockThrow: 'throws(error)',
  mockThrowOnce: 'throws(error).oneOff()',
};

export function nativeName(native: NativeMock): string {
  return runner.host?.nameOf(native) ?? native.getMockName();
}

/** The places, among a native mock's calls, of those made since the current test began. */
export function ownCallsOf(native: NativeMock, { test }: Sandbox): number[] {
  const { calls, invocationCallOrder } = native.mock;
  const since = test?.firstCallOrder ?? 0;
  return [...calls.keys()].filter((index) => (invocationCallOrder[index] ?? Infinity) > since);
}

/** With no plugin, all that can be relied on. */
function plainTakeover(native: NativeMock, ours: AnyFunction): Takeover {
  const previous = native.getMockImplementation();
  native.mockImplementation(ours);
  return { realCode: () => previous, giveBack: () => native.mockImplementation(previous) };
}

const adopted = (state.adoptedMocks ??= new WeakMap<object, AdoptedMock>());

export class AdoptedMock extends HeldMock {
  private readonly ownFields = new Map<string, PropertyDescriptor | undefined>();
  /** The native record of each call that came through, to notice any that bypassed the rules. */
  private readonly seen = new WeakSet<object>();
  /** Each list of calls that the native mock has had, since clearing it starts a new one. */
  private readonly records = new Set<unknown[][]>();
  private isResetDue = false;
  private takeover: Takeover | undefined;

  constructor(private readonly native: NativeMock) {
    const name = nativeName(native);
    super(new Double(name, true, true), name, 'call', native.getMockImplementation(), '');
    this.owner.target = native;
  }

  override realCode(): AnyFunction {
    return this.takeover?.realCode() ?? function (): void {};
  }

  override scopeOfCall(): Scope | undefined {
    this.seen.add(this.native.mock.calls.at(-1) ?? {});
    return super.scopeOfCall();
  }

  install(): void {
    const { native } = this;
    this.fn.prototype = native.prototype;
    this.takeover = (runner.host?.takeOver ?? plainTakeover)(native, this.fn, this.keepRecord);
    this.importCalls();
    adopted.set(native, this);

    for (const [setter, rule] of Object.entries(RULES_FOR_SETTERS)) {
      if (!(setter in native)) continue;
      this.override(setter, () => {
        throw new UsageError(
          `${setter}() does not work on ${this.label}, whose answers come from rules. Write when(fn).${rule}.`,
        );
      });
    }
    this.keepRulesThroughResets();
  }

  protected release(): void {
    const { native } = this;
    adopted.delete(native);
    for (const [key, field] of this.ownFields) {
      if (field) Object.defineProperty(native, key, field);
      else Reflect.deleteProperty(native, key);
    }
    this.keepRecord();
    this.takeover?.giveBack();
    if (this.isResetDue) {
      // The calls since the reset are the user's, and each runner's reset drops them through mockClear.
      const clear: unknown = Reflect.get(native, 'mockClear');
      Object.assign(native, { mockClear() {} }).mockReset();
      Object.assign(native, { mockClear: clear });
    }

    const missed = [...this.records].flat().filter((call) => !this.seen.has(call)).length;
    if (missed === 0) return;
    throw new UsageError(
      `${plural(missed, 'call')} to ${this.label} bypassed its rules, to an answer queued with mockReturnValueOnce() ` +
        'or a similar method. Write that answer as a rule too: when(fn).returns(value).oneOff().',
    );
  }

  private readonly keepRecord = asLibraryCode(
    (): void => void this.records.add(this.native.mock.calls),
  );

  /** Clearing, resetting and restoring drop calls, but no rule. */
  private keepRulesThroughResets(): void {
    const { native } = this;
    const [clear, restore] = [native.mockClear.bind(native), native.mockRestore.bind(native)];
    this.override('mockClear', () => {
      this.keepRecord();
      this.dropCalls();
      return clear();
    });
    // Put off until the rules end.
    this.override('mockReset', () => {
      this.isResetDue = true;
      return native.mockClear();
    });
    this.override('mockRestore', () => {
      native.mockReset();
      restore();
    });
  }

  private importCalls(): void {
    const { calls, results, contexts, invocationCallOrder } = this.native.mock;
    const { sandbox } = callScope();
    const { log } = this;
    for (const args of calls) this.seen.add(args);
    // Rules made from now on must come after these calls.
    if (calls.length > 0) nextCallOrder();
    const history = historyOf(sandbox);
    history.beginRange(log);
    for (const at of ownCallsOf(this.native, sandbox)) {
      const order = invocationCallOrder[at] ?? 0;
      const index = log.begin(calls[at] ?? [], order, contexts[at], sandbox.scope.environments);
      history.count++;
      const { type, value } = results[at] ?? {};
      if (type === 'return') log.returned(index, value);
      if (type === 'throw') log.threw(index, value);
    }
  }

  private override(key: string, method: () => unknown): void {
    this.ownFields.set(key, Object.getOwnPropertyDescriptor(this.native, key));
    Object.defineProperty(this.native, key, hidden(asLibraryCode(method)));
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
