// `when` on `jest.fn()` and `vi.fn()`: a mock function of ours becomes the implementation.
import { UsageError } from '../failures/errors';
import { plural } from '../failures/print';
import { runner, type NativeMock } from '../host/host';
import { callScope, currentScope } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';
import { shared } from '../platform/shared';
import { hidden, type AnyFunction } from '../platform/values';
import { DoubleState } from '../mock-functions/double';
import { HeldMock } from './held';
import { NATIVE_SETTERS, nativeSetterError } from '../mock-functions/mock-function';

const adopted = shared('adopted', () => new WeakMap<object, Adopted>());

/** The name given with `mockName`, else that of the function in a mocked module. */
export function nativeName(native: NativeMock): string {
  const given = native.getMockName().replace(/\(\)$/, '');
  const isUnnamed = (name: string): boolean =>
    /^((jest|vi)\.fn|mockConstructor|Mock|spy|)$/.test(name);
  return isUnnamed(given) && !isUnnamed(native.name) ? native.name : given;
}

class Adopted extends HeldMock {
  private readonly setImplementation: NativeMock['mockImplementation'];
  private readonly ownFields = new Map<string, PropertyDescriptor | undefined>();
  /** The native record of each call that came through, to notice any that went round the rules. */
  private readonly seen = new WeakSet<object>();
  private previous: AnyFunction | undefined;
  private isResetDue = false;
  private unpin: (() => void) | undefined;

  constructor(private readonly native: NativeMock) {
    const name = nativeName(native);
    const previous = native.getMockImplementation();
    super(new DoubleState(name, true, true), name, 'call', previous, '');
    this.owner.target = native;
    this.previous = previous;
    this.setImplementation = native.mockImplementation.bind(native);
  }

  override realCode(): AnyFunction {
    const behind =
      this.previous ?? runner.host?.codeBehind?.(this.native, this.setImplementation, this.fn);
    return behind ?? function (): void {};
  }

  override admit(): Scope | undefined {
    this.seen.add(this.native.mock.calls.at(-1) ?? {});
    return super.admit();
  }

  install(): void {
    const { native } = this;
    this.unpin = runner.host?.pin?.(native, this.fn);
    this.fn.prototype = native.prototype;
    this.setImplementation(this.fn);
    // Vitest shows a queued answer in place of the implementation, and that one must not be kept.
    if (native.getMockImplementation() !== this.fn) this.previous = undefined;
    this.importCalls();
    adopted.set(native, this);

    for (const setter of Object.keys(NATIVE_SETTERS).filter((key) => key in native)) {
      this.override(setter, () => {
        throw nativeSetterError(this, setter);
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
    this.unpin?.();
    // Jest's `resetAllMocks()` has dropped the implementation, and would have dropped the earlier one.
    this.setImplementation(
      native.getMockImplementation() === undefined ? undefined : this.previous,
    );

    const missed = native.mock.calls.filter((call) => !this.seen.has(call)).length;
    if (this.isResetDue) native.mockReset();
    if (missed === 0) return;
    throw new UsageError(
      `${plural(missed, 'call')} to ${this.label} went round its rules, to an answer queued with mockReturnValueOnce() ` +
        'or its kin. Write that answer as a rule too: when(fn).returns(value).once().',
    );
  }

  /** Clearing, resetting and restoring drop calls, but no rule. */
  private keepRulesThroughResets(): void {
    const { native } = this;
    const [clear, restore] = [native.mockClear.bind(native), native.mockRestore.bind(native)];
    this.override('mockClear', () => {
      this.dropCalls();
      return clear();
    });
    // Put off until the rules end. Vitest 5 resets a mock for as long as it gets an implementation.
    this.override('mockReset', () => {
      this.isResetDue = true;
      return native.mockClear();
    });
    this.override('mockRestore', () => {
      native.mockReset();
      restore();
      this.setImplementation(this.fn);
    });
  }

  private importCalls(): void {
    const { calls, results, contexts, invocationCallOrder } = this.native.mock;
    const { sandbox } = callScope();
    const { log } = this;
    calls.forEach((args, index) => {
      this.seen.add(args);
      log.begin(args, invocationCallOrder[index] ?? 0, contexts[index], sandbox.scope.environments);
      sandbox.callCount++;
      const { type, value } = results[index] ?? {};
      if (type === 'return') log.returned(index, value);
      if (type === 'throw') log.threw(index, value);
    });
  }

  private override(key: string, method: () => unknown): void {
    this.ownFields.set(key, Object.getOwnPropertyDescriptor(this.native, key));
    Object.defineProperty(this.native, key, hidden(method));
  }
}

export function adoptedState(value: unknown): HeldMock | undefined {
  return adopted.get(value as object);
}

/** Takes over a native mock until the current layer ends. */
export function adopt(native: NativeMock): HeldMock {
  const existing = adopted.get(native);
  if (existing?.isInForce(currentScope())) return existing;
  const mock = existing ?? new Adopted(native);
  mock.hold(undefined, existing ? undefined : (): void => mock.install());
  return mock;
}
