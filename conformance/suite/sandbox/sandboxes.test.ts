import {
  callsOf,
  mock,
  MockwrightError,
  patch,
  sandbox,
  UsageError,
  VerificationError,
  verify,
  when,
} from 'mockwright';
import { barrier, errorOf, messageOf, sleep, swallow, type Api } from '../../support/helpers';
import { afterAll, beforeAll, describe, expect, native, test } from '../../support/runner';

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
