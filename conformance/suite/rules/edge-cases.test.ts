// Unusual uses of rules.
import { configure, mock, stub, verify, when } from 'mockwright';
import { errorOf, messageOf } from '../../support/helpers';
import { afterAll, beforeAll, describe, expect, test } from '../../support/runner';

test('an error class is given no arguments', () => {
  const fn = mock.fn();
  when(fn).throws(RangeError);
  expect(errorOf(fn).message).toBe('');
});

test('an answer that only looks like a compiled async function gives its result as it is', () => {
  const fn = mock.fn();
  when(fn).answers(new Function('_asyncCheck', 'return (x) => _asyncCheck(x)')((x: unknown) => x));
  expect([fn(1), fn({ id: 1 })]).toEqual([1, { id: 1 }]);
});

describe("unusedRules: 'fail' for the whole file", () => {
  let report: unknown;
  beforeAll(() => {
    configure({ unusedRules: 'fail' });
    when(stub.fn());
    try {
      verify();
    } catch (error) {
      report = error;
    }
  });
  afterAll(() => configure({ unusedRules: 'ignore' }));

  test("spares the file's own rules, and not a test's", () => {
    expect(report).toBeUndefined();
    expect(messageOf(() => when(stub.fn('send')))).toContain('The rule for send took no call');
  });
});

describe("the file's strict double", () => {
  const send = mock.fn('send');
  test('refuses a call that no rule takes', () => {
    expect(messageOf(() => send(1))).toContain('send(1) matches no rule');
  });
});
