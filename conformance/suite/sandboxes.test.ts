import {
  callsOf,
  configure,
  mock,
  MockwrightError,
  patch,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  UsageError,
  VerificationError,
  verify,
  when,
} from 'mockwright';
import { barrier, errorOf, messageOf, sleep, swallow, type Api } from '../support/helpers';
import { afterAll, afterEach, beforeAll, describe, expect, native, test } from '../support/runner';

describe('a double made once for the file', () => {
  const api = mock<Api>('Api');
  when(api.get).returns('file');
  when(api.remove).times(3);
  beforeAll(() => void api.get('from beforeAll'));
  afterAll(() => api.remove(3));

  test.each([1, 2])("starts each test with the file's rules and no calls (%d)", (id) => {
    expect(api).toHaveNoCalls();
    expect(api.get()).toBe('file');
    when(api.get).returns('test');
    expect(api.get()).toBe('test');
    api.remove(id);
  });
});

describe('sandbox', () => {
  test("returns its function's result, sync or async", async () => {
    expect([sandbox(() => 1), await sandbox(async () => 2)]).toEqual([1, 2]);
    expect(() => sandbox(1 as any)).toThrow(UsageError);
  });

  test('verifies after an async function ends', async () => {
    const run = (calls: number) =>
      sandbox(async () => {
        const fn = mock.fn();
        when(fn).once();
        await sleep();
        if (calls) fn();
      });
    await run(1);
    await expect(run(0)).rejects.toThrow(VerificationError);
  });

  test('two that overlap each see their own rules and calls', async () => {
    const [fn, meet] = [mock.fn(), barrier(2)];
    const run = (name: string) =>
      sandbox(async () => {
        when(fn).returns(name).once();
        await meet();
        return [fn(), callsOf(fn).length];
      });
    expect(await Promise.all([run('a'), run('b')])).toEqual([
      ['a', 1],
      ['b', 1],
    ]);
    expect(fn).not.toHaveBeenCalled();
  });

  test('an error goes on as it is, and the calls still owed pass to the test', async () => {
    const error = new Error('own');
    const body = () => {
      when(mock.fn()).once();
      throw error;
    };
    expect(errorOf(body)).toBe(error);
    await expect(sandbox(async () => body())).rejects.toBe(error);
    expect(() => verify()).toThrow(/^2 expectations failed/);
  });

  test('an error does not hide a swallowed failure', () => {
    const error = new Error('own');
    const report = errorOf(() => {
      swallow(mock.fn('hidden'));
      throw error;
    });
    expect(report.message).toMatch(
      /hidden\(\) matches no rule[^]*The function then threw Error: own$/,
    );
    expect(report.cause).toBe(error);
  });

  test('one that is not awaited is verified and undone with the one around it', () => {
    const target = { fn: () => 1 };
    const { fn } = target;
    const message = messageOf(() => {
      void sandbox(async () => {
        when(patch(target, 'fn')).once();
        await sleep();
      });
    });
    expect(message).toContain('object.fn was expected once');
    expect(target.fn).toBe(fn);
  });
});

describe('a double from an earlier test', () => {
  const kept: any[] = [];
  test.each([1, 2])('says where it was made (%d)', () => {
    kept.push(mock.fn());
    if (kept.length === 2)
      expect(messageOf(kept[0])).toMatch(
        /made in "a double from an earlier test > says where .*", which has ended/,
      );
    else expect(messageOf(kept[0])).not.toContain('has ended');
  });
});

describe('verify and reset', () => {
  test('verify reports now, and not again', () => {
    const api = mock<Api>();
    when(api.remove).once();
    swallow(api.get);
    expect(() => verify()).toThrow(/^2 expectations failed/);
    verify();
  });

  test('verify of one double or mock function leaves the others', () => {
    const [a, b] = [mock<Api>('A'), mock<Api>('B')];
    when(a.get).once();
    when(a.remove).once();
    swallow(b.get);
    expect(() => verify(a.get)).toThrow(/^1 expectation failed.\n\n1\) A.get/);
    expect(() => verify(a)).toThrow(/^1 expectation failed.\n\n1\) A.remove/);
    expect(() => verify(b)).toThrow(/^1 expectation failed.\n\n1\) B.get/);
  });

  test('what is no double is refused, undefined too', () => {
    for (const check of [verify, reset]) {
      for (const value of [{}, undefined, native.fn()])
        expect(() => check(value)).toThrow(UsageError);
    }
  });

  test('reset verifies, then drops rules and calls', () => {
    const [a, b] = [mock<Api>('A'), stub<Api>('B')];
    when(a.get).returns(1).twice();
    when(b.get).returns(2);
    a.get();
    b.get();
    expect(() => reset(a)).toThrow('A.get was expected twice and was called once');
    expect([callsOf(a).length, callsOf(b).length, b.get()]).toEqual([0, 1, 2]);
    expect(messageOf(a.get)).toContain('has no rules here');
    reset();
    expect([callsOf(b).length, b.get()]).toEqual([0, undefined]);
  });
});

describe("the user's afterEach", () => {
  const fn = mock.fn();
  afterEach(() => {
    expect(fn).toHaveBeenCalledTimes(1);
    fn();
  });

  test('is inside the sandbox', () => {
    when(fn).twice();
    fn();
  });
});

describe('runner habits', () => {
  test.each<[string, (fn: any) => unknown]>([
    ['mockClear', (fn) => fn.mockClear()],
    ['mockReset', (fn) => fn.mockReset()],
    ['clearAllMocks', () => native.clearAllMocks()],
    ['resetAllMocks', () => native.resetAllMocks()],
  ])('%s drops calls, but no rule, count or remembered failure', (_, clear) => {
    const fn = mock.fn();
    when(fn).calledWith('a').returns(1).times(3);
    fn('a');
    swallow(() => fn('b'));
    clear(fn);
    expect(fn).not.toHaveBeenCalled();
    fn('a');
    clear(fn);
    expect(fn('a')).toBe(1);
    expect(fn).toHaveBeenCalledTimes(1);
    expect(() => verify()).toThrow(/^1 expectation failed.\n\n1\) fn\("b"\)/);
  });

  test('clearAllMocks reaches a nested sandbox', () => {
    sandbox(() => {
      const fn = stub.fn();
      fn();
      native.clearAllMocks();
      expect(fn).not.toHaveBeenCalled();
    });
  });

  test('many calls are not taken for a clearing', () => {
    const fn = stub.fn();
    for (let count = 0; count < 1000; count++) fn();
    expect(fn).toHaveBeenCalledTimes(1000);
  });
});

describe('configure', () => {
  test("unusedRules reports a test's rules that took no call", () => {
    const message = messageOf(() => {
      configure({ unusedRules: 'fail' });
      const api = mock<Api>('Api');
      when(api.fetch);
      when(api.get).calledWith('unused');
      when(api.get).byDefault();
      when(api.remove).never();
      void api.fetch('used');
    });
    expect(message).toBe(
      '1 expectation failed.\n\n1) The rule for Api.get("unused") took no call (HERE), and unusedRules is \'fail\'. Remove it, or mark it byDefault().',
    );
  });

  test('options are inherited, and end with their sandbox', () => {
    sandbox(() => {
      configure({ unusedRules: 'fail' });
      configure({ maxCalls: 5 });
      expect(messageOf(() => when(mock.fn()))).toContain('took no call');
    });
    sandbox(() => when(mock.fn()));
  });

  test('maxCalls names the busiest member, and holds though swallowed', () => {
    const loop = (call: (fn: () => unknown) => unknown) => () => {
      configure({ maxCalls: 10 });
      const api = stub<Api>('Api');
      api.remove(1);
      for (let count = 0; count < 20; count++) call(api.get);
    };
    expect(errorOf(loop((fn) => fn()))).toBeInstanceOf(TooManyCallsError);
    expect(messageOf(loop(swallow))).toMatch(
      /recorded 10 calls.*busiest member is Api.get, with 9[^]*happened 11 times/,
    );
  });

  test('dropped calls no longer count toward maxCalls', () => {
    configure({ maxCalls: 1 });
    const fn = stub.fn();
    fn();
    reset();
    fn();
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test.each<[RegExp, any]>([
    [/no option "copyArgs".*copyArguments, unusedRules, maxCalls/, { copyArgs: true }],
    [/true or false/, { copyArguments: 1 }],
    [/'fail' or 'ignore'/, { unusedRules: 'error' }],
    [/1 or more/, { maxCalls: 0 }],
    [/an object of options/, null],
  ])('bad input: %s', (message, options) => {
    expect(() => configure(options)).toThrow(message);
    expect(() => configure(options)).toThrow(UsageError);
  });
});

test('copies of the library share one state', async () => {
  const api = mock<Api>('Api');
  native.resetModules();
  const copy = await import('mockwright');
  copy.when(api.get).calledWith(copy.arg.any()).returns(1).once();
  expect(api.get(0)).toBe(1);
  const error = errorOf(() => copy.when(copy.mock.fn()).once());
  expect([
    error instanceof VerificationError,
    error instanceof copy.VerificationError,
    error instanceof MockwrightError,
  ]).toEqual([true, true, true]);
  expect([error instanceof copy.UsageError, new Error() instanceof MockwrightError]).toEqual([
    false,
    false,
  ]);
});
