// The names by which messages refer to calls and rules.
import { stepBefore } from '../arguments/steps';
import { print, printArguments, printList, times } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import type { MockFunction } from '../mock-functions/mock-function';
import { className, isObject, isPlainObject } from '../platform/values';
import type { RuleState } from './rule';

type Named = Pick<MockFunction, 'label' | 'access'> & Partial<Pick<MockFunction, 'continuation'>>;

const LONG_IN_A_CHAIN = 60;

/** A query builder's tables and conditions are large objects, and a failure shows a chain several times. */
function printInChain(value: unknown): string {
  const text = print(value);
  const isInstance = isObject(value) && !isPlainObject(value) && text.startsWith('{');
  return isInstance && text.length > LONG_IN_A_CHAIN ? `${className(value)} {…}` : text;
}

/** A call as it would be written: `Api.fetch("/users")`, `Config.port` or `Config.port = 80`. */
export function printCall(mock: Named, args: readonly unknown[]): string {
  const label = labelOf(mock, args);
  if (mock.access === 'get') return label;
  const printed = printArguments(
    args,
    (stepBefore(args) ?? mock.continuation) ? printInChain : print,
  );
  return mock.access === 'set' ? `${label} = ${printed}` : `${label}(${printed})`;
}

/** For a step of a chain, this includes the earlier steps with their arguments. */
function labelOf(mock: Named, args: readonly unknown[]): string {
  const before = stepBefore(args);
  return before ? printCall(before.mock, before.args) + before.keysToNext : mock.label;
}

export function printCalls(mock: Named, calls: readonly (readonly unknown[])[]): string {
  return printList(calls, (args, index) => `${index + 1}. ${printCall(mock, args)}`);
}

export function placeOf(rule: RuleState): string {
  return locationOf(framesOf(rule.origin));
}

/** `Api.fetch("/users/1")`, or `Api.fetch` if it takes any call. */
export function titleOf({ mock, list }: RuleState): string {
  const written = (list ?? mock.parentArgs)?.written;
  return written ? printCall(mock, written) : mock.label;
}

/** `Api.fetch("/users/1") (users.test.ts:12)`. */
export function titleAndPlace(rule: RuleState): string {
  return `${titleOf(rule)} (${placeOf(rule)})`;
}

/** `once`, `at least twice`, or undefined with no count. */
export function countOf({ required, most }: RuleState): string | undefined {
  if (most === 0) return 'never';
  if (most === undefined) return required > 0 ? `at least ${times(required)}` : undefined;
  if (required === most) return times(most);
  return required === 0 ? `at most ${times(most)}` : `${required} to ${most} times`;
}

/** `Api.fetch("/users/1"), once, not yet called`. */
export function summaryOf(rule: RuleState, title = titleOf(rule)): string {
  const progress = rule.taken === 0 ? 'not yet called' : `called ${times(rule.taken)}`;
  return [
    title,
    countOf(rule),
    rule.isOneOff && 'one-off',
    rule.isDefault && 'by default',
    progress,
  ]
    .filter(Boolean)
    .join(', ');
}
