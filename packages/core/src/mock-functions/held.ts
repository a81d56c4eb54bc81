import { UsageError } from '../failures/errors';
import type { Origin } from '../patches/origin';
import {
  callScope,
  candidates,
  currentLayer,
  currentScope,
  requireClosing,
} from '../sandbox/current';
import type { Layer } from '../sandbox/layer';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { Scoped } from '../sandbox/scoped';
import { MockFunction } from './mock-function';

interface Hold {
  readonly sandbox: Sandbox;
  readonly from: Origin | undefined;
}

const isStepOf = (mock: MockFunction | undefined, first: MockFunction): boolean =>
  mock !== undefined && (mock === first || isStepOf(mock.previous, first));

/**
 * A mock function that stands in for real code, for as long as some layer holds it. Calls from
 * where no such layer can be seen reach the real code unrecorded.
 */
export abstract class HeldMock extends MockFunction {
  /** `null` where a layer has ended, for itself, a patch that it inherits. */
  private readonly holds = new Scoped<Hold | null>(() => this.release());
  protected hasOrigins = false;

  /** Puts the real code back. */
  protected abstract release(): void;

  override get creator(): Sandbox | undefined {
    if (candidates().length < 2) return undefined;
    const creators = new Set(this.holds.values().map((hold) => hold?.sandbox.test && hold.sandbox));
    creators.delete(undefined);
    return creators.size === 1 ? [...creators][0] : undefined;
  }

  /** Holds it for the current layer. `install` runs first, once nothing else can fail. */
  hold(from: Origin | undefined, install?: () => void): void {
    const { sandbox } = currentScope();
    requireClosing(sandbox, () => `The patch of ${this.label}`, 'restored');
    const layer = currentLayer(sandbox);
    const before = this.holds.of(layer);
    if (
      before &&
      before.from?.text !== from?.text &&
      (layer.rules?.has(this) || layer.nativeAnswers?.has(this))
    ) {
      const callers = (origin: Origin | undefined): string => origin?.text ?? 'anywhere';
      throw new UsageError(
        `${this.label} already has rules here for calls from ${callers(before.from)}, and patching it for calls from ` +
          `${callers(from)} would move them. Patch it once, with a RegExp that matches both, or restore(fn) first.`,
      );
    }
    install?.();
    this.hasOrigins ||= from !== undefined;
    this.holds.set(layer, { sandbox, from });
  }

  override isInForce(scope: Scope): boolean {
    return Boolean(this.holds.in(scope));
  }

  override scopeOfCall(): Scope | undefined {
    const scope = callScope(this.creator);
    return this.isInForce(scope) ? scope : undefined;
  }

  /** The layers of a scope whose patch, their own or the one that they inherit, takes calls from a file. */
  protected narrow(scope: Scope, file: string): Scope | undefined {
    const layers: Layer[] = [];
    let inheriting: Layer[] = [];
    for (const layer of scope.layers) {
      const hold = this.holds.of(layer);
      if (hold === null) break;
      inheriting.push(layer);
      if (hold === undefined) continue;
      if (hold.from?.accepts(file) !== false) layers.push(...inheriting);
      inheriting = [];
    }
    return layers.length > 0 ? { ...scope, layers } : undefined;
  }

  override restore(): void {
    const scope = currentScope();
    if (!this.isInForce(scope)) return;
    const layer = currentLayer(scope.sandbox);
    // Its counts are still verified, but a later patch must not meet its rules.
    for (const mock of layer.rules?.keys() ?? [])
      if (isStepOf(mock, this)) layer.rules?.delete(mock);
    layer.nativeAnswers?.delete(this);
    if (!this.holds.delete(layer)) this.holds.set(layer, null);
  }
}
