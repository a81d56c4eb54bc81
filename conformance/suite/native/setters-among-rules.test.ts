// Which answer a call gets where native setters, their argument lists and rules made by `when` meet.
import {
  arg,
  explain,
  inOrder,
  mock,
  patch,
  sandbox,
  stub,
  TooManyCallsError,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn, mockFn } from 'mockwright/extended';
import { errorOf, messageOf, repeat, swallow } from '../../support/helpers';
import { beforeAll, describe, expect, native, runnerName, test } from '../../support/runner';

const KINDS: [string, () => any][] = [
  ['a stub', () => stub.fn()],
  ["a drop-in's function", () => mockFn<any>()],
];

describe.each(KINDS)('on %s', (_, make) => {
  test('one-offs of both kinds queue together, before the other answers', () => {
    const fn = make();
    when(fn).returns(1).oneOff();
    fn.mockReturnValue('standing');
    expect(fn()).toBe(1);
    fn.mockReturnValueOnce(2);
    when(fn).returns(3).oneOff();
    fn.mockReturnValueOnce(4);
    expect(repeat(4, fn)).toEqual([2, 3, 4, 'standing']);
    fn.mockReturnValueOnce(5);
    when(fn).returns('rule');
    expect(repeat(2, fn)).toEqual([5, 'rule']);
  });

  test('a series goes before a newer setter until it runs out', () => {
    const fn = make();
    when(fn).returnsInOrder(1, 2);
    fn.mockReturnValue('standing');
    expect(repeat(3, fn)).toEqual([1, 2, 'standing']);
  });

  test('a default is used only while no setter answers', () => {
    const fn = make();
    when(fn).returns('default').byDefault();
    fn.mockReturnValueOnce('once');
    expect(repeat(2, fn)).toEqual(['once', 'default']);
  });

  test('withImplementation puts back what was there, or nothing', () => {
    const [bare, set] = [make(), make().mockReturnValue('standing')];
    const seen: unknown[] = [];
    for (const fn of [bare, set]) {
      fn.withImplementation(
        () => 'meanwhile',
        () => void seen.push(fn()),
      );
      seen.push(fn());
    }
    expect(seen).toEqual(['meanwhile', undefined, 'meanwhile', 'standing']);
  });

  test('a reset ends the answers that came before it', () => {
    const fn = make().mockReturnValue('before');
    fn.mockReset();
    expect([fn(), fn.getMockImplementation()]).toEqual([undefined, undefined]);
    fn.mockReturnValueOnce('after');
    expect(repeat(2, fn)).toEqual(['after', undefined]);
  });

  test('whenCalledWith takes the oldest queued answer, else the newest standing one', () => {
    const fn = make().mockReturnValue('other');
    fn.whenCalledWith(1).mockReturnValue('older');
    fn.whenCalledWith(1).mockReturnValueOnce('first');
    fn.whenCalledWith(1).mockReturnValue('newer');
    fn.whenCalledWith(1).mockReturnValueOnce('second');
    fn.whenCalledWith(1);
    expect([2, 1, 1, 1].map((id) => fn(id))).toEqual(['other', 'first', 'second', 'newer']);
  });

  test('whenCalledWith takes matchers, and no further argument', () => {
    const fn = make();
    fn.whenCalledWith(1, arg.rest()).mockReturnValue('open');
    fn.whenCalledWith(2).mockReturnValue('closed');
    expect([fn(1, 2, 3), fn(2), fn(2, 3)]).toEqual(['open', 'closed', undefined]);
  });

  test('explain lists the queue, then the argument lists, then the standing answer', () => {
    const fn = make();
    const answers = () => explain(fn).match(/mock\w+\(\d\)/g);
    fn.mockReturnValueOnce(1);
    expect(answers()).toEqual(['mockReturnValueOnce(1)']);
    fn.mockReset().mockReturnValue(3);
    expect(answers()).toEqual(['mockReturnValue(3)']);
    fn.mockReturnValueOnce(1).whenCalledWith(0).mockReturnValue(2);
    expect(answers()).toEqual([
      'mockReturnValueOnce(1)',
      'mockReturnValue(2)',
      'mockReturnValue(3)',
    ]);
  });
});

test("a nested sandbox's setters go first, and the test's are back after it", () => {
  const fn: any = stub.fn();
  const test = () => 'test';
  fn.mockImplementation(test);
  sandbox(() => {
    expect(fn.getMockImplementation()).toBe(test);
    fn.mockReturnValueOnce('nested');
    expect(repeat(2, fn)).toEqual(['nested', 'test']);
    fn.mockReset();
    expect(sandbox(fn)).toBeUndefined();
  });
  expect(fn()).toBe('test');
});

test("on the main entry's doubles, a rule with no answer and no count does not borrow a setter's", () => {
  const fn: any = mock.fn();
  fn.mockReturnValue('setter');
  when(fn);
  expect(fn()).toBeUndefined();
});

describe.each<[string, () => any]>([
  ['a strict double', () => mock<any>().send],
  ["a drop-in's function", () => mockFn<any>()],
  ['a patch', () => patch({ send: () => 'real' }, 'send')],
  ['a native mock', () => native.fn()],
])('on %s, a count with no answer', (_, make) => {
  test.each<[string, (fn: any) => unknown]>([
    ['mockReturnValue', (fn) => fn.mockReturnValue(1)],
    ['mockReturnValueOnce', (fn) => fn.mockReturnValueOnce(1).mockReturnValueOnce(1)],
    ['mockImplementation', (fn) => fn.mockImplementation(() => 1)],
  ])('counts the calls that a later %s answers, in an inner sandbox too', (_, set) => {
    for (const inside of [(fn: () => unknown) => fn(), sandbox]) {
      const error = errorOf(() => {
        const fn = make();
        when(fn).once();
        inside(() => {
          set(fn);
          expect(fn()).toBe(1);
          fn();
        });
      });
      expect(error).toBeInstanceOf(TooManyCallsError);
    }
  });

  test('leaves the answer to an earlier setter', () => {
    const fn = make();
    fn.mockReturnValue('setter');
    when(fn).once();
    expect(fn()).toBe('setter');
  });
});

describe('on a drop-in double, a rule', () => {
  test('with no answer leaves the answering to the setters, or to the fallback', () => {
    const api = dropIn<any>({}, { fallbackMockImplementation: () => 'fallback' });
    when(api.get);
    expect(api.get()).toBe('fallback');
    api.get.mockReturnValueOnce('once');
    expect(repeat(2, api.get)).toEqual(['once', 'fallback']);
    api.get.mockReturnValue('standing');
    expect(api.get()).toBe('standing');
    expect(explain(api.get)).toContain('called 4 times');
  });

  test.each<[string, (rule: any) => unknown]>([
    ['atLeast', (rule) => rule.atLeast(0)],
    ['atMost', (rule) => rule.atMost(5)],
    ['inOrder', (rule) => inOrder(rule, when(mock.fn()).atLeast(0))],
  ])('with %s goes before every setter', (_, count) => {
    const fn = mockFn<any>();
    count(when(fn).returns('rule'));
    fn.mockReturnValue('standing').mockReturnValueOnce('once');
    expect(repeat(2, fn)).toEqual(['rule', 'rule']);
  });

  test('with an answer alone yields to a newer setter', () => {
    const fn = mockFn<any>();
    when(fn).returns('rule');
    fn.mockReturnValue('standing');
    expect(fn()).toBe('standing');
  });

  test('fails a call past its count, but not one past its series or one that it does not match', () => {
    const api = dropIn<any>({}, { fallbackMockImplementation: () => 'fallback' });
    when(api.get).calledWith(1).returns('counted').once();
    when(api.get).calledWith(2).returnsInOrder('series');
    expect([1, 2, 2, 3].map((id) => api.get(id))).toEqual([
      'counted',
      'series',
      undefined,
      'fallback',
    ]);
    expect(errorOf(() => api.get(1))).toBeInstanceOf(TooManyCallsError);
  });

  describe('with a count', () => {
    function afterComparisonThrew(error: unknown, isCounted: boolean) {
      const fn = mockFn<any>();
      const fail = () => {
        throw error;
      };
      fn.calledWith(arg.where(fail)).mockReturnValue(1);
      if (isCounted) when(fn).calledWith(0).never();
      swallow(() => fn(1));
    }
    const overflow = new RangeError('Maximum call stack size exceeded');

    test('fails the test if the stack ran out before a call was judged', () => {
      expect(messageOf(() => afterComparisonThrew(overflow, true))).toContain('stack');
    });

    test('is needed for that, and no other error does it', () => {
      afterComparisonThrew(overflow, false);
      afterComparisonThrew(new TypeError('other'), true);
      afterComparisonThrew(undefined, true);
      expect(() => verify()).not.toThrow();
    });
  });
});

describe.each([0, 12])("a drop-in's calledWith, beside %d others,", (size) => {
  function table() {
    const fn = mockFn<any>();
    for (let id = 0; id < size; id++) fn.calledWith(`other ${id}`).mockReturnValue('other');
    return fn;
  }

  test('takes the newest match, whichever values it names', () => {
    const fn = table();
    const lists = [[1], [arg.any(), 2], [1], [1, 2], [arg.any(), 2], [1]];
    const answers = lists.map((list, at) => (fn.calledWith(...list).mockReturnValue(at), fn(1, 2)));
    expect([answers, fn(3)]).toEqual([[0, 1, 2, 3, 4, 5], undefined]);
  });

  test('prefers the very object, else the newest equal one', () => {
    const [fn, user] = [table(), { id: 1 }];
    fn.calledWith(user).mockReturnValue('very');
    fn.calledWith({ id: 1 }).mockReturnValue('older');
    fn.calledWith({ id: 1 }).mockReturnValue('newer');
    expect([fn(user), fn({ id: 1 })]).toEqual(['very', 'newer']);
  });

  test("weighs an equal object against an older matcher as the runner's peer does", () => {
    const fn = table();
    fn.calledWith(arg.any()).mockReturnValue('matcher');
    fn.calledWith({ id: 1 }).mockReturnValue('equal');
    expect([fn({ id: 1 }), fn({ id: 2 })]).toEqual([
      runnerName === 'jest' ? 'equal' : 'matcher',
      'matcher',
    ]);
  });

  test('yields to a standing answer, and starts afresh once that is taken away', () => {
    const fn = table();
    fn.calledWith(1).mockReturnValue('first');
    expect(fn(1)).toBe('first');
    fn.mockReturnValue('standing');
    expect(fn(1)).toBe('standing');
    fn.mockImplementation(undefined);
    fn.calledWith(2).mockReturnValue('second');
    expect([fn(1), fn(2)]).toEqual([undefined, 'second']);
    expect(explain(fn).match(/mock\w+\(/g)).toEqual(['mockReturnValue(']);
  });
});

describe('what the file has queued', () => {
  const [ruled, lasting, ordinary] = [mockFn<any>(), mockFn<any>(), stub.fn() as any];
  // The runner's own reset option ends native answers before each test.
  const canary = native.fn();
  when(ruled).returnsInOrder(1, 2);
  beforeAll(() => {
    for (const fn of [lasting, ordinary]) fn.mockReturnValueOnce(1).mockReturnValueOnce(2);
    canary.mockReturnValue(true);
  });

  test.each([1, 2])("starts anew in each test, but for a drop-in's setters (%d)", (turn) => {
    expect(ruled()).toBe(1);
    expect([lasting(), ordinary()]).toEqual(canary() ? [turn, 1] : [undefined, undefined]);
  });
});
