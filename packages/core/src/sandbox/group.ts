import type { RuleLine } from '../diagnosis/unused-lines';
import type { Sandbox } from './sandbox';

/** The state of a file or a `describe` block, as a group of tests. */
export class Group {
  /** Whether its hooks or tests have begun to run. */
  hasStarted = false;
  /** Whether one of its tests ran to its end. Until then, it owes no calls. */
  hasRunTest = false;
  /** For each `beforeAll`, the call order at its start and at its end. */
  readonly setups: { readonly from: number; to: number }[] = [];
  /** For a file, the sandboxes of its blocks, by the runner's object for each. */
  readonly blocks = new WeakMap<object, Sandbox>();
  /** For a file under `unusedRules: 'warn'`, the rules that were made on each of its lines. */
  ruleLines: Map<number, RuleLine> | undefined;
  private readonly watchers = new Set<() => void>();

  /** @param isActive False between the end of a block's body and its start, when other blocks run. */
  constructor(public isActive: boolean) {}

  setActive(isActive: boolean): void {
    if (this.isActive === isActive) return;
    this.isActive = isActive;
    for (const watcher of this.watchers) watcher();
  }

  /** Calls `watcher` whenever `isActive` changes. */
  watch(watcher: () => void): void {
    this.watchers.add(watcher);
  }

  isSetupCall(order: number): boolean {
    return this.setups.some(({ from, to }) => order > from && order <= to);
  }
}
