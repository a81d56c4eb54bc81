import { subjectFor } from '../api/subject';
import type { CallLog } from '../calls/call-log';
import { innermostAnswers } from '../calls/store';
import { chainsFrom, firstStepOf } from '../chains/steps';
import { nameOf } from '../diagnosis/unexpected';
import { membersOf } from '../doubles/members';
import { indent, plural, print, printKey, printList } from '../failures/print';
import { applyPendingClear } from '../host/call-order';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { printAnswer } from '../rules/answers';
import { placeOf, printCall, summaryOf } from '../rules/describe';
import type { RuleState } from '../rules/rule';
import { visibleRules } from '../rules/rule-set';
import { callScope } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';

function conduct(mock: MockFunction, hasRules: boolean): string {
  const isReal = mock.realCode() !== undefined;
  const unruled =
    isReal && !(hasRules && mock.owner.strict)
      ? 'runs the real code'
      : mock.owner.strict
        ? 'fails'
        : 'returns undefined';
  return hasRules
    ? `follows its rules; any other call ${unruled}`
    : `has no rules; a call ${unruled}`;
}

function explainRule(rule: RuleState): string {
  const timing = Object.entries(rule.timing ?? {}).map(([part, value]) => `${part}(${value})`);
  const parts = [rule.answer && printAnswer(rule.answer), ...timing].filter(Boolean).join('.');
  const environment = rule.layer.environment?.name;
  const layer =
    environment === undefined
      ? rule.sandbox.test || (rule.natives && !rule.mock.store.endsWithSandbox)
        ? ''
        : `, for ${nameOf(rule.sandbox)}`
      : `, in environment "${environment}"`;
  return `rule (${placeOf(rule)}${layer}): ${summaryOf(rule)}${parts && ` → ${parts}`}`;
}

function explainCalls(log: CallLog): string {
  const lines = printList(log.args, (args, index) => {
    const { type, value } = log.result(index);
    const outcome = {
      return: `returned ${print(value)}`,
      throw: `threw ${print(value)}`,
      incomplete: 'is running',
    }[type];
    return `${printCall(log.mock, args)} ${outcome}`;
  });
  return `${plural(log.args.length, 'call')}:\n${lines}`;
}

function explainMock(mock: MockFunction, scope: Scope, heading: string): string {
  const natives = (of: MockFunction): RuleState[] =>
    innermostAnswers(scope, of)?.all.flatMap((rule) =>
      rule.answer?.calledWithMock ? natives(rule.answer.calledWithMock) : rule,
    ) ?? [];
  // A chain is listed under its first step.
  const chains = chainsFrom(scope, mock).filter((rule) => rule.mock !== mock);
  const rules = [...visibleRules(scope, mock), ...chains, ...natives(mock)];
  const log = mock.store.log(mock, scope.sandbox);
  const details = [...rules.map(explainRule), log.args.length ? explainCalls(log) : ''].filter(
    Boolean,
  );
  const signature = mock.access === 'call' ? `${heading}(…)` : `${mock.access} ${heading}`;
  return [
    `${signature} ${conduct(mock, rules.length > 0)}`,
    ...details.map((text) => indent(text)),
  ].join('\n');
}

/**
 * Text for debugging: a double as a class outline, each member with what it will do, its rules
 * with file and line, and its calls.
 *
 * @example
 * console.log(explain(api));
 */
export const explain = asLibraryCode((fnOrDouble: object): string => {
  const subject = subjectFor('explain(fnOrDouble)', fnOrDouble);
  applyPendingClear();
  const scope = callScope(subject.creator);
  const members = membersOf(fnOrDouble);
  if (subject.kind === 'function') {
    return [subject, ...(subject.members?.mockFunctions() ?? [])]
      .map((mock) => explainMock(mock, scope, mock.label))
      .join('\n');
  }

  // Getters and setters exist only where a sandbox uses them.
  const inUse = [
    ...scope.layers.flatMap((layer) => [...(layer.rules?.keys() ?? [])]),
    ...(scope.sandbox.calls?.logs.keys() ?? []),
  ];
  const mocks = new Set([
    ...(subject.members?.mockFunctions() ?? []),
    ...inUse.filter(({ owner }) => owner === subject).map(firstStepOf),
  ]);
  const bare = (path: string): string => path.replace(/^\./, '');
  const values = (members?.knownKeys() ?? [])
    .filter(
      (key) =>
        members?.data(key) &&
        ![...mocks].some(({ member, access }) => member === key && access === 'call'),
    )
    .map((key) => `${bare(printKey(key))} = ${print(members?.data(key)?.value)}`);
  const lines = [
    ...values,
    ...[...mocks].map((mock) =>
      explainMock(mock, scope, mock.owner === subject ? bare(mock.path) : mock.label),
    ),
  ];

  return [
    `class ${subject.name} { // ${subject.maker}`,
    ...lines.map((line) => indent(line)),
    '}',
  ].join('\n');
});
