import type { CallLog } from '../calls/call-log';
import { quoteKey } from '../failures/print';
import { isCalledByTooling, nearCallers } from '../host/callers';
import { doubleOf } from '../host/identity';
import { HeldMock } from '../mock-functions/held';
import { imitate } from '../mock-functions/imitate';
import type { MockFunction } from '../mock-functions/mock-function';
import { isBuiltInObject } from '../platform';
import { callUserCode } from '../platform/library-code';
import { runner } from '../platform/state';
import { className, GLOBAL, sourceOf, type AnyFunction } from '../platform/values';
import type { Invocation } from '../rules/invocation';
import { callScope } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';
import { Promisified } from './promisified';
import type { Property } from './property';
import { nameOfObject, RealObject } from './real-object';

function isNativeCode(fn: AnyFunction): boolean {
  return sourceOf(fn).endsWith('[native code] }') && !String(fn.name).startsWith('bound ');
}

/** Whether the runner could reach a member without being handed it, and so use it for itself. */
function isBuiltIn(object: object, code: AnyFunction): boolean {
  // Fake timers put their own `Date` and `performance` in place.
  const isGlobal = object === GLOBAL.performance || object === Date || object === console;
  const isRunners = runner.traits?.runnerObjects?.includes(object) === true;
  return isGlobal || isRunners || isBuiltInObject(object) || isNativeCode(code);
}

/**
 * Whether all code depends on this object's members, as on those of `Object`. Native mocks and fake timers
 * do too.
 */
function isOfLanguage(object: object): boolean {
  return object === Object || object === Reflect || Object.hasOwn(object, 'constructor');
}

/** A function, read or write of a real object, replaced in place. */
export class Patch extends HeldMock {
  private readonly isBuiltIn: boolean;
  private readonly ignoresRelays: boolean;
  private readonly promisified: Promisified | undefined;
  /** Whether the running call comes from the library, the runner or a module loader. */
  private isForTooling = false;
  private runningCalls = 0;

  constructor(
    private readonly property: Property,
    access: MockFunction['access'],
    code: AnyFunction,
  ) {
    const { object, key } = property;
    // A global goes by its own name: `fetch`, not `globalThis.fetch`.
    const isGlobal = object === GLOBAL && typeof key === 'string';
    const owner = doubleOf(object) ?? new RealObject(object, isGlobal ? key : undefined);
    super(owner, key, access, code, isGlobal ? '' : undefined);
    this.isBuiltIn = isBuiltIn(object, code);
    this.ignoresRelays = access === 'call' && !isOfLanguage(object);
    if (access !== 'call') return;
    // Fake timers write to the function that they take for their own.
    imitate(this.fn, code, !property.fakeTimers);
    this.promisified = Promisified.of(this.fn, code);
  }

  override get expression(): string {
    const { object, key } = this.property;
    const isPrototype = typeof object !== 'function' && Object.hasOwn(object, 'constructor');
    const name = isPrototype ? `${nameOfObject(object)}.prototype` : nameOfObject(object);
    const isInstance = !isPrototype && name === className(object);
    const maker = this.access === 'call' ? 'patch' : `${this.access}ter`;
    return `${maker}(${(isInstance && this.owner.variable) || name}, ${quoteKey(key)})`;
  }

  override realCode(): AnyFunction | undefined {
    if (this.access !== 'call') return super.realCode();
    const { property, isForTooling } = this;
    const fake = isForTooling ? undefined : property.fakeTimers?.fake;
    return (
      (isForTooling ? undefined : this.newerPatch()) ??
      this.promisified?.realCode ??
      fake ??
      (property.readReal() as AnyFunction)
    );
  }

  override scopeOfCall(self?: unknown): Scope | undefined {
    // The library's own calls come first, since the code below may itself call this built-in.
    this.isForTooling =
      this.isBuiltIn && isCalledByTooling(this.fn, this.ignoresRelays, self === undefined);
    if (this.isForTooling) return undefined;
    const scope = super.scopeOfCall();
    if (!scope || !this.hasOrigins) return scope;
    const caller = nearCallers(this.fn).find(({ file }) => !file.startsWith('node:internal/util'));
    return this.narrow(scope, caller?.file ?? '');
  }

  override beforeCall(): void {
    this.runningCalls++;
  }

  override afterCall(_call: Invocation, log: CallLog, index: number): void {
    this.runningCalls--;
    if (this.access === 'get') this.property.noteRead(log.result(index).value);
  }

  protected release(): void {
    this.property.release(this.access, this.isSpiedOn);
  }

  /**
   * Code may keep a reference to a patch that has ended. Its calls go to the patch that the property has
   * now, unless they come from that patch, whose real code may be this one.
   */
  private newerPatch(): AnyFunction | undefined {
    if (this.property.replacements.call === this || this.runningCalls > 0) return undefined;
    const newer = this.property.current()?.replacements.call;
    if (!newer || newer.runningCalls > 0 || !newer.isInForce(callScope(newer.creator)))
      return undefined;
    const forward = (
      self: unknown,
      args: unknown[],
      newTarget: AnyFunction | undefined,
    ): unknown => {
      this.runningCalls++;
      try {
        return callUserCode(newer.fn, self, args, newTarget && newer.fn);
      } finally {
        this.runningCalls--;
      }
    };
    return function (this: unknown, ...args: unknown[]): unknown {
      return forward(this, args, new.target);
    };
  }
}
