import { CallLog } from '../calls/call-log';
import { shared } from '../platform/shared';
import type { MockFunction } from '../sandbox/model';

// Nothing lists the drop-in doubles, so that they can be collected. Each looks here instead.
const sweeps = shared('sweeps', () => ({ clears: 0, resets: 0, undo: [] as (() => void)[] }));

/** The calls and native answers of a drop-in's mock function, which last from test to test. */
export class Lasting {
  /** Whether `when` was ever used on it. */
  isWatched = false;
  private calls: CallLog | undefined;
  private given: object | undefined;
  private clears = sweeps.clears;
  private resets = sweeps.resets;

  constructor(private readonly mock: MockFunction) {}

  get log(): CallLog {
    if (this.clears !== sweeps.clears) this.clear();
    return (this.calls ??= new CallLog(this.mock));
  }

  /** As the rules folder stores them. */
  get answers(): object | undefined {
    return this.resets === sweeps.resets ? this.given : undefined;
  }

  set answers(answers: object | undefined) {
    this.resets = sweeps.resets;
    this.given = answers;
  }

  clear(): void {
    this.clears = sweeps.clears;
    this.calls = undefined;
  }
}

export function sweepLasting(isReset: boolean): void {
  sweeps.clears++;
  if (isReset) sweeps.resets++;
}

export function undoBeforeNextFile(undo: () => void): void {
  sweeps.undo.push(undo);
}

/** Without isolation, a double in a shared module would bring one file's state to the next. */
export function endLasting(): void {
  sweepLasting(true);
  for (const undo of sweeps.undo.splice(0).reverse()) undo();
}
