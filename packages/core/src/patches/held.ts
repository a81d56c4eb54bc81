import { callScope, currentLayer, currentScope, requireClosing, world } from '../sandbox/current';
import type { Sandbox, Scope } from '../sandbox/sandbox';
import { Scoped } from '../sandbox/scoped';
import { MockState } from '../mock-functions/mock-function';
import type { FileFilter } from './origin';

export interface Hold {
  readonly sandbox: Sandbox;
  readonly from: FileFilter | undefined;
}

/**
 * A mock function that stands in for real code, for as long as some layer holds it. Calls from
 * where no such layer can be seen reach the real code unrecorded.
 */
export abstract class HeldMock extends MockState {
  /** `null` where a layer has ended, for itself, a patch that it inherits. */
  private readonly holds = new Scoped<Hold | null>(() => this.release());

  /** Puts the real code back. */
  protected abstract release(): void;

  override get maker(): Sandbox | undefined {
    if (world.running.length < 2) return undefined;
    const makers = new Set(this.holds.values().map((hold) => hold?.sandbox.test && hold.sandbox));
    makers.delete(undefined);
    return makers.size === 1 ? [...makers][0] : undefined;
  }

  /** Holds it for the current layer. `install` runs first, once nothing else can fail. */
  hold(from: FileFilter | undefined, install?: () => void): void {
    const { sandbox } = currentScope();
    requireClosing(sandbox, `The patch of ${this.label}`, 'restored');
    install?.();
    this.holds.set(currentLayer(sandbox), { sandbox, from });
  }

  protected holdIn(scope: Scope): Hold | undefined {
    return this.holds.in(scope) ?? undefined;
  }

  override isInForce(scope: Scope): boolean {
    return this.holdIn(scope) !== undefined;
  }

  override admit(): Scope | undefined {
    const scope = callScope(this.maker);
    return this.isInForce(scope) ? scope : undefined;
  }

  override restore(): void {
    const scope = currentScope();
    if (!this.isInForce(scope)) return;
    const layer = currentLayer(scope.sandbox);
    // Its counts are still verified, but a later patch must not meet its rules.
    layer.rules?.delete(this);
    if (!this.holds.delete(layer)) this.holds.set(layer, null);
  }
}
