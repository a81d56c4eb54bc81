// The wording of each way in which a call can fail.
import { closest, differenceOf } from '../arguments/difference';
import { OutOfOrderError, TooManyCallsError, UnexpectedCallError } from '../failures/errors';
import { indent, plural, print, printList, printThrown, times } from '../failures/print';
import { framesOf, locationOf } from '../failures/stack';
import { printCall } from '../sandbox/call-log';
import type { MockFunction } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';
import type { Invocation } from './invocation';
import type { RuleState } from './rule';
import { visibleRules } from './rule-set';

const called = ({ mock, args }: Invocation): string => printCall(mock, args);

function happened(call: Invocation): string {
  const verb = { call: 'called', get: 'read', set: 'written' }[call.mock.access];
  return `${called(call)} was ${verb} at ${locationOf(framesOf())}`;
}

/** How a test would refer to the double, if it named its variable after it. */
function variable({ owner }: MockFunction): string {
  return /^[A-Z][a-z]\w*$/.test(owner.name)
    ? owner.name.replace(/^./, (first) => first.toLowerCase())
    : 'double';
}

function remedyForNoRules(mock: MockFunction, access = mock.access): string {
  const [double, key] = [variable(mock), print(mock.member)];
  if (access === 'call') {
    const fn =
      mock.owner.target === mock.fn ? 'fn' : double + mock.label.slice(mock.owner.name.length);
    return `Add one, such as when(${fn}).returns(…), or use stub in place of mock if its calls do not matter.`;
  }
  const rule =
    access === 'get'
      ? `when(getter(${double}, ${key})).returns(…)`
      : `when(setter(${double}, ${key}))`;
  return `Give it a value, as in mock(…, { ${String(mock.member)}: … }), or a rule: ${rule}.`;
}

export function unexpectedCall(call: Invocation, note: string): UnexpectedCallError {
  const { mock, args } = call;
  const what = { call: '', get: 'Reading ', set: 'Writing ' }[mock.access] + called(call);
  const rules = visibleRules(call.scope, mock);
  const found = closest(
    rules.filter((rule) => rule.most !== 0 || rules.every((other) => other.most === 0)),
    ({ list }) => (list ? differenceOf(list, args) : { lines: [], distance: 0 }),
  );
  const paragraphs = [`${what} matches no rule.`];
  if (found) {
    const [rule, { lines }] = found;
    paragraphs.push(
      `Closest rule (${rule.location}): ${rule.summary}\n${indent(lines.join('\n'))}`,
    );
    const others = rules.filter((other) => other !== rule);
    if (others.length > 0) {
      paragraphs.push(
        `Other rules:\n${printList(others, (other) => `${other.summary} (${other.location})`)}`,
      );
    }
    if (mock.realCode()) {
      paragraphs.push(
        'To let other calls reach the real code, add when(fn).callsReal().byDefault().',
      );
    } else if (rules.every((other) => other.most === 0)) {
      paragraphs.push(`never() allows no other calls. To allow them, add a rule for them.`);
    }
  } else {
    paragraphs.push(`${mock.label} has no rules here. ${remedyForNoRules(mock)}`);
  }
  return new UnexpectedCallError([...paragraphs, note].filter(Boolean).join('\n\n'));
}

export function uncomparableCall(call: Invocation, error: unknown): UnexpectedCallError {
  const rules = printList(
    visibleRules(call.scope, call.mock),
    (rule) => `${rule.title} (${rule.location})`,
  );
  return new UnexpectedCallError(
    `${called(call)} could not be compared with its rules: that threw ${printThrown(error)}\n\n` +
      `Rules:\n${rules}\n\n` +
      'A predicate must take any argument without throwing. To compare an object without reading it, write arg.same(object).',
  );
}

export function usedAsValue(mock: MockFunction, hint: string): UnexpectedCallError {
  return new UnexpectedCallError(
    `${mock.label} was used as a ${hint === 'default' ? 'string or number' : hint}, but it has no value.\n\n` +
      'A member that no class shows is taken for a method. ' +
      remedyForNoRules(mock, 'get'),
  );
}

export function oneTooMany(call: Invocation, rule: RuleState): TooManyCallsError {
  const { sandbox } = call.scope;
  const limit =
    rule.most !== undefined && rule.taken >= rule.most
      ? `was expected ${rule.count}`
      : `its series has only ${plural(rule.length ?? 0, 'value')}`;
  const headline = `${happened(call)}, but ${limit} (${rule.location}).`;
  if (rule.most === 0) return new TooManyCallsError(headline);

  const paragraphs = [
    `${headline}\nThat rule, ${rule.title}, had already taken ${plural(rule.taken, 'call')}.`,
  ];
  const general = rule.isCeiling
    ? undefined
    : visibleRules(call.scope, call.mock).findLast(
        (other) =>
          !other.isLimited && other.hasRoom(sandbox) && other.list?.matches(call.args) !== false,
      );
  if (general) {
    const limited =
      rule.most === undefined ? 'returnsInOrder(…)' : `returns(…).${countPart(rule.most)}`;
    paragraphs.push(
      `The general rule ${general.title} (${general.location}) does not take over from a limited rule that ` +
        'overrides it. For "first this, then that", write the limited rule first, and the general one after it:\n' +
        `  when(fn).${limited};\n  when(fn).returns(…);`,
    );
  }
  return new TooManyCallsError(paragraphs.join('\n\n'));
}

function countPart(count: number): string {
  return count <= 2 ? `${times(count)}()` : `times(${count})`;
}

export function outOfOrder(
  call: Invocation,
  rules: readonly RuleState[],
  relation: 'before' | 'after',
  other: RuleState,
): OutOfOrderError {
  const problem = relation === 'before' ? 'which must come first' : 'which must come later';
  const order = printList(
    rules,
    (rule, index) => `${index + 1}. ${rule.summary} (${rule.location})`,
  );
  return new OutOfOrderError(
    `${happened(call)} ${relation} ${other.title}, ${problem} (${other.location}).\n\nExpected order:\n${order}`,
  );
}

export function runaway(sandbox: Sandbox): TooManyCallsError {
  const busiest = sandbox
    .logsOf(undefined)
    .reduce((a, b) => (b.args.length > a.args.length ? b : a));
  return new TooManyCallsError(
    `This sandbox has recorded ${plural(sandbox.callCount, 'call')}, which is its maxCalls. The busiest member is ` +
      `${busiest.mock.label}, with ${busiest.args.length}. If that is no runaway loop, raise the limit: ` +
      'configure({ maxCalls: … }).',
  );
}
