// Which `calledWith` of a drop-in takes a call, and how the rest of the library shows those rules.
import { explain, sandbox, when } from 'mockwright';
import { any, anyNumber, calledWithFn, mock, mockFn } from 'mockwright/extended';
import { describe, expect, native, runnerName, test } from '../../support/runner';

/** A function with one rule for each list, each made in a test of its own. A rule returns its index. */
function withEarlierRules(...lists: unknown[][]) {
  const fn = mockFn<any>();
  lists.forEach((list, index) => sandbox(() => fn.calledWith(...list).mockReturnValue(index)));
  return fn;
}

describe("among earlier tests' rules", () => {
  const user = { id: 1 };

  test('the newest with the identical object wins over a newer one with an equal object', () => {
    expect(withEarlierRules([user], [user], [{ id: 1 }])(user)).toBe(1);
    expect(withEarlierRules([user, 'a'], [user, 'b'], [{ id: 1 }])(user, 'a')).toBe(0);
    expect(withEarlierRules(['a', user], ['a', { id: 1 }])('a', user)).toBe(0);
    expect(withEarlierRules([any(), user], [any(), { id: 1 }])('a', user)).toBe(0);
  });

  test('the order holds across arguments', () => {
    const order = { id: 2 };
    expect(withEarlierRules([any(), order], [user], [{ id: 1 }])(user, order)).toBe(1);
    expect(withEarlierRules([user], [any(), order], [{ id: 1 }])(user, order)).toBe(1);
  });

  test('an older matcher wins over an equal object only where the peer compares by identity', () => {
    expect(withEarlierRules([any()], [{ id: 1 }])(user)).toBe(runnerName === 'jest' ? 1 : 0);
    expect(withEarlierRules([user], [any()], [{ id: 1 }])(user)).toBe(
      runnerName === 'jest' ? 0 : 1,
    );
  });

  test('a rule on another value takes nothing', () => {
    const fn = withEarlierRules([1], [2], [user, 3]);
    expect([fn(1), fn(2), fn(3), fn(user, 4), fn({ id: 2 }, 3)]).toEqual([
      0,
      1,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('a rule is identical only if all its objects are', () => {
  const [fn, user, order] = [mockFn<any>(), { id: 1 }, { id: 2 }];
  fn.calledWith(user, order, 1).mockReturnValue('identical');
  fn.calledWith(user, { id: 2 }, 1).mockReturnValue('second is equal');
  fn.calledWith({ id: 1 }, order, 1).mockReturnValue('first is equal');
  expect(fn(user, order, 1)).toBe('identical');
  expect(fn(user, { id: 2 }, 1)).toBe('first is equal');
  fn.calledWith(user, { id: 2 }, 1).mockReturnValue('newest');
  expect(fn(user, order, 1)).toBe('identical');
});

test('a matcher that refuses one argument refuses the call', () => {
  const fn = mockFn<any>();
  fn.calledWith(anyNumber(), anyNumber()).mockReturnValue('numbers');
  expect([fn('a', 1), fn(1, 'a'), fn(1, 1)]).toEqual([undefined, undefined, 'numbers']);
});

test('getMockImplementation gives a function that follows calledWith, or the fallback', () => {
  const fallback = () => 'fallback';
  const fn = calledWithFn<any>({ fallbackMockImplementation: fallback });
  expect(fn.getMockImplementation()).toBe(fallback);
  fn.calledWith(1).mockReturnValue('one');
  const implementation = fn.getMockImplementation()!;
  expect([implementation(1), implementation(2)]).toEqual(['one', 'fallback']);
  fn.mockImplementation();
  expect(fn.getMockImplementation()).toBe(fallback);
});

test('a used-up queue shows no implementation', () => {
  const fn = mockFn<any>();
  fn.mockReturnValueOnce(1)();
  expect(fn.getMockImplementation()).toBeUndefined();
});

test("on a runner's mock function, a new implementation ends the earlier calledWith", () => {
  const fn: any = mockFn(native.fn());
  fn.calledWith(1).mockReturnValue('one');
  fn.mockImplementation(() => 'replaced');
  fn.calledWith(2).mockReturnValue('two');
  expect([fn(1), fn(2)]).toEqual(['replaced', 'two']);
});

test("on a runner's mock function, the rules share one implementation", () => {
  const fn: any = mockFn(native.fn());
  fn.calledWith(1).mockReturnValue('one');
  const implementation = fn.getMockImplementation();
  fn.calledWith(2).mockReturnValue('two');
  expect(fn.getMockImplementation() === implementation).toBe(true);
});

test('among many rules, further arguments are still ignored', () => {
  const fn = mockFn<any>();
  for (let id = 0; id < 30; id++) fn.calledWith(id).mockReturnValue(id);
  expect(fn(7, 'more')).toBe(7);
});

test('mockFn of a drop-in function changes nothing', () => {
  const fn = mockFn<any>();
  fn.calledWith(1).mockReturnValue('one');
  expect(Object.hasOwn(mockFn(fn), 'calledWith')).toBe(false);
  expect(fn(1)).toBe('one');
});

test('explain lists each native answer once', () => {
  const api = mock<any>();
  api.get.mockReturnValueOnce('queued');
  api.get.calledWith(1).mockReturnValue('exact');
  api.get.mockReturnValue('always');
  expect(explain(api.get).match(/queued|exact|always/g)).toEqual(['queued', 'exact', 'always']);
});

test('a rule with no answer takes the call, and a later setter answers it', () => {
  const api = mock<any>();
  when(api.get).calledWith(1);
  api.get.mockReturnValue('native');
  expect(api.get(1)).toBe('native');
  expect(explain(api.get)).toMatch(/get\(1\).*(1 call|called once)/);
});
