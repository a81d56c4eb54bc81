import type { Layer } from './layer';
import type { Scope } from './sandbox';

/** A setting that each layer holds for itself until it ends, such as a patch or a written value. */
export class Scoped<T> {
  private readonly byLayer = new Map<Layer, T>();

  /** @param onEmpty Runs when no layer holds a value any more. */
  constructor(private readonly onEmpty?: () => void) {}

  set(layer: Layer, value: T): void {
    if (!this.byLayer.has(layer)) layer.onEnd(() => void this.delete(layer));
    this.byLayer.set(layer, value);
  }

  delete(layer: Layer): boolean {
    const held = this.byLayer.delete(layer);
    if (held && this.byLayer.size === 0) this.onEmpty?.();
    return held;
  }

  of(layer: Layer): T | undefined {
    return this.byLayer.get(layer);
  }

  values(): T[] {
    return [...this.byLayer.values()];
  }

  /** The value of the innermost layer that has one. */
  in(scope: Scope): T | undefined {
    for (const layer of scope.layers) {
      const value = this.byLayer.get(layer);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}
