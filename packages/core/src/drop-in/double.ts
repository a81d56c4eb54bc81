import { lineAt } from '../failures/source';
import { framesOf, positionOf } from '../failures/stack';
import { Double } from '../mock-functions/double';
import { isBeforeSetupLine } from '../platform';
import { runner } from '../platform/state';
import { trace, type Trace } from '../platform/trace';
import type { AnyFunction } from '../platform/values';
import { requireClosing } from '../sandbox/current';

// A call, with the variable or field that it is given to and its type argument, if it has them.
const MAKER = /(?:([\w$]+)\s*(?::[^=(]*)?[=:]\s*)?[\w$.]+(?:<\s*(?:typeof\s+)?([\w$]+)?|\()/g;

/** A double of `mockwright/extended`: lenient, but it takes counts. */
export class DropInDouble extends Double {
  private readonly origin: Trace;
  private names: { type: string | undefined; variable: string | undefined } | undefined;

  /** @param callee The function that the user called to make it. */
  constructor(
    private readonly unnamed: string,
    callee: AnyFunction,
  ) {
    super(unnamed, false);
    // Code left over from a file that has ended may still make one, and an error there would end the run.
    if (this.creator.file || !(runner.traits ?? isBeforeSetupLine()))
      requireClosing(this.creator, () => 'The doubles of mockwright/extended', 'verified');
    this.origin = trace(callee, 1);
  }

  /** The peers give a double no name, so it is read from the line that made it, if it is ever needed. */
  private get written(): NonNullable<DropInDouble['names']> {
    if (this.names) return this.names;
    const position = positionOf(framesOf(this.origin)[0]);
    const line = lineAt(position);
    const creators = [...line.slice(0, 500).matchAll(MAKER)];
    const [, variable, type] =
      creators.findLast(({ index }) => index < (position?.column ?? 0)) ?? creators[0] ?? [];
    return (this.names = { type: /^(any|unknown)$/.test(type ?? '') ? undefined : type, variable });
  }

  override get name(): string {
    const { type, variable } = this.written;
    return (this.holder ? (type ?? variable) : (variable ?? type)) ?? this.unnamed;
  }

  override get variable(): string | undefined {
    return this.written.variable ?? super.variable;
  }

  override get takesCounts(): boolean {
    return true;
  }
}
