import { environment, mock, sandbox, UsageError, when } from 'mockwright';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, sleep } from './helpers';

const mode = mock.fn();
when(mode).returns('none');

type Run = <T>(name: string, fn: () => T) => T;
const inSandbox: Run = (name, fn) => sandbox(() => (when(mode).returns(name), fn()));
const inEnvironment: Run = (name, fn) =>
  environment(name, () => void when(mode).returns(name)).run(fn);
const later = () => sleep().then(() => mode());

afterEach(() => void vi.useRealTimers());

describe.each([
  ['sandboxes', inSandbox],
  ['environment runs', inEnvironment],
])('%s', (_, run) => {
  test('follow one another', async () => {
    expect([await run('a', later), await run('b', later), mode()]).toEqual(['a', 'b', 'none']);
  });

  test('nest at once and after an await, sync or async', async () => {
    const seen = await run('outer', async () => [
      run('sync', mode),
      await run('at once', later),
      mode(),
      await run('after an await', later),
      run('sync again', mode),
      await later(),
    ]);
    expect(seen).toEqual(['sync', 'at once', 'outer', 'after an await', 'sync again', 'outer']);
    expect(await run('outer', () => run('returned', later))).toBe('returned');
  });

  test('nest after the shortest await, whatever timers are faked', async () => {
    vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout'] });
    const nested = async () => {
      await null;
      return [mode(), await run('inner', async () => mode())];
    };
    expect(await run('outer', nested)).toEqual(['outer', 'inner']);
  });

  test('let go when they reject', async () => {
    await expect(run('a', () => Promise.reject(new Error('own')))).rejects.toThrow('own');
    expect(mode()).toBe('none');
  });

  test('are not seen by the code that has just started them', async () => {
    const running = run('a', later);
    expect([mode(), await running]).toEqual(['none', 'a']);
  });

  test('are refused at once if one is started beside another', async () => {
    const [first, second] = [run('a', later), vi.fn(later)];
    expect(() => run('b', second)).toThrow(UsageError);
    expect(() => run('b', second)).toThrow(
      /had not been awaited. A browser has no async context.*Await each before starting the next/,
    );
    expect(second).not.toHaveBeenCalled();
    expect([await first, mode()]).toEqual(['a', 'none']);
  });

  test('are refused side by side in another, too', () =>
    run('outer', async () => {
      await sleep();
      const first = run('a', later);
      expect(() => run('b', later)).toThrow('no async context');
      expect([await first, mode()]).toEqual(['a', 'outer']);
    }));

  test('both fail if they end out of order, with any error of their own as the cause', async () => {
    const [a, b, symptom] = [gate(), gate(), new Error('symptom')];
    const first = run('a', () => a.opened.then(() => Promise.reject(symptom)));
    await sleep();
    const second = run('b', () => b.opened);
    a.open();
    const error = await first.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(/a later one was still running. A browser has no async context/);
    expect(error.cause).toBe(symptom);
    b.open();
    await expect(second).rejects.toThrow('a later one was still running');
    expect(mode()).toBe('none');
  });

  test.each([1, 2])('that never end are over with their test (%d)', async () => {
    expect(await later()).toBe('none');
    void run('endless', () => gate().opened);
  });
});
