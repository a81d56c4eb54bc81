import { printKey } from '../failures/print';
import { forwardingCode } from '../mock-functions/double';
import { MockFunction } from '../mock-functions/mock-function';
import { readUserProperty } from '../platform/library-code';
import type { AnyFunction, Key } from '../platform/values';
import type { Scope } from '../sandbox/sandbox';
import type { Scoped } from '../sandbox/scoped';
import type { Members } from './members';

/** A method, getter or setter of a double. */
export class Member extends MockFunction {
  /** For a getter or setter, the layers that have asked for it. */
  held: Scoped<true> | undefined;
  /** Whether its code came from `values`, and so runs without `callsReal()`. A class's method does not. */
  runsCode = false;

  constructor(
    readonly siblings: Members,
    readonly key: Key,
    access: MockFunction['access'],
    code: AnyFunction | undefined,
  ) {
    const path = siblings.parent && siblings.parent.path + printKey(key);
    super(siblings.double, path?.replace(/^\./, '') ?? key, access, code, path);
  }

  override get original(): AnyFunction | undefined {
    if (this.access !== 'call') return super.original;
    const target = this.siblings.forwardTarget();
    const forwarded = target && readUserProperty(target, this.key);
    return (
      super.original ?? (typeof forwarded === 'function' ? (forwarded as AnyFunction) : undefined)
    );
  }

  override realCode(): AnyFunction | undefined {
    const { siblings: members, key } = this;
    if (this.access === 'get') {
      const data = members.data(key);
      return data && ((): unknown => data.value);
    }
    if (this.access === 'set')
      return members.isWritable(key) ? (value): void => members.keep(key, value) : undefined;
    if (this.runsCode) return super.realCode();
    const target = members.forwardTarget();
    return target && forwardingCode(this, target, key);
  }

  override isInForce(scope: Scope): boolean {
    return (
      this.held === undefined ||
      this.held.in(scope) !== undefined ||
      this.siblings.isAccessor(this.key)
    );
  }
}
