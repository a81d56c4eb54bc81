import {
  configure,
  environment,
  explain,
  inOrder,
  mock,
  patch,
  sandbox,
  stub,
  TooManyCallsError,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, messageOf, repeat } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

test('one-offs go first, oldest first, and then step aside', () => {
  const fn = mock.fn();
  when(fn).returns('first').oneOff();
  when(fn).returns('counted').once();
  when(fn).returns('general');
  when(fn).oneOff().returns('second');
  expect(repeat(5, fn)).toEqual(['first', 'second', 'counted', 'general', 'general']);
});

test('one owes no call, takes only its arguments, and suits a stub', () => {
  const fn = stub.fn();
  when(fn).calledWith('a').returns(1).oneOff();
  when(fn).calledWith('unused').returns(2).oneOff();
  expect([fn('b'), fn('a'), fn('a')]).toEqual([undefined, 1, undefined]);
});

test('outer layers, defaults and real code take over', () => {
  const [fn, clock] = [mock.fn(), { now: () => 'real' }];
  when(fn).calledWith('a').returns('outer');
  when(fn).returns('default').byDefault();
  sandbox(() => {
    when(fn).returns('one-off').oneOff();
    when(patch(clock, 'now')).returns('one-off').oneOff();
    expect([fn('a'), fn('a'), fn('b')]).toEqual(['one-off', 'outer', 'default']);
    expect(repeat(3, clock.now)).toEqual(['one-off', 'real', 'real']);
  });
});

test('until it is used, it is a rule that keeps other calls from the real code', () => {
  const prices = { of: (_item: string) => 'real' };
  when(patch(prices, 'of')).calledWith('tea').returns('ruled').oneOff();
  expect(messageOf(() => prices.of('milk'))).toContain('matches no rule');
  expect([prices.of('tea'), prices.of('milk')]).toEqual(['ruled', 'real']);
  when(prices.of).calledWith('tea').returns('ruled');
  expect(messageOf(() => prices.of('milk'))).toContain('matches no rule');
});

test('never() goes before it, and a used-up atMost does not', () => {
  const fn = mock.fn();
  when(fn).returns('one-off').oneOff();
  when(fn).calledWith('forbidden').never();
  when(fn).atMost(1);
  expect(errorOf(() => fn('forbidden'))).toBeInstanceOf(TooManyCallsError);
  expect([fn(), fn()]).toEqual(['one-off', undefined]);
  when(fn).returns('another').oneOff();
  expect(fn()).toBe('another');
  expect(errorOf(fn)).toBeInstanceOf(TooManyCallsError);
});

test('on a strict double, a call after the last says that it is used up', () => {
  const message = messageOf(() => {
    const fn = mock.fn('next');
    when(fn).returnsInOrder(1, 2).oneOff();
    expect(explain(fn)).toContain('next, one-off, not yet called');
    repeat(2, fn);
  });
  expect(message).toMatch(/^next\(\) matches no rule[^]*one-off, called once\n {2}It is used up/);
});

test("one in an environment yields to the test's rule, and to its never()", () => {
  const fn = mock.fn();
  const flaky = environment('flaky', () => void when(fn).returns('flaky').oneOff());
  when(fn).returns('test');
  when(fn).calledWith('forbidden').never();
  expect(flaky.run(() => repeat(2, fn))).toEqual(['flaky', 'test']);
  expect(errorOf(() => flaky.run(() => fn('forbidden')))).toBeInstanceOf(TooManyCallsError);
});

test("unusedRules: 'fail' reports one that took no call", () => {
  const message = messageOf(() => {
    configure({ unusedRules: 'fail' });
    when(stub.fn('send')).oneOff();
  });
  expect(message).toMatch(/The rule for send took no call .* Remove it\.$/);
});

describe("the file's", () => {
  const [fn, clock] = [stub.fn(), { now: () => 'real' }];
  when(fn).returns('one-off').oneOff();
  when(patch(clock, 'now')).calledWith().returns('one-off').oneOff();

  test.each([1, 2])('start anew in each test (%d)', () => {
    expect(repeat(2, fn)).toEqual(['one-off', undefined]);
    expect(messageOf(() => (clock as any).now(1))).toContain('matches no rule');
    expect(repeat(2, clock.now)).toEqual(['one-off', 'real']);
  });
});

test.each<[RegExp, (fn: any) => unknown]>([
  [/both oneOff\(\) and once\(\).*write once\(\) in its place/, (fn) => when(fn).oneOff().once()],
  [/both oneOff\(\) and a count/, (fn) => when(fn).atLeast(0).oneOff()],
  [/both oneOff\(\) and a count/, (fn) => when(fn).atMost(1).oneOff()],
  [/both oneOff\(\) and byDefault\(\)/, (fn) => when(fn).oneOff().byDefault()],
  [/both oneOff\(\) and byDefault\(\)/, (fn) => when(fn).byDefault().oneOff()],
  [/both oneOff\(\) and inOrder\(\)/, (fn) => inOrder(when(fn).oneOff(), when(fn))],
  [
    /both oneOff\(\) and inOrder\(\)/,
    (fn) => {
      const rule = when(fn);
      inOrder(rule, when(fn));
      rule.oneOff();
    },
  ],
  [/oneOff\(\) came after/, (fn) => sandbox(() => when(fn)).oneOff()],
  [/belongs to a stub.*write oneOff\(\)/, () => when(stub.fn()).once()],
])('bad input: %s (%#)', (message, misuse) => {
  const error = errorOf(() => misuse(mock.fn()));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});
