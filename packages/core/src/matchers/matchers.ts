import { checkStrict, notAMockFunction, sandboxOf, subjectFor } from '../api/subject';
import { ArgumentList, type Callee } from '../arguments/argument-list';
import { closest, differenceOf } from '../diagnosis/difference';
import { describeReport } from '../diagnosis/report';
import { checkCount } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { withoutEffects } from '../failures/no-effects';
import { indent, plural, printList, times } from '../failures/print';
import { isNativeMock, type NativeMock } from '../host/host';
import { mockStateOf } from '../host/identity';
import { subjectOf } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { asLibraryCode } from '../platform/library-code';
import { state } from '../platform/state';
import { printCall, printCalls } from '../rules/describe';
import { adoptedState, nativeName, ownCallsOf } from '../runner-mocks/adopt';
import type { Subject } from '../sandbox/model';
import { select } from '../sandbox/selection';
import { entriesOf } from '../watching/calls';
import type { MatcherName } from './lazy';
import type { MatcherLogic, MatcherResult } from './types';

interface History {
  readonly callee: Callee & Pick<MockFunction, 'access'>;
  readonly calls: readonly unknown[][];
}

function historyOf(matcher: string, received: unknown): History {
  const mock = mockStateOf(received);
  if (mock) return { callee: mock, calls: mock.log.args };
  if (!isNativeMock(received)) throw notAMockFunction(`${matcher}()`, received);
  const adopted = adoptedState(received);
  const original = adopted ? adopted.original : received.getMockImplementation();
  const label = nativeName(received);
  return {
    callee: { label, access: 'call', original, realCode: () => original },
    calls: received.mock.calls,
  };
}

function verdict(
  pass: boolean,
  { callee, calls }: History,
  expectation: () => string,
  detail = (): string => '',
): MatcherResult {
  const message = (): string => {
    const came =
      calls.length > 0
        ? `It had ${plural(calls.length, 'call')}:\n${printCalls(callee, calls)}`
        : 'It was not called.';
    return [
      `Expected ${callee.label} ${pass ? 'not ' : ''}to have been called ${expectation()}.`,
      came,
      pass ? '' : detail(),
    ]
      .filter(Boolean)
      .join('\n\n');
  };
  return { pass, message: asLibraryCode(withoutEffects(message)) };
}

function byCount(
  matcher: string,
  received: unknown,
  message: string,
  holds: (calls: number) => boolean,
): MatcherResult {
  const history = historyOf(matcher, received);
  return verdict(holds(history.calls.length), history, () => message);
}

function byArguments(
  matcher: string,
  received: unknown,
  args: unknown[],
  message: string,
  holds: (matching: number, all: number) => boolean,
): MatcherResult {
  const history = historyOf(matcher, received);
  const { callee, calls } = history;
  const list = new ArgumentList(args, callee);
  const others = [...calls.entries()].filter(([, call]) => {
    if (!list.matches(call)) return true;
    for (const [captor, value] of list.captures ?? []) captor.keepFromMatcher(value);
    return false;
  });
  const matching = calls.length - others.length;

  const detail = (): string => {
    const nearest = closest(others.slice(0, 100), ([, call]) => differenceOf(list, call));
    if (!nearest) return '';
    const [[index], difference] = nearest;
    const lines = difference.lines();
    return `${matching} matched. The closest of the others is call ${index + 1}:\n${indent(lines.join('\n'))}`;
  };
  return verdict(
    holds(matching, calls.length),
    history,
    () => `${message} as ${printCall(callee, args)}`,
    detail,
  );
}

/** This test's calls to the native mocks with no rules among a double's values. */
function nativeCallsIn(subject: Subject): { callee: History['callee']; args?: unknown[] }[] {
  return [...select(subject).subjects]
    .flatMap((each) => each.members?.held() ?? [])
    .filter((value): value is NativeMock => !subjectOf(value) && isNativeMock(value))
    .flatMap((native) => {
      const { callee, calls } = historyOf('toHaveNoCalls', native);
      return ownCallsOf(native, sandboxOf(subject)).map((at) => ({ callee, args: calls[at] }));
    });
}

/** The added matchers, free of any runner. Misuse throws, so that `.not` cannot turn it into a pass. */
const matchers: Record<MatcherName, MatcherLogic> = {
  toHaveBeenCalledOnceWith: (received, ...args) =>
    byArguments(
      'toHaveBeenCalledOnceWith',
      received,
      args,
      'once in all,',
      (matching, all) => all === 1 && matching === 1,
    ),

  toHaveBeenCalledTimesWith(received, count, ...args) {
    checkCount('toHaveBeenCalledTimesWith(n, ...args)', count);
    return byArguments(
      'toHaveBeenCalledTimesWith',
      received,
      args,
      times(count),
      (matching) => matching === count,
    );
  },

  toHaveBeenCalledOnlyWith: (received, ...args) =>
    byArguments(
      'toHaveBeenCalledOnlyWith',
      received,
      args,
      'only',
      (matching, all) => all > 0 && matching === all,
    ),

  toHaveBeenCalledAtLeast(received, count) {
    checkCount('toHaveBeenCalledAtLeast(n)', count);
    return byCount(
      'toHaveBeenCalledAtLeast',
      received,
      `at least ${times(count)}`,
      (calls) => calls >= count,
    );
  },

  toHaveBeenCalledAtMost(received, count) {
    checkCount('toHaveBeenCalledAtMost(n)', count);
    return byCount(
      'toHaveBeenCalledAtMost',
      received,
      `at most ${times(count)}`,
      (calls) => calls <= count,
    );
  },

  toHaveBeenCalledOnce(received, ...args) {
    if (args.length > 0) {
      throw new UsageError(
        'toHaveBeenCalledOnce() takes no arguments. Write toHaveBeenCalledOnceWith(…).',
      );
    }
    return byCount('toHaveBeenCalledOnce', received, 'once', (calls) => calls === 1);
  },

  toHaveMetExpectations(received) {
    if (isNativeMock(received) && !subjectOf(received)) {
      return {
        pass: true,
        message: () =>
          `Expected ${nativeName(received)} to have a failure to report, but it has no rules.`,
      };
    }
    const subject = subjectFor('toHaveMetExpectations()', received);
    checkStrict('toHaveMetExpectations()', subject);
    const failures = sandboxOf(subject).failures(select(subject), 'peek');
    const name = subject.kind === 'double' ? subject.name : subject.label;
    const message = (): string =>
      failures.length > 0
        ? `Expected ${name} to have met its expectations, but ${describeReport(failures)}`
        : `Expected ${name} to have a failure to report, but it has none.`;
    return { pass: failures.length === 0, message };
  },

  toHaveNoCalls(received) {
    if (isNativeMock(received) && !mockStateOf(received)) {
      const { pass, message } = byCount('toHaveNoCalls', received, 'at all', (calls) => calls > 0);
      return { pass: !pass, message };
    }
    const subject = subjectFor('toHaveNoCalls()', received);
    const entries = [
      ...entriesOf(subject).map(([log, index]) => ({ callee: log.mock, args: log.args[index] })),
      ...nativeCallsIn(subject),
    ];
    const name = subject.kind === 'double' ? subject.name : subject.label;
    const message = (): string =>
      entries.length > 0
        ? `Expected ${name} to have no calls, but it had ${entries.length}:\n` +
          printList(entries, ({ callee, args = [] }) => printCall(callee, args))
        : `Expected ${name} to have calls, but it had none.`;
    return { pass: entries.length === 0, message };
  },
};

state.matchers = matchers;
