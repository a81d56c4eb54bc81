import { stepBefore } from '../arguments/steps';
import { safeCopy, type Limits } from '../failures/safe-copy';
import { framesOf, positionOf } from '../failures/stack';
import type { Fact } from '../ledger/facts';
import { kinds } from '../platform';

const LIMITS: Limits = { depth: 6, width: 8, text: 120, size: 200 };

/** For a step of a chain, those of the earlier steps count too. */
function allArguments(args: readonly unknown[]): readonly unknown[] {
  const before = stepBefore(args);
  return before ? [args, ...allArguments(before.args)] : args;
}

/** Two violations are the same mistake if they agree in kind, line, rule and values. */
export function signatureOf(fact: Fact, frames: readonly string[]): unknown {
  try {
    const error = 'error' in fact ? fact.error : undefined;
    const place = positionOf((kinds.isNativeError(error) ? framesOf(error) : frames)[0]);
    return [
      fact.kind,
      place?.file,
      place?.line,
      'rule' in fact && fact.rule.serial,
      'ended' in fact && fact.ended?.name,
      safeCopy(
        ['call' in fact && allArguments(fact.call.args), 'use' in fact && fact.use, error],
        LIMITS,
      ),
    ];
  } catch {
    return [fact.kind];
  }
}
