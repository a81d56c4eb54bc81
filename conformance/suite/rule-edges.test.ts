// Rules and argument lists in corners that are seldom met.
import { arg, callsOf, configure, mock, onCall, stub, verify, when } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { errorOf, messageOf } from '../support/helpers';
import { afterAll, beforeAll, describe, expect, test } from '../support/runner';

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

test("what a drop-in's matcher throws reaches the caller, even undefined", () => {
  const fn = mockFn<any>();
  const fail = () => {
    throw undefined;
  };
  fn.calledWith(arg.where(fail)).mockReturnValue(1);
  expect(errorOf(() => fn(1))).toBeUndefined();
});

test('a call whose answer empties the record is not announced', () => {
  const [fn, heard] = [stub.fn() as any, [] as unknown[]];
  onCall((call) => heard.push(call.args));
  when(fn).answers(() => ((fn.mock.calls = []), 'emptied'));
  expect([fn(1), heard]).toEqual(['emptied', []]);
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

test('arg.named before another argument is told that it stands alone', () => {
  expect(() => when(stub.fn()).calledWith(arg.named({ id: 1 }), 2)).toThrow('stands alone');
});

test("a matcher gives its text to the runners' printers", () => {
  expect(arg.any().toAsymmetricMatcher()).toBe('arg.any()');
});

test('copyArguments keeps 0 and -0 apart', () => {
  configure({ copyArguments: true });
  const fn = stub.fn();
  fn(0, -0);
  expect(callsOf(fn)[0].args).toEqual([0, -0]);
});

test('a call is looked at no more often for more rules of the same shapes', () => {
  function looksAmong(size: number) {
    let looks = 0;
    class Id {
      get [Symbol.toStringTag]() {
        looks++;
        return 'Object';
      }
    }
    const fn = stub.fn();
    for (let id = 0; id < size; id++) when(fn).calledWith(id % 2 ? { id } : [id]);
    fn({ id: new Id() });
    return looks;
  }
  expect(looksAmong(40)).toBe(looksAmong(20));
});

test('a failure lists an early call, however many calls another function has had since', () => {
  const message = messageOf(() => {
    const [send, poll] = [mock.fn('send'), stub.fn()];
    when(send).once();
    send(1);
    for (let count = 0; count < 1100; count++) poll();
    send(2);
  });
  expect(message).toContain('had already taken 1 call.\n  1. send(1)');
});

describe("the file's strict double", () => {
  const send = mock.fn('send');
  test('refuses a call that no rule takes', () => {
    expect(messageOf(() => send(1))).toContain('send(1) matches no rule');
  });
});

test('of two rules that are as close, a failure shows the one that is still owed a call', () => {
  const message = messageOf(() => {
    const send = mock.fn('send');
    when(send).calledWith(1).once();
    when(send).calledWith(2).once();
    send(1);
    send(3);
  });
  expect(message).toContain('Closest rule (HERE): send(2), once, not yet called');
});
