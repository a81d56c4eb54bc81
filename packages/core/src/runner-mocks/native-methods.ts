import { SETTER_NAMES } from '../native/methods';
import {
  getMockImplementation,
  setAnswer,
  whenCalledWith,
  withImplementation,
  type SetterCall,
} from '../native/setters';
import { asLibraryCode } from '../platform/library-code';
import { hidden, type AnyFunction } from '../platform/values';
import { callScope, currentScope } from '../sandbox/current';
import type { AdoptedMock } from './adopt';

type Run = (call: SetterCall, args: unknown[]) => unknown;

/** The methods of a native mock while it has rules. Its setters make rules, and no reset drops any. */
export class NativeMethods {
  private readonly originals = new Map<string, PropertyDescriptor | undefined>();
  private isResetPending = false;

  constructor(private readonly mock: AdoptedMock) {}

  install(): void {
    const { mock } = this;
    const { native } = mock;
    for (const name of SETTER_NAMES)
      this.replaceSetter(name, (call, args) => (setAnswer(call, args), mock.fn));
    this.replaceSetter('whenCalledWith', whenCalledWith);
    this.replaceSetter('withImplementation', withImplementation);
    this.replace('getMockImplementation', () => getMockImplementation(mock));

    const [clear, restore] = [native.mockClear.bind(native), native.mockRestore.bind(native)];
    // An automock of Vitest 3 has nothing to restore, and its reset would take the rules away.
    const isOnlyReset = native.mockRestore === native.mockReset;
    this.replace('mockClear', () => {
      mock.record.keep();
      mock.dropCalls();
      clear();
      mock.record.staySplit();
      return native;
    });
    // The native mock itself is reset when its rules end.
    this.replace('mockReset', () => {
      this.isResetPending = true;
      mock.store.resetAnswers(mock, callScope(mock.creator).sandbox);
      return native.mockClear();
    });
    this.replace('mockRestore', () => {
      native.mockReset();
      if (!isOnlyReset) restore();
    });
  }

  /** @param giveBack Puts the implementation back. It needs the original methods. */
  restore(giveBack: () => void): void {
    const { native } = this.mock;
    for (const [key, field] of this.originals) {
      if (field) Object.defineProperty(native, key, field);
      else Reflect.deleteProperty(native, key);
    }
    giveBack();
    if (!this.isResetPending) return;
    // The calls since the reset must stay, and each runner's reset drops them through `mockClear`.
    const clear: unknown = Reflect.get(native, 'mockClear');
    Object.assign(native, { mockClear() {} }).mockReset();
    Object.assign(native, { mockClear: clear });
  }

  private replaceSetter(setter: string, run: Run): void {
    const { mock } = this;
    if (!(setter in mock.native)) return;
    const callee = this.replace(setter, (...args) => {
      // The rules may be another test's or block's. The native setter would take them all away.
      if (!mock.isInForce(currentScope())) mock.hold(undefined);
      const result = run({ mock, setter, callee }, args);
      return result === mock.fn ? mock.native : result;
    });
  }

  private replace(key: string, method: (...args: unknown[]) => unknown): AnyFunction {
    const { native } = this.mock;
    const replacement = asLibraryCode(method);
    this.originals.set(key, Object.getOwnPropertyDescriptor(native, key));
    Object.defineProperty(native, key, hidden(replacement));
    return replacement;
  }
}
