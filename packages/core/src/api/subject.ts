// Turns what a user passes to `when`, `verify` and the like into what the library knows of it.
import { FOR_LOCKED_STORES, isAction } from '../doubles/mobx';
import { UsageError } from '../failures/errors';
import { print } from '../failures/print';
import { applyPendingClear } from '../host/call-order';
import { isNativeMock } from '../host/host';
import { doubleOf, mockStateOf } from '../host/identity';
import { subjectOf } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { adopt } from '../runner-mocks/adopt';
import { callScope } from '../sandbox/current';
import type { Subject } from '../sandbox/model';
import type { Sandbox } from '../sandbox/sandbox';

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
export function mockFunctionFor(usage: string, value: unknown): MockFunction {
  const mock = mockStateOf(value) ?? (isNativeMock(value) ? adopt(value) : undefined);
  if (!mock) throw notAMockFunction(usage, value);
  return mock;
}

export function subjectFor(usage: string, value: unknown): Subject {
  const subject = subjectOf(value);
  if (subject) return subject;
  const remedy = isNativeMock(value)
    ? 'That is a native mock with no rule: give it one with when(), or read its own .mock.calls.'
    : 'Give it what mock(), stub(), partial() or patch() returned, or one of its members.';
  throw new UsageError(
    `${usage} needs a double or a mock function, but got ${print(value)}. ${remedy}`,
  );
}

/** The sandbox that a call to the subject would go to now. */
export function sandboxOf(subject: Subject): Sandbox {
  applyPendingClear();
  return callScope(subject.creator).sandbox;
}

export function checkStrict(usage: string, subject: Subject): void {
  if ((subject.kind === 'double' ? subject : subject.owner).takesCounts) return;
  throw new UsageError(
    `${usage} got ${subject.printed}, and a stub has nothing to verify. Make the double with mock in place of stub.`,
  );
}
