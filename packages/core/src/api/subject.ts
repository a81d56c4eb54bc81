// Turns what a user passes to `when`, `verify` and the like into what the library knows of it.
import { applyPendingClear } from '../calls/clear-all';
import { FOR_LOCKED_STORES, isAction } from '../doubles/mobx';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { isNativeMock } from '../host/host';
import { mockStateOf } from '../host/state-of';
import { doubleOf, subjectOf, type DoubleState } from '../mock-functions/double';
import type { MockState } from '../mock-functions/mock-function';
import { adopt } from '../runner-mocks/adopt';
import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';

export type SubjectState = DoubleState | MockState;

export function notAMockFunction(usage: string, value: unknown): UsageError {
  let remedy =
    'Give it the function itself, not the result of a call: api.fetch, not api.fetch(…). For a property, write getter(object, key).';
  if (doubleOf(value)) {
    remedy = 'That is the whole double: give it one member, as in double.method.';
  } else if (typeof value === 'function' && isAction(value)) {
    remedy = `That is a real action. Replace it with patch(store, key). ${FOR_LOCKED_STORES}`;
  } else if (typeof value === 'function') {
    remedy =
      'That is a real function. Replace it with patch(object, key), or make a double with mock() or mock.fn().';
  } else if (value === undefined) {
    remedy +=
      ' For members of members, make the double with mock.deep. A key that tools probe, such as then or toJSON, is absent until supplied: mock({ toJSON: mock.fn() }).';
  }
  return new UsageError(`${usage} needs a mock function, but got ${print(value)}. ${remedy}`);
}

/** The mock function behind a value, taking over a native mock if need be. */
export function mockFunctionFor(usage: string, value: unknown): MockState {
  const mock = mockStateOf(value) ?? (isNativeMock(value) ? adopt(value) : undefined);
  if (!mock) throw notAMockFunction(usage, value);
  return mock;
}

export function knownSubject(value: unknown): SubjectState | undefined {
  return subjectOf(value) as SubjectState | undefined;
}

export function subjectFor(usage: string, value: unknown): SubjectState {
  const subject = knownSubject(value);
  if (subject) return subject;
  const remedy = isNativeMock(value)
    ? 'That is a native mock with no rule: give it one with when(), or read its own .mock.calls.'
    : 'Give it what mock(), stub(), partial() or patch() returned, or one of its members.';
  throw new UsageError(
    `${usage} needs a double or a mock function, but got ${print(value)}. ${remedy}`,
  );
}

/** The sandbox that a call to the subject would go to now. */
export function sandboxOf(subject: SubjectState): Sandbox {
  applyPendingClear();
  return callScope(subject.creator).sandbox;
}

export function checkStrict(usage: string, subject: SubjectState): void {
  if ((subject.kind === 'double' ? subject : subject.owner).takesCounts) return;
  throw new UsageError(
    `${usage} got ${subject.printed}, and a stub has nothing to verify. Make the double with mock in place of stub.`,
  );
}
