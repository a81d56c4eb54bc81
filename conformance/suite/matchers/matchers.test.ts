import { arg, mock, stub, UsageError, verify, when } from 'mockwright';
import { swallow, type Api } from '../../support/helpers';
import { describe, expect, native, runnerName, test } from '../../support/runner';

describe("the runner's matchers", () => {
  test('calls and results', () => {
    const fn = mock.fn();
    when(fn).answers((n) => n * 2);
    when(fn).calledWith(0).throws('zero');
    expect(fn).not.toHaveBeenCalled();
    fn(1);
    swallow(() => fn(0));
    fn(2);
    expect(fn).toHaveBeenCalledTimes(3);
    expect(fn).toHaveBeenCalledWith(0);
    expect(fn).toHaveBeenNthCalledWith(1, 1);
    expect(fn).toHaveBeenLastCalledWith(2);
    expect(fn).toHaveReturnedTimes(2);
    expect(fn).toHaveReturnedWith(2);
    expect(fn).toHaveNthReturnedWith(3, 4);
    expect(fn).toHaveLastReturnedWith(4);
    expect(native.isMockFunction(fn)).toBe(true);
  });

  test('a failure names the member', () => {
    expect(() => expect(mock<Api>('Api').get).toHaveBeenCalled()).toThrow(/Api\.get/);
  });

  test('the mock property', () => {
    const api = stub<any>();
    const other = {};
    when(api.get).answers(() => api.get.mock.results.at(-1).type);
    expect(api.get(1)).toBe('incomplete');
    api.get.call(other, 2);
    expect(api.get.mock.lastCall).toEqual([2]);
    expect([api.get.mock.contexts[0] === api, api.get.mock.instances[1] === other]).toEqual([
      true,
      true,
    ]);
  });

  test('call order runs across ours and native mocks', () => {
    const mocks: any[] = [stub.fn(), native.fn(), stub.fn(), native.fn()];
    for (const fn of mocks) fn();
    const orders = mocks.map((fn) => fn.mock.invocationCallOrder[0]);
    expect(orders).toEqual([...new Set(orders)].sort((a, b) => a - b));
    if (runnerName === 'vitest') {
      (expect(mocks[0]) as any).toHaveBeenCalledBefore(mocks[1]);
      (expect(mocks[2]) as any).toHaveBeenCalledAfter(mocks[1]);
      (expect(mocks[2]) as any).not.toHaveBeenCalledAfter(mocks[3]);
    }
  });

  (runnerName === 'vitest' ? test : test.skip)('settled results', async () => {
    const fn: any = mock.fn();
    when(fn).resolves(1).once();
    when(fn).rejects('no').once();
    when(fn)
      .answers(async () => 3)
      .once();
    when(fn)
      .answers(() => Promise.reject(new Error('no')))
      .once();
    when(fn).resolves(5).delay(0).once();
    when(fn)
      .returns(new Promise(() => {}))
      .once();
    await Promise.allSettled([fn(), fn(), fn(), fn(), fn()]);
    fn();
    expect(fn.mock.settledResults.map(({ type }: any) => type)).toEqual([
      'fulfilled',
      'rejected',
      'fulfilled',
      'rejected',
      'fulfilled',
      'incomplete',
    ]);
    (expect(fn) as any).toHaveResolvedTimes(3);
    (expect(fn) as any).toHaveResolvedWith(3);
    (expect(fn) as any).toHaveNthResolvedWith(5, 5);
  });
});

describe.each([
  ['ours', () => stub.fn()],
  ['native', () => native.fn()],
])('the added matchers, on %s', (_, make) => {
  test.each<[string, unknown[], string[], string[]]>([
    ['toHaveBeenCalledOnceWith', ['a'], ['a'], ['', 'b', 'ab', 'aa']],
    ['toHaveBeenCalledOnceWith', [arg.rest()], ['a'], ['']],
    ['toHaveBeenCalledTimesWith', [2, 'a'], ['aa', 'aba'], ['', 'ab', 'aaa']],
    ['toHaveBeenCalledTimesWith', [0, 'a'], ['', 'b'], ['a']],
    ['toHaveBeenCalledOnlyWith', ['a'], ['a', 'aa'], ['', 'ab']],
    ['toHaveBeenCalledAtLeast', [2], ['ab', 'abc'], ['a']],
    ['toHaveBeenCalledAtMost', [2], ['', 'ab'], ['abc']],
    ['toHaveBeenCalledOnce', [], ['a'], ['', 'aa']],
    ['toHaveNoCalls', [], [''], ['a']],
  ])('%s (%#)', (matcher, args, passing, failing) => {
    for (const calls of [...passing, ...failing]) {
      const fn: any = make();
      for (const letter of calls) fn(letter);
      const [plain, negated] = [expect(fn), expect(fn).not].map(
        (assertion: any) => () => assertion[matcher](...args),
      );
      const [passes, fails] = passing.includes(calls) ? [plain, negated] : [negated, plain];
      passes();
      expect(fails).toThrow(/^[Ee]xpected/);
    }
  });
});

test('a failure lists the calls and what differs', () => {
  const api = stub<Api>('Api');
  api.get('x', 2);
  api.get('a', 2);
  expect(() => expect(api.get).toHaveBeenCalledTimesWith(1, 'a', 1)).toThrow(
    [
      'Expected Api.get to have been called once as Api.get("a", 1).',
      '',
      'It had 2 calls:',
      '  1. Api.get("x", 2)',
      '  2. Api.get("a", 2)',
      '',
      '0 matched. The closest of the others is call 2:',
      '  argument 2: expected 1, received 2',
    ].join('\n'),
  );
});

test('toHaveNoCalls looks at every member', () => {
  const api = stub<Api>('Api');
  expect(api).toHaveNoCalls();
  api.remove(1);
  expect(() => expect(api).toHaveNoCalls()).toThrow(
    'Expected Api to have no calls, but it had 1:\n  Api.remove(1)',
  );
});

test('toHaveMetExpectations looks, and claims nothing', () => {
  const api = mock<Api>('Api');
  when(api.remove).once();
  expect(api.get).toHaveMetExpectations();
  expect(() => expect(api).toHaveMetExpectations()).toThrow('Api.remove was expected once');
  expect(api).not.toHaveMetExpectations();
  api.remove(1);
  expect(api).toHaveMetExpectations();
  swallow(api.get);
  expect(api).not.toHaveMetExpectations();
  expect(() => verify()).toThrow('Api.get() matches no rule');
  expect(() => expect(stub()).toHaveMetExpectations()).toThrow(UsageError);
  expect(native.fn()).toHaveMetExpectations();
});

test.each(
  ['OnceWith', 'TimesWith', 'OnlyWith', 'AtLeast', 'AtMost']
    .map((name) => `toHaveBeenCalled${name}`)
    .concat('toHaveMetExpectations', 'toHaveNoCalls'),
)('%s on what is no mock function is a UsageError, under not too', (matcher) => {
  for (const value of [() => 1, undefined, {}]) {
    expect(() => (expect(value) as any)[matcher](1)).toThrow(UsageError);
    expect(() => (expect(value).not as any)[matcher](1)).toThrow(UsageError);
  }
});

test('a count that is no count is a UsageError', () => {
  const fn = stub.fn();
  expect(() => expect(fn).not.toHaveBeenCalledAtMost(-1)).toThrow(UsageError);
  expect(() => expect(fn).not.toHaveBeenCalledAtLeast(0.5)).toThrow(UsageError);
  expect(() => expect(fn).not.toHaveBeenCalledTimesWith('a' as any)).toThrow(UsageError);
});
