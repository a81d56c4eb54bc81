import { isMainThread } from 'node:worker_threads';
import { patch, sandbox, UsageError } from 'mockwright';
import { barrier } from '../../support/helpers';
import { expect, test } from '../../support/runner';

test('an environment variable is set, and undefined removes it', () => {
  const { PATH } = process.env;
  sandbox(() => {
    patch.value(process.env, 'MOCKWRIGHT_MODE', 'on');
    patch.value(process.env, 'PATH', undefined);
    expect([process.env.MOCKWRIGHT_MODE, 'PATH' in process.env]).toEqual(['on', false]);
  });
  expect(['MOCKWRIGHT_MODE' in process.env, process.env.PATH]).toEqual([false, PATH]);
});

test('TZ changes the time zone, or is refused in a thread', () => {
  const offset = () => new Date(0).getTimezoneOffset();
  const before = offset();
  const inNepal = () => sandbox(() => (patch.value(process.env, 'TZ', 'Asia/Kathmandu'), offset()));
  if (isMainThread) expect(inNepal()).toBe(-330);
  else expect(inNepal).toThrow(/no effect in a worker thread.*forks/);
  expect(offset()).toBe(before);
});

test('sandboxes that overlap may want the same value, but not different ones', async () => {
  const object = { key: 'real' };
  const overlap = (...values: string[]) => {
    const meet = barrier(2);
    const run = (value: string) =>
      sandbox(async () => {
        const met = meet();
        patch.value(object, 'key', value);
        await met;
        return object.key;
      }).catch((error) => error instanceof UsageError && error.message);
    return Promise.all(values.map(run));
  };
  expect(await overlap('same', 'same')).toEqual(['same', 'same']);
  expect(await overlap('one', 'other')).toEqual([
    'one',
    expect.stringContaining('running at the same time'),
  ]);
  expect(object.key).toBe('real');
});
