import { environment, mock, patch, sandbox, stub, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { gate, sleep, swallow } from './helpers';

const shared = mock<any>('Shared', { value: 'file' });
when(shared.get).returns('file');
const ruled = dropIn<{ get(): number }>();
when(ruled.get).returns(1);

describe('side by side', () => {
  //! UsageError: Mockwright was used in a test that may overlap with others. A browser has no async context
  //! Take .concurrent off the tests that use doubles and off their groups, and await any sandbox() begun outside a test; or run this file in Node.
  test.concurrent('a rule', () => void when(shared.get).returns(1));

  //! A browser has no async context
  test.concurrent('a patch', () => void patch(Date, 'now'));

  //! A browser has no async context
  test.concurrent('an environment', () => environment('any', () => {}).run(() => {}));

  //! UsageError: sandbox() was called in a test that may overlap
  test.concurrent('a sandbox is no remedy', () => sandbox(() => {}));

  //! UsageError: Shared.get was called (@call) in a test that may overlap
  test.concurrent('a call', async () => {
    await sleep();
    shared.get(); // @call
  });

  //! UsageError: Shared.value was written (@write) in a test that may overlap
  test.concurrent('a write', () => {
    shared.value = 'test'; // @write
  });

  //! A browser has no async context
  test.concurrent('a call to a drop-in that has a rule', () => void ruled.get());

  test.concurrent('a test with no doubles is untouched', async () => {
    const fn = vi.fn();
    await sleep(20);
    fn(1);
    expect(fn).toHaveBeenCalledOnceWith(1);
  });

  test.concurrent.each([1, 2])('so is one with native setters on a drop-in (%d)', async (id) => {
    const api = dropIn<{ get(key?: string): number; port: number }>();
    api.get.mockReturnValue(id);
    api.port = id;
    await sleep(5);
    expect([api.get(), api.port]).toEqual([id, id]);
    expect(api.get).toHaveBeenCalledTimes(1);
  });
});

describe('alone', () => {
  //! fn was called (@swallowed) in a test that may overlap
  test.concurrent('a swallowed call fails its test', () => {
    swallow(() => stub.fn()()); // @swallowed
  });
});

describe('beside a sandbox that was begun outside the tests', () => {
  const held = gate();
  let outside: Promise<unknown>;
  beforeAll(() => {
    outside = sandbox(
      () => (when(shared.get).returns('outside').once(), shared.get(), held.opened),
    );
  });
  afterAll(() => (held.open(), outside));

  //! await any sandbox() begun outside a test
  test('a test that is not concurrent is refused too', () => void when(shared.get).returns(1));
});

test('doubles work after them, and nothing has leaked', () => {
  expect([shared.get(), shared.value]).toEqual(['file', 'file']);
  when(shared.get).returns('test').once();
  expect(shared.get()).toBe('test');
});
