// A rule that is written wrongly is refused with the mistake and its remedy, and its near neighbours are not.
import { explain, getter, inOrder, mock, partial, sandbox, setter, stub, when } from 'mockwright';
import { errorOf, messageOf, repeat } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const ANOTHER_ANSWER =
  'For one answer after another, write returnsInOrder(a, b), or a rule with oneOff() or once() for each.';
const ONE_COUNT = 'Keep one; only atLeast() and atMost() combine.';

describe('the whole message', () => {
  test.each<[string, (fn: any) => unknown, string]>([
    [
      'for no error to throw',
      (fn) => when(fn).throws(undefined as any),
      "throws() needs an error, an error class or a message, but got undefined. Write throws(new Error('…')), or answers(fn) to make the error at the call.",
    ],
    [
      'for an empty series',
      (fn) => when(fn).returnsInCycle(),
      'returnsInCycle() needs at least one value. Write returnsInCycle(a, b), or never() if no call should come.',
    ],
    [
      'for a value in place of code',
      (fn) => when(fn).answers(1 as any),
      'answers(fn) needs a function, but got 1. For a fixed value, write returns(value).',
    ],
    [
      'for real code that is not there',
      (fn) => when(fn).callsReal(),
      'callsReal() found no real code behind send. Make the double with mock(Class) or partial(Class), back it with forward(double, target) first, or write answers(fn).',
    ],
    [
      'for a count on a stub',
      () => when(stub.fn('send')).twice(),
      'twice() expects calls, but send belongs to a stub, which is never verified. Make the double with mock in place of stub. To answer one call and owe none, write oneOff().',
    ],
    [
      'for a count on a one-off',
      (fn) => when(fn).oneOff().never(),
      'The rule for send cannot have both oneOff() and never(): a one-off takes one call before any other rule, and owes none. To expect the call, write once() in its place; else keep oneOff() alone.',
    ],
    [
      'for a second argument list',
      (fn) => when(fn).calledWith(1).calledWith(2),
      'The rule for send already has arguments: send(1). Write a when() for each argument list.',
    ],
    [
      'for a second count',
      (fn) => when(fn).atMost(2).atMost(3),
      `The rule for send already has a count: at most twice. ${ONE_COUNT}`,
    ],
    [
      'for a second count after one that asks for nothing',
      (fn) => when(fn).atLeast(0).once(),
      `The rule for send already has a count: at least 0 times. ${ONE_COUNT}`,
    ],
    [
      'for a second timeout',
      (fn) => when(fn).timeout(5).timeout(6),
      'The rule for send already has its timeout: timeout(5). Keep one.',
    ],
    [
      'for bounds that cross',
      (fn) => when(fn).atMost(2).atLeast(3),
      'The rule for send can never be met: atLeast(3) is more than atMost(2). Swap the numbers, or drop one.',
    ],
    [
      'for a series that is too short',
      (fn) => when(fn).returnsInOrder(1).atLeast(2),
      'The rule for send can never be met: it expects 2 calls, and its series has 1 value. Add values, lower the count, or write returnsInCycle(…).',
    ],
    [
      'for a count that has been passed',
      (fn) => [when(fn), fn(), fn()][0].once(),
      'The rule for send can never be met: it has already taken 2 calls. Give the count before the calls.',
    ],
    [
      'for a delay of what is no promise',
      (fn) => when(fn).returns(1).delay(1),
      'delay() can hold back only a promise, but the rule for send (HERE) has returns(1). Answer with resolves(…), rejects(…) or an async function.',
    ],
    [
      'for an order of what is no rule',
      (fn) => inOrder(when(fn), null as any),
      'inOrder(…) needs rules, but got null. Write inOrder(when(a.first), when(b.second)).',
    ],
    [
      'for an order that comes after a call',
      (fn) => inOrder([when(fn).calledWith(1), fn(1)][0], when(fn)),
      'inOrder() came too late: send(1) (HERE) has already taken a call. Call inOrder() before the code under test runs.',
    ],
  ])('%s', (_, misuse, message) => {
    expect(messageOf(() => misuse(mock.fn('send')))).toBe(message);
  });
});

test.each<[string, (rule: any) => unknown]>([
  ['calledWith()', (rule) => rule.calledWith(1)],
  ['returns', (rule) => rule.returns(1)],
  ['twice()', (rule) => rule.twice()],
  ['delay()', (rule) => rule.delay(1)],
  ['byDefault()', (rule) => rule.byDefault()],
  ['inOrder()', (rule) => inOrder(rule, rule)],
])('%s is named when it comes after its rule has ended', (part, add) => {
  expect(messageOf(() => add(sandbox(() => when(mock.fn('send')))))).toBe(
    `${part} came after the rule for send (HERE) had ended with its sandbox or environment. Make a new rule with when().`,
  );
});

describe('an answer', () => {
  class Clock {
    now() {
      return 0;
    }
  }
  const ruleOnClock = (): any => when(partial(Clock).now);

  test.each<[string, unknown[]]>([
    ['returns', [1]],
    ['resolves', [1]],
    ['throws', [1]],
    ['rejects', [1]],
    ['callsReal', []],
    ['returnsSelf', []],
    ['returnsInOrder', [1, 2]],
    ['returnsInCycle', [1, 2]],
    ['yields', [1, 2]],
    ['yieldsAsync', [1, 2]],
  ])('from %s is quoted when a second one comes', (part, given) => {
    const rule = () => ruleOnClock()[part](...given);
    expect(messageOf(() => rule().returns(0))).toBe(
      `The rule for Clock.now already has an answer: ${part}(${given.join(', ')}). ${ANOTHER_ANSWER}`,
    );
  });

  test('from answers is quoted with its function', () => {
    function tick() {}
    expect(messageOf(() => ruleOnClock().answers(tick).returns(0))).toMatch(
      /already has an answer: answers\(.*tick.*\)/,
    );
  });

  const promise = Promise.resolve(1);

  test.each<[string, unknown[]]>([
    ['returnsInOrder', [promise, 1]],
    ['returnsInCycle', [1, promise]],
    ['yields', [promise]],
    ['yieldsAsync', [promise]],
  ])('from %s that is not always a promise takes no delay, before or after', (part, given) => {
    const answered = (rule: any) => rule[part](...given);
    const refusal = /only a promise, but the rule for Clock.now \(HERE\) has/;
    expect(messageOf(() => answered(ruleOnClock()).delay(1))).toMatch(refusal);
    expect(messageOf(() => answered(ruleOnClock().delay(1)))).toMatch(refusal);
  });

  test.each(['returns', 'returnsInOrder', 'returnsInCycle'])(
    'from %s takes a delay if it is a promise',
    (part) => {
      const fn = mock.fn();
      (when(fn) as any)[part](promise).delay(7);
      expect(explain(fn)).toContain('.delay(7)');
    },
  );

  test('that is no promise may follow attempts and timeout', () => {
    const fn = mock.fn();
    when(fn).attempts(2).timeout(60_000).returns(1);
    expect(fn()).toBe(1);
  });
});

describe('a count at the very edge is no mistake', () => {
  test('equal bounds', () => {
    const fn = mock.fn();
    when(fn).returns(1).atLeast(2).atMost(2);
    expect(repeat(2, fn)).toEqual([1, 1]);
  });

  test('as many calls as the series has values, or any number for a cycle', () => {
    const [series, cycle] = [mock.fn(), mock.fn()];
    when(series).returnsInOrder(1, 2).twice();
    when(cycle).times(3).returnsInCycle(1, 2);
    expect([...repeat(2, series), ...repeat(3, cycle)]).toEqual([1, 2, 1, 2, 1]);
  });

  test('as many calls as the rule has taken', () => {
    const fn = mock.fn();
    const rule = when(fn);
    fn();
    rule.once();
    expect(errorOf(fn).name).toBe('TooManyCallsError');
  });

  const ofFile = mock.fn();
  when(ofFile).returnsInOrder('first').atLeast(2);
  test.each([1, 2])("more calls than a file's series has values, over several tests (%d)", () => {
    expect(ofFile()).toBe('first');
  });
});

test('a one-off takes one call, however long a series it is then given', () => {
  const fn = stub.fn();
  when(fn).oneOff().returnsInOrder(1, 2);
  expect(repeat(2, fn)).toEqual([1, undefined]);
});

describe('a rule is summed up', () => {
  test.each<[string, (rule: any) => unknown]>([
    ['send, not yet called', (rule) => rule],
    ['send, not yet called', (rule) => rule.atLeast(0)],
    ['send, at most 3 times, not yet called', (rule) => rule.atMost(3)],
    ['send, never, not yet called', (rule) => rule.never()],
    ['send(1), by default, not yet called', (rule) => rule.calledWith(1).byDefault()],
  ])('as %s (%#)', (summary, add) => {
    const fn = mock.fn('send');
    add(when(fn));
    expect(explain(fn).split('): ')[1]).toBe(summary);
  });

  test('with its reads and writes as they would be written', () => {
    const config = mock<any>('Config');
    when(getter(config, 'port')).returns(1);
    when(setter(config, 'port')).calledWith(80);
    config.port = config.port + 79;
    expect(explain(config)).toContain(' Config.port returned 1');
    expect(explain(config)).toContain(': Config.port = 80, called once');
  });
});
