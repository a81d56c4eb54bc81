import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import type { OutOfOrder } from '../ledger/facts';
import { asLibraryCode } from '../platform/library-code';
import { checkVerifiable, noteCount, stateOf } from './builder';
import { titleAndPlace } from './describe';
import type { Invocation } from './invocation';
import type { RuleState, Sequence } from './rule';
import type { AnyRule } from './types';

/**
 * Expects rules, of any doubles, to take their calls in this order. A rule with no count is owed
 * one call here.
 *
 * @example
 * inOrder(when(db.begin), when(db.insert).twice(), when(db.commit));
 */
export const inOrder = asLibraryCode((...rules: AnyRule[]): void => {
  const states = rules.map((rule) => {
    const state = stateOf(rule);
    if (!state)
      throw wrongArgument(
        'inOrder(…)',
        'rules',
        rule,
        'Write inOrder(when(a.first), when(b.second)).',
      );
    checkVerifiable(state, 'inOrder()');
    if (state.taken > 0) {
      throw new UsageError(
        `inOrder() came too late: ${titleAndPlace(state)} has already taken a call. ` +
          'Call inOrder() before the code under test runs.',
      );
    }
    return state;
  });
  if (states.length < 2 || new Set(states).size < states.length) {
    throw new UsageError(
      'inOrder() needs two or more different rules. For a call that comes twice, write a rule for each time.',
    );
  }
  const sequence: Sequence = { rules: states, reached: 0 };
  for (const state of states) {
    (state.sequences ??= []).push(sequence);
    noteCount(state);
  }
});

/** Moves a rule's sequences on for a call that it takes, unless that is against their order. */
export function advance(
  rule: RuleState,
  sequences: readonly Sequence[],
  call: Invocation,
): OutOfOrder | undefined {
  const fact = { kind: 'out of order', mock: call.mock, call } as const;
  for (const { rules, reached } of sequences) {
    const position = rules.indexOf(rule);
    const owed = rules.slice(0, position).find((earlier) => earlier.taken < earlier.required);
    if (owed) return { ...fact, rules, relation: 'before', other: owed };
    if (reached > position)
      return { ...fact, rules, relation: 'after', other: rules[reached] as RuleState };
  }
  for (const sequence of sequences) sequence.reached = sequence.rules.indexOf(rule);
  return undefined;
}
